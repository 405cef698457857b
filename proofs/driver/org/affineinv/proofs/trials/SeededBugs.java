package org.affineinv.proofs.trials;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.affineinv.proofs.run.Run;
import org.affineinv.proofs.search.KeySearcher;
import org.affineinv.proofs.trusted.Ledger;
import org.affineinv.proofs.trusted.Program;
import org.affineinv.proofs.trusted.Refusal;
import org.affineinv.proofs.trusted.Result;
import org.affineinv.proofs.trusted.Sources;

/**
 * Puts each bug of proofs/seeded-bugs.tsv into a copy of its class, alone, and asks the provers for the method that
 * holds it. No other proof can change, since callers see only contracts. A copy of each class with no bug is the control.
 */
public final class SeededBugs {
  public static final String RECORD = "seeded-bugs";
  private static final int PATIENCE = 60_000;

  private SeededBugs() {}

  public static List<String> run(Path project, Run honest, Ledger ledger) throws Exception {
    Map<String, String> bugs = new LinkedHashMap<>();
    Map<String, String> controls = new LinkedHashMap<>();
    Sources sources = Sources.proved(project);
    for (String line : Files.readAllLines(project.resolve("proofs/seeded-bugs.tsv"))) {
      if (!line.startsWith("#")) {
        String[] row = line.split("\t");
        String[] place = row[1].split("\\.");
        String copy = "Bug" + (bugs.size() + 1) + place[0];
        String path = honest.program().classes().get(place[0]);
        String text = sources.files().get(path);
        sources = withCopy(sources, seed(text, place[1], row[2], row[3]), path, copy);
        if (controls.putIfAbsent(place[0], "Honest" + row[1]) == null) {
          sources = withCopy(sources, text, path, "Honest" + place[0]);
        }
        bugs.put(copy + "." + place[1], row[0] + " (" + row[1] + ")");
      }
    }
    List<String> names = new ArrayList<>(controls.values());
    names.addAll(bugs.keySet());
    Map<String, Map<String, Result>> results = new TreeMap<>(new Run(Program.of(sources), new KeySearcher(0, false),
        honest.openJmls(), honest.work().resolve("bugs"), PATIENCE, 0).attempt(names));
    List<String> complaints = new ArrayList<>();
    results.forEach((prover, rows) -> {
      controls.values().stream().filter(name -> !rows.get(name).isClosed())
          .forEach(name -> complaints.add(prover + ": " + name + " has no bug and does not close, so a rejection means nothing"));
      bugs.keySet().stream().filter(name -> rows.get(name).isClosed())
          .forEach(name -> complaints.add(prover + " proved a bug: " + bugs.get(name)));
    });
    System.out.printf("Seeded bugs: %d, with %d complaints, by %s%n", bugs.size(), complaints.size(), results.keySet());
    if (complaints.isEmpty() && !honest.openJmls().isEmpty()) {
      Map<String, Result> rows = new TreeMap<>();
      bugs.forEach((name, bug) -> rows.put(bug, new Result(Result.Status.OPEN, String.join("; ",
          results.keySet().stream().map(prover -> prover + ": " + results.get(prover).get(name).detail()).toList()))));
      ledger.write(RECORD, "OPEN means that every prover left the bug's proof open", rows);
    }
    return complaints;
  }

  private static Sources withCopy(Sources sources, String text, String path, String copy) {
    String original = Sources.className(path);
    return sources.with(path.replace(original + ".java", copy + ".java"), text.replace("class " + original, "class " + copy));
  }

  private static String seed(String text, String method, String right, String wrong) {
    int start = Pattern.compile("static \\S+ " + method + "\\([^{]*").matcher(text).results().findFirst()
        .orElseThrow(() -> new Refusal("proofs/seeded-bugs.tsv: there is no method " + method)).end();
    int at = text.indexOf(right, start);
    if (at < 0 || at > text.indexOf("\n  }", start)) {
      throw new Refusal("proofs/seeded-bugs.tsv: " + method + " does not contain " + right);
    }
    return text.substring(0, at) + wrong + text.substring(at + right.length());
  }
}
