package org.affineinv.proofs.trusted;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Reads what OpenJML printed. An obligation is closed on OpenJML's own verdict and exit code, with no complaint beside it,
 * since OpenJML warns and goes on where it gives up. Other lines that we do not know are listed, and decide nothing.
 */
public final class OpenJmlLog {
  public static final String TIME_OUT = "time-out";
  public static final String UNANSWERED = ", a feasibility check gave no answer";
  private static final Pattern VERDICT = Pattern.compile("Completed proof of org\\.affineinv\\.core\\.(\\w+\\.\\w+)\\(\\S*\\)"
      + " with prover \\S+ - (.+?)(?: \\[([\\d.,]+) secs])?");
  private static final Pattern COMPLAINT = Pattern.compile("(?:.*[ :])?(?:verify|warning|error): (.*)"
      + "|(?! +Error: +0$)(.*(?:Exception|Error\\b|ERROR|WARNING|Warning|Internal JML bug).*)");
  private static final Pattern ASSERTION = Pattern.compile("The prover cannot establish an assertion \\((\\w+).*");
  private static final String TOTAL = "\\d+ (verification failure|warning|error)s?";
  private static final String FEASIBILITY = ".*(Feasibility check #|Aborted feasibility check|Method assertions are ).*";
  private static final String PROGRESS = "(Proving methods in|Completed proving methods in|Starting proof of) .*||Summary:"
      + "| +[\\w ]+: +\\d.*|Note: (.*\\.jml uses or overrides a deprecated API.*|Recompile with -Xlint.*)";

  private OpenJmlLog() {}

  /** A result for each of the names, or a refusal that names the log. */
  public static Map<String, Result> read(Shell run, List<String> names, Path log) {
    Map<String, Result> results = new HashMap<>();
    List<String> lines = run.output().lines().toList();
    List<String> complaints = new ArrayList<>();
    boolean unanswered = false;
    for (int i = 0; i < lines.size(); i++) {
      String line = lines.get(i);
      Matcher verdict = VERDICT.matcher(line);
      Matcher complaint = COMPLAINT.matcher(line);
      if (complaint.matches()) {
        complaints.add(ASSERTION.matcher(complaint.group(complaint.group(1) != null ? 1 : 2)).replaceAll("$1"));
        // The source line and a caret may follow.
        i += i + 2 < lines.size() && lines.get(i + 2).strip().equals("^") && !VERDICT.matcher(lines.get(i + 1)).matches() ? 2 : 0;
      } else if (verdict.matches()) {
        Refusal.unless(results.put(verdict.group(1), result(verdict, complaints, unanswered)) == null, log.toString(),
            "two results: " + line);
        complaints.clear();
        unanswered = false;
      } else if (line.matches(FEASIBILITY)) {
        unanswered |= line.matches(".*(timeout|unknown).*");
      } else if (line.matches(TOTAL)) {
        Refusal.unless(!results.values().stream().allMatch(Result::isClosed), log.toString(),
            "OpenJML says: " + complaints + line);
      } else if (line.matches(PROGRESS)) {
        // A complaint between two proofs could concern any of them.
        Refusal.unless(complaints.isEmpty(), log.toString(), "OpenJML says: " + complaints);
      } else {
        System.out.println(log + ": a line that we do not know, and pass over: " + line);
      }
    }
    Refusal.unless(complaints.isEmpty(), log.toString(), "OpenJML says: " + complaints);
    names.forEach(name -> Refusal.unless(results.containsKey(name), log.toString(), "OpenJML gave no result for " + name));
    // A crash, or any other failure than that of a proof, voids the whole run.
    Refusal.unless(run.exit() == 0 || run.exit() == 6 && !results.values().stream().allMatch(Result::isClosed),
        log.toString(), "OpenJML failed, with exit code " + run.exit());
    return results;
  }

  private static Result result(Matcher verdict, List<String> complaints, boolean unanswered) {
    if (verdict.group(2).equals("no warnings") && complaints.isEmpty()) {
      return new Result(Result.Status.CLOSED, verdict.group(3) + " s" + (unanswered ? UNANSWERED : ""));
    }
    String reason = String.join(" ", complaints.stream().filter(text -> !text.matches("(Associated|Precondition conjunct) .*"))
        .toList());
    if (verdict.group(2).equals("INFEASIBLE") || reason.matches(".*(no feasible path|appear to be contradictory).*")) {
      return new Result(Result.Status.INFEASIBLE, "");
    }
    boolean undecided = verdict.group(2).matches("TIMEOUT|UNKNOWN") || reason.contains(" is unknown");
    return new Result(Result.Status.OPEN, undecided ? TIME_OUT : reason);
  }
}
