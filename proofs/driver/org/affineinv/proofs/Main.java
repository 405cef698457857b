package org.affineinv.proofs;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.concurrent.FutureTask;
import org.affineinv.proofs.search.KeySearcher;
import org.affineinv.proofs.trials.Cheats;
import org.affineinv.proofs.trials.Perturbations;
import org.affineinv.proofs.trials.RuntimeChecks;
import org.affineinv.proofs.trials.SeededBugs;
import org.affineinv.proofs.trusted.Jars;
import org.affineinv.proofs.trusted.Key;
import org.affineinv.proofs.trusted.Ledger;
import org.affineinv.proofs.trusted.OpenJml;
import org.affineinv.proofs.trusted.Program;
import org.affineinv.proofs.trusted.Refusal;
import org.affineinv.proofs.trusted.Result;
import org.affineinv.proofs.trusted.Run;
import org.affineinv.proofs.trusted.Sources;

/** The entry point of mvn -Pproofs verify. Arguments: the project, the task, and whether OpenJML must be there. */
public final class Main {
  private static final String ALONE = "alone:";
  private static final String STEADY = "steady:";

  private Main() {}

  /** Exits with 0 only if nothing is left to complain of. */
  public static void main(String[] args) {
    List<String> complaints = List.of("the run broke off");
    try {
      complaints = run(Path.of(args[0]).toAbsolutePath(), args[1], Boolean.parseBoolean(args[2]));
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

  private static List<String> run(Path project, String task, boolean openJmlRequired) throws Exception {
    if (Runtime.version().feature() != 17) {
      return List.of("the proofs need Java 17, for which the gate is written, and this is " + Runtime.version());
    }
    Path work = project.resolve("target/proofs");
    List<OpenJml> openJmls = OpenJml.find(work);
    if (openJmls.isEmpty()) {
      System.out.println("OpenJML WILL NOT RUN: the variable OPENJML is not set, and openjml is not on the PATH.");
      if (openJmlRequired) {
        return List.of("OpenJML is required");
      }
    }
    Key.isolate(work);
    Sources sources = Sources.proved(project);
    Ledger ledger = Ledger.of(project, sources);
    Run run = new Run(Program.of(sources), new KeySearcher(0, true), openJmls, work, Run.PATIENCE, 0);
    Jars.check(project.resolve("target"), Jars.compile(sources, work.resolve("jars")));
    return switch (task) {
      case "all" -> everything(project, run, ledger);
      case "cheats" -> Cheats.run(project, run);
      case "runtime" -> RuntimeChecks.run(project, run);
      case "bugs" -> SeededBugs.run(project, run, ledger);
      case "steady" -> Perturbations.run(sources, run, matching(run, ".*"), ledger);
      default -> task.startsWith(STEADY) ? Perturbations.run(sources, run, matching(run, task.replace(STEADY, "")), ledger)
          : some(run, matching(run, task.replace(ALONE, "")), task.startsWith(ALONE));
    };
  }

  private static List<String> matching(Run run, String pattern) {
    List<String> names = run.program().methods().keySet().stream().filter(name -> name.matches(pattern)).toList();
    if (names.isEmpty()) {
      throw new Refusal("no obligation matches; -Dproofs takes all, cheats, runtime, bugs, steady or a regular expression");
    }
    return names;
  }

  private static List<String> everything(Path project, Run run, Ledger ledger) throws Exception {
    var runtime = new FutureTask<>(() -> RuntimeChecks.run(project, run));
    new Thread(runtime).start();
    List<String> complaints = new ArrayList<>(Cheats.run(project, run));
    List<String> names = List.copyOf(run.program().methods().keySet());
    Map<String, Map<String, Result>> results = run.attempt(names, Run.Extra.FEASIBILITY);
    complaints.addAll(runtime.get());
    boolean trialsPassed = complaints.isEmpty();
    for (String prover : results.keySet()) {
      List<String> open = judge(prover, names, run.supported(results.get(prover)));
      if (trialsPassed && open.isEmpty()) {
        ledger.write(prover, Ledger.heading(prover, run.openJmls()), results.get(prover));
      }
      complaints.addAll(open);
    }
    complaints.addAll(otherRecords(ledger, results.keySet(), names));
    return complaints;
  }

  /** What this run did not redo must at least have been recorded for today's sources. */
  private static List<String> otherRecords(Ledger ledger, Collection<String> redone, List<String> names) throws IOException {
    List<String> complaints = new ArrayList<>();
    if (ledger.names("openjml-").isEmpty()) {
      complaints.add("proofs/results has no record of OpenJML");
    }
    for (String prover : ledger.names("openjml-").stream().filter(name -> !redone.contains(name)).toList()) {
      System.out.println(prover + " DID NOT RUN. Its rows are A RECORD AND NOT A CHECK: anyone can edit that file.");
      complaints.addAll(ledger.isCurrent(prover) ? judge("record of " + prover, names, ledger.read(prover))
          : List.of("proofs/results/" + prover + ".tsv is stale: rerun with that version, or delete it"));
    }
    if (!ledger.isCurrent(SeededBugs.RECORD)) {
      complaints.add("proofs/results/" + SeededBugs.RECORD + ".tsv is stale: run -Dproofs=bugs, with OpenJML");
    }
    return complaints;
  }

  /** The matching obligations with all that they rest on, or alone. It saves KeY's proofs, and writes no record. */
  private static List<String> some(Run run, List<String> matching, boolean alone) throws Exception {
    List<String> names = alone ? matching : List.copyOf(run.program().closure(matching));
    List<String> complaints = new ArrayList<>();
    run.attempt(names, Run.Extra.FEASIBILITY, Run.Extra.SAVE)
        .forEach((prover, rows) -> complaints.addAll(judge(prover, names, alone ? rows : run.supported(rows))));
    System.out.println((alone ? "NOT A CHECK: what these proofs rest on was taken on trust. " : "")
        + "Proofs, open goals and logs are in " + run.work());
    return complaints;
  }

  private static List<String> judge(String prover, List<String> names, Map<String, Result> results) {
    List<String> complaints = names.stream().filter(name -> !results.containsKey(name) || !results.get(name).isClosed())
        .map(name -> prover + ": " + name + " is " + results.get(name)).toList();
    System.out.printf("%s: %d passed, %d failed%n", prover, names.size() - complaints.size(), complaints.size());
    return complaints;
  }
}
