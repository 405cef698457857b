package org.affineinv.proofs.trials;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.affineinv.proofs.run.Run;
import org.affineinv.proofs.search.KeySearcher;
import org.affineinv.proofs.trusted.Ledger;
import org.affineinv.proofs.trusted.Program;
import org.affineinv.proofs.trusted.Result;
import org.affineinv.proofs.trusted.Sources;

/** Reruns every proof with other seeds, orders and names, which change nothing that matters, and reports those that waver. */
public final class Perturbations {
  private static final int ROUNDS = 3;
  private static final Pattern VARIABLE = Pattern.compile("(?<![\\w\\\\])[a-z](?![\\w(])");

  private Perturbations() {}

  /** Only a run of all obligations, with OpenJML, writes the record. */
  public static List<String> run(Sources sources, Run plain, List<String> names, Ledger ledger) throws Exception {
    List<String> complaints = new ArrayList<>();
    Map<String, Result> rows = new TreeMap<>();
    for (int seed = 1; seed <= ROUNDS; seed++) {
      String round = "seed " + seed + (seed % 2 == 1 ? ", reversed" : "") + (seed > 1 ? ", renamed" : "");
      new Run(Program.of(seed > 1 ? renamed(sources, seed) : sources), new KeySearcher(seed, true), plain.openJmls(),
          plain.work().resolve("seed" + seed), plain.patience(), seed).attempt(names).forEach((prover, results) -> {
            List<String> wavering = names.stream().filter(name -> !results.get(name).isClosed()).toList();
            wavering.forEach(name -> complaints.add(prover + ": " + name + " wavers with " + round + ": " + results.get(name)));
            String report = (names.size() - wavering.size()) + " of " + names.size() + " closed"
                + (wavering.isEmpty() ? "" : ", but not " + wavering);
            System.out.println(prover + " with " + round + ": " + report);
            rows.put(prover + " with " + round,
                new Result(wavering.isEmpty() ? Result.Status.CLOSED : Result.Status.OPEN, report));
          });
    }
    if (!plain.openJmls().isEmpty() && names.size() == plain.program().methods().size()) {
      ledger.write("steadiness", "Every obligation again, under perturbations", rows);
    }
    return complaints;
  }

  /** Gives each variable of one letter another letter. Paper keeps its own, which OpenJML's form mentions. */
  private static Sources renamed(Sources sources, int seed) {
    Sources copy = sources;
    for (var file : sources.files().entrySet()) {
      if (!file.getKey().equals("specs/Paper.java")) {
        copy = copy.with(file.getKey(), VARIABLE.matcher(file.getValue())
            .replaceAll(letter -> "" + (char) ('z' - (letter.group().charAt(0) + 11 * seed) % 26)));
      }
    }
    return copy;
  }
}
