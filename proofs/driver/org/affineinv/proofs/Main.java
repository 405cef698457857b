package org.affineinv.proofs;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.concurrent.FutureTask;
import org.affineinv.proofs.kit.Kit;
import org.affineinv.proofs.run.Installations;
import org.affineinv.proofs.run.Run;
import org.affineinv.proofs.run.Tasks;
import org.affineinv.proofs.search.KeySearcher;
import org.affineinv.proofs.trials.Cheats;
import org.affineinv.proofs.trials.RuntimeChecks;
import org.affineinv.proofs.trials.SeededBugs;
import org.affineinv.proofs.trusted.Key;
import org.affineinv.proofs.trusted.Ledger;
import org.affineinv.proofs.trusted.OpenJml;
import org.affineinv.proofs.trusted.Program;
import org.affineinv.proofs.trusted.Refusal;
import org.affineinv.proofs.trusted.Result;
import org.affineinv.proofs.trusted.Sources;

/**
 * The entry point of mvn -Pproofs verify. Arguments: the project, the task, whether OpenJML must be there, and the
 * class path of the tests, which only the runtime checks use.
 */
public final class Main {
  private Main() {}

  /** Exits with 0 only if nothing is left to complain of. */
  public static void main(String[] args) {
    List<String> complaints = List.of("the run broke off");
    try {
      complaints = run(Path.of(args[0]).toAbsolutePath().normalize(), args[1], Boolean.parseBoolean(args[2]), args[3]);
    } catch (Refusal refusal) {
      complaints = List.of(refusal.getMessage());
    } catch (Exception | LinkageError | VirtualMachineError e) {
      complaints = List.of(e + (e.getCause() == null ? "" : "\n  " + e.getCause()));
    } finally {
      complaints.forEach(complaint -> System.out.println("FAILED: " + complaint));
      // A prover may still be at work, and KeY leaves threads running.
      ProcessHandle.current().descendants().forEach(ProcessHandle::destroyForcibly);
      System.exit(complaints.isEmpty() ? 0 : 1);
    }
  }

  private static List<String> run(Path project, String task, boolean openJmlRequired, String tests) throws Exception {
    Refusal.unless(Runtime.version().feature() == 17, "Java " + Runtime.version(), "the gate is written for Java 17");
    Path work = project.resolve("target/proofs");
    List<OpenJml> openJmls = task.equals("kit") ? List.of() : Installations.find(project, work, openJmlRequired);
    Key.isolate(work);
    Sources sources = Sources.proved(project);
    Ledger ledger = Ledger.of(project, sources);
    Run run = new Run(Program.of(sources), new KeySearcher(0, true), openJmls, work, Run.PATIENCE, 0);
    return task.equals("all") ? everything(project, run, ledger, tests) : Tasks.run(task, project, run, ledger, tests);
  }

  private static List<String> everything(Path project, Run run, Ledger ledger, String tests) throws Exception {
    var runtime = new FutureTask<>(() -> RuntimeChecks.run(project, run, tests));
    new Thread(runtime).start();
    List<String> complaints = new ArrayList<>(Cheats.run(project, run));
    List<String> names = List.copyOf(run.program().methods().keySet());
    Map<String, Map<String, Result>> results = run.attempt(names, Run.Extra.FEASIBILITY, Run.Extra.SAVE);
    complaints.addAll(runtime.get());
    boolean trialsPassed = complaints.isEmpty();
    for (String prover : results.keySet()) {
      List<String> open = Result.judge(prover, names, run.program().supported(results.get(prover)));
      if (trialsPassed && open.isEmpty()) {
        ledger.write(prover, Ledger.heading(prover, run.openJmls()), results.get(prover));
      }
      complaints.addAll(open);
    }
    if (complaints.isEmpty()) {
      Kit.writeAndCheck(project, run, ledger);
    }
    complaints.addAll(otherRecords(run, ledger, results.keySet(), names));
    return complaints;
  }

  /** What this run did not redo must at least have been recorded for today's sources. */
  private static List<String> otherRecords(Run run, Ledger ledger, Collection<String> redone, List<String> names)
      throws IOException {
    List<String> complaints = new ArrayList<>();
    if (ledger.names("openjml-").isEmpty()) {
      complaints.add("proofs/results has no record of OpenJML");
    }
    for (String prover : ledger.names("openjml-").stream().filter(name -> !redone.contains(name)).toList()) {
      run.unchecked(prover + " did not run. Its rows in proofs/results are a record, which anyone can edit.");
      complaints.addAll(ledger.isCurrent(prover) ? Result.judge("record of " + prover, names, ledger.read(prover))
          : List.of("proofs/results/" + prover + ".tsv is stale: rerun with that version, or delete it"));
    }
    if (!ledger.isCurrent(Kit.ETHOS)) {
      complaints.add("proofs/results/" + Kit.ETHOS + ".tsv is stale: rerun with the variable ETHOS set");
    }
    run.unchecked("The seeded bugs did not run, and have only their record. -Dproofs=bugs runs them.");
    if (!ledger.isCurrent(SeededBugs.RECORD)) {
      complaints.add("proofs/results/" + SeededBugs.RECORD + ".tsv is stale: run -Dproofs=bugs, with OpenJML");
    }
    return complaints;
  }
}
