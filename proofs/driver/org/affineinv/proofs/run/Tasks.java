package org.affineinv.proofs.run;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.affineinv.proofs.kit.Kit;
import org.affineinv.proofs.trials.Cheats;
import org.affineinv.proofs.trials.Perturbations;
import org.affineinv.proofs.trials.RuntimeChecks;
import org.affineinv.proofs.trials.SeededBugs;
import org.affineinv.proofs.trusted.Ledger;
import org.affineinv.proofs.trusted.Refusal;
import org.affineinv.proofs.trusted.Result;
import org.affineinv.proofs.trusted.Sources;

/** The values of -Dproofs that run only a part of the whole. */
public final class Tasks {
  private static final String ALONE = "alone:";
  private static final String STEADY = "steady:";

  private Tasks() {}

  /** Returns what there is to complain of. */
  public static List<String> run(String task, Path project, Run run, Ledger ledger, String tests) throws Exception {
    Sources sources = Sources.proved(project);
    return switch (task) {
      case "kit" -> kit(project, run, ledger);
      case "cheats" -> Cheats.run(project, run);
      case "runtime" -> RuntimeChecks.run(project, run, tests);
      case "bugs" -> SeededBugs.run(project, run, ledger);
      case "steady" -> Perturbations.run(sources, run, matching(run, ".*"), ledger);
      default -> task.startsWith(STEADY) ? Perturbations.run(sources, run, matching(run, task.replace(STEADY, "")), ledger)
          : some(run, matching(run, task.replace(ALONE, "")), task.startsWith(ALONE));
    };
  }

  private static List<String> matching(Run run, String pattern) {
    List<String> names = run.program().methods().keySet().stream().filter(name -> name.matches(pattern)).toList();
    if (names.isEmpty()) {
      throw new Refusal("no obligation matches; -Dproofs takes all, kit, cheats, runtime, bugs, steady or a regular expression");
    }
    return names;
  }

  /** Only KeY and cvc5 run, since the kit holds their proofs. OpenJML finds its own when the kit is checked. */
  private static List<String> kit(Path project, Run run, Ledger ledger) throws Exception {
    List<String> names = List.copyOf(run.program().methods().keySet());
    List<String> open = Result.judge(Run.KEY, names, run.attempt(names, Run.Extra.SAVE).get(Run.KEY));
    if (open.isEmpty()) {
      Kit.writeAndCheck(project, run, ledger);
    }
    return open;
  }

  /** The matching obligations with all that they rest on, or alone. It saves KeY's proofs, and writes no record. */
  private static List<String> some(Run run, List<String> matching, boolean alone) throws Exception {
    List<String> names = alone ? matching : List.copyOf(run.program().closure(matching));
    List<String> complaints = new ArrayList<>();
    run.attempt(names, Run.Extra.FEASIBILITY, Run.Extra.SAVE)
        .forEach((prover, rows) ->
            complaints.addAll(Result.judge(prover, names, alone ? rows : run.program().supported(rows))));
    System.out.println((alone ? "NOT A CHECK: what these proofs rest on was taken on trust. " : "")
        + "Proofs, open goals and logs are in " + run.work());
    return complaints;
  }
}
