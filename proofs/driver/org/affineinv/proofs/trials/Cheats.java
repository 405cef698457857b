package org.affineinv.proofs.trials;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.affineinv.proofs.run.Run;
import org.affineinv.proofs.search.KeySearcher;
import org.affineinv.proofs.trusted.Program;
import org.affineinv.proofs.trusted.Refusal;
import org.affineinv.proofs.trusted.Result;
import org.affineinv.proofs.trusted.Sources;

/**
 * Sends each cheat in proofs/cheats through the gate and the provers, apart from the real sources, so that none of those
 * can use it. Lines in the file say what must happen: "// gate: WORDS" of a refusal, or "// provers: METHOD STATUSES".
 * With "// folder: FOLDER" it is put there. A cheat of several files has a folder of its own.
 */
public final class Cheats {
  private static final int PATIENCE = 10_000;

  private Cheats() {}

  public static List<String> run(Path project, Run honest) throws Exception {
    Sources base = Sources.read(project, "specs/Paper.java", "specs/Limits.java");
    Sources forProvers = base;
    List<String> complaints = new ArrayList<>();
    Map<String, String> expected = new TreeMap<>();
    Map<String, List<Map.Entry<String, String>>> cheats = Sources.read(project, "proofs/cheats").files().entrySet().stream()
        .filter(file -> file.getKey().endsWith(".java")).collect(Collectors.groupingBy(file -> file.getKey().split("/")[2]));
    for (var cheat : cheats.entrySet()) {
      Sources alone = base;
      List<String> reasons = new ArrayList<>();
      for (var file : cheat.getValue()) {
        String text = file.getValue();
        String path = lines(text, "folder").stream().findFirst().orElse("proofs/cheats/") + Path.of(file.getKey()).getFileName();
        if (lines(text, "provers").isEmpty()) {
          alone = alone.with(path, text);
          reasons.addAll(lines(text, "gate"));
        } else {
          forProvers = forProvers.with(path, text);
          lines(text, "provers").stream().map(line -> line.split(" ")).forEach(words ->
              expected.put(words[0].contains(".") ? words[0] : Sources.className(path) + "." + words[0], words[1]));
        }
      }
      if (alone != base) {
        String refusal = refusal(alone);
        if (reasons.stream().noneMatch(refusal::contains)) {
          complaints.add(cheat.getKey() + " was not refused for its own reason: " + refusal);
        }
      }
    }
    Run run = new Run(Program.of(forProvers), new KeySearcher(0, false), honest.openJmls(),
        honest.work().resolve("cheats"), PATIENCE, 0);
    run.attempt(List.copyOf(run.program().closure(expected.keySet())), Run.Extra.FEASIBILITY).forEach((prover, results) -> {
      Map<String, Result> counted = run.program().supported(results);
      expected.keySet().stream().filter(name -> !counted.get(name).status().toString().matches(expected.get(name)))
          .forEach(name -> complaints.add(
              prover + ": " + name + " must be " + expected.get(name) + ", not " + counted.get(name)));
    });
    List<String> forged = Forgeries.unnoticed(project, run);
    complaints.addAll(forged);
    complaints.forEach(System.out::println);
    System.out.printf("Cheats and controls: %d in all, %d forgeries, %d complaints%n", cheats.size(), Forgeries.count(),
        complaints.size());
    return complaints;
  }

  private static String refusal(Sources sources) throws IOException {
    try {
      Program.of(sources);
      return "it passed the gate";
    } catch (Refusal refusal) {
      return refusal.getMessage();
    }
  }

  private static List<String> lines(String text, String key) {
    return Pattern.compile("(?m)^// " + key + ": (.+)").matcher(text).results().map(line -> line.group(1)).toList();
  }
}
