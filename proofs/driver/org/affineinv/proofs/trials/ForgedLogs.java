package org.affineinv.proofs.trials;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.affineinv.proofs.trusted.OpenJmlLog;
import org.affineinv.proofs.trusted.Shell;

/** Logs of OpenJML that must not close a proof, and harmless ones that must. */
final class ForgedLogs {
  private static final List<String> METHOD = List.of("Windows.row");
  private static final Path LOG = Path.of("a forged log");
  private static final String START = "Starting proof of org.affineinv.core.Windows.row(long[],int) with prover z3_4_3\n";
  private static final String END =
      "Completed proof of org.affineinv.core.Windows.row(long[],int) with prover z3_4_3 - no warnings [1.00 secs]\n";
  private static final String GIVES_UP = "Windows.java:9: warning: NOT IMPLEMENTED: \\sum\n";

  /** Each with words of its refusal. */
  private static final Map<Shell, String> REFUSED = Map.of(
      new Shell(GIVES_UP + START + END, 0), "NOT IMPLEMENTED",
      new Shell("Windows.java:3: error: Expected an identifier\n1 error\n", 1), "Expected an identifier",
      new Shell(START + END + "Exception in thread \"main\"\n", 0), "Exception in thread",
      new Shell(START + END + "1 warning\n", 0), "1 warning",
      new Shell("", 0), "no result",
      new Shell(START + END, 4), "exit code 4",
      new Shell(START + END, 6), "exit code 6");

  /** Each with its result. */
  private static final Map<String, String> READ = Map.of(
      START + END, "CLOSED\t1.00 s",
      START + "Note: Inferred clause: //@ loop_writes b, row[*];\n" + END, "CLOSED\t1.00 s",
      START + "Windows.java:33:Feasibility check #1 - end of preconditions : timeout\n" + END,
      "CLOSED\t1.00 s" + OpenJmlLog.UNANSWERED,
      START + GIVES_UP + END, "OPEN\tNOT IMPLEMENTED: \\sum",
      START + END.replace("no warnings", "all is well"), "OPEN\t");

  /** In the wording of a later OpenJML. After a time-out, the run tries the proof again without feasibility checks. */
  private static final Map<String, String> LATER = Map.of("feasibility", "OPEN\t" + OpenJmlLog.TIME_OUT,
      "nonlinear", "OPEN\t" + OpenJmlLog.TIME_OUT, "invalid", "OPEN\tAssert");

  private ForgedLogs() {}

  static int count() {
    return REFUSED.size() + READ.size() + LATER.size();
  }

  static List<String> unnoticed(Path project) throws Exception {
    List<String> complaints = new ArrayList<>();
    for (var forged : REFUSED.entrySet()) {
      Forgeries.expect(() -> OpenJmlLog.read(forged.getKey(), METHOD, LOG), forged.getValue(), complaints);
    }
    READ.forEach((log, result) -> expect(new Shell(log, 0), result, complaints));
    for (var later : LATER.entrySet()) {
      expect(new Shell(Files.readString(project.resolve("proofs/cheats/logs/" + later.getKey() + ".log")), 6), later.getValue(),
          complaints);
    }
    return complaints;
  }

  private static void expect(Shell run, String wanted, List<String> complaints) {
    String found = OpenJmlLog.read(run, METHOD, LOG).get(METHOD.get(0)).toString();
    if (!found.equals(wanted)) {
      complaints.add("a log of OpenJML gave '" + found + "', and not '" + wanted + "': " + run.output());
    }
  }
}
