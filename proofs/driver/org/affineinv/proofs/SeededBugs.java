package org.affineinv.proofs;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * Puts each bug of proofs/seeded-bugs.tsv into a copy of its class, alone, and asks the provers for the method that
 * holds it. No other proof can change, since callers see only contracts. A copy of each class with no bug is the control.
 */
final class SeededBugs {
  private static final int PATIENCE_MS = 20_000;

  private SeededBugs() {}

  static List<String> run(Path project, Sources honest, Optional<OpenJml> openJml) throws Exception {
    Map<String, String> bugs = new LinkedHashMap<>();
    Map<String, String> controls = new LinkedHashMap<>();
    Sources sources = honest;
    for (String line : Files.readAllLines(project.resolve("proofs/seeded-bugs.tsv"))) {
      if (!line.startsWith("#")) {
        String[] row = line.split("\t");
        String[] place = row[1].split("\\.");
        String copy = "Bug" + (bugs.size() + 1);
        String text = Sources.withoutProse(honest.files().get(Sources.CORE + "/" + place[0] + ".java"));
        sources = withCopy(sources, seed(text, place[1], row[2], row[3]), place[0], copy);
        if (!controls.containsKey(place[0])) {
          sources = withCopy(sources, text, place[0], "Honest" + place[0]);
          controls.put(place[0], "Honest" + row[1]);
        }
        bugs.put(copy + "." + place[1], row[0] + " (" + row[1] + ")");
      }
    }
    List<String> names = new ArrayList<>(controls.values());
    names.addAll(bugs.keySet());
    Run.Both both = new Run(project, sources, openJml).attempt(names, PATIENCE_MS, false);
    for (String control : controls.values()) {
      if (both.key().get(control).status() != Result.Status.CLOSED
          || openJml.isPresent() && both.openJml().get(control).status() != Result.Status.CLOSED) {
        return List.of(control + " has no bug and does not close, so a rejection would mean nothing");
      }
    }
    List<String> complaints = new ArrayList<>();
    Map<String, Result> rows = new LinkedHashMap<>();
    bugs.forEach((name, bug) -> {
      Result first = both.key().get(name);
      Result second = both.openJml().get(name);
      String report = "KeY: " + word(first) + "; OpenJML: "
          + (openJml.isEmpty() ? "did not run" : (word(second) + " " + second.detail()).strip());
      System.out.printf("%-72s %s%n", bug, report);
      boolean rejected = first.isRejection() && (openJml.isEmpty() || second.isRejection());
      rows.put(bug, new Result(rejected ? Result.Status.OPEN : Result.Status.CLOSED, report));
      if (!rejected) {
        complaints.add(bug + " was not rejected by every prover");
      }
    });
    System.out.printf("Seeded bugs: %d rejected, %d not%n", bugs.size() - complaints.size(), complaints.size());
    if (openJml.isPresent()) {
      Ledger.of(project, "seeded-bugs").write(List.of("OPEN means that both provers left the bug's proof open"), honest,
          rows, Math.max(both.key().seconds(), both.openJml().seconds()));
    }
    return complaints;
  }

  private static Sources withCopy(Sources sources, String text, String original, String copy) {
    return sources.with(Sources.CORE + "/" + copy + ".java", text.replace("class " + original, "class " + copy));
  }

  private static String seed(String text, String method, String right, String wrong) {
    int start = Pattern.compile("static \\S+ " + method + "\\([^{]*").matcher(text).results().findFirst()
        .orElseThrow(() -> new IllegalArgumentException("No method " + method)).end();
    int at = text.indexOf(right, start);
    if (at < 0 || at > Sources.closingBrace(text, start + 1)) {
      throw new IllegalArgumentException(method + " does not contain " + right);
    }
    return text.substring(0, at) + wrong + text.substring(at + right.length());
  }

  private static String word(Result result) {
    return result.isRejection() ? "rejected" : result.status().toString();
  }
}
