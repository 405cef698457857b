package org.affineinv.proofs.trusted;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads what OpenJML printed. Every line must be one that we know, since it warns and goes on where it gives up. */
public final class OpenJmlLog {
  static final String TIME_OUT = "time-out";
  private static final Pattern VERDICT = Pattern.compile("Completed proof of org\\.affineinv\\.core\\.(\\w+\\.\\w+)\\(\\S*\\)"
      + " with prover z3_4_3 - (no warnings|with warnings|INFEASIBLE|UNKNOWN|TIMEOUT) \\[([\\d.,]+) secs]");
  private static final String PROGRESS = "(Proving methods in|Completed proving methods in|Starting proof of) org\\.affineinv.*"
      + "|Method assertions are validated.*|\\S+ Method assertions are INVALID.*|\\d+ (verification failure|warning)s?"
      + "||Summary:| +(Valid|Invalid|Infeasible|Timeout|Error|Skipped|TOTAL METHODS|Classes|Model \\w+|DURATION): +\\d.*"
      + "|Note: (.*\\.jml uses or overrides a deprecated API.*|Recompile with -Xlint:(removal|deprecation) for details.)";
  private static final String FEASIBILITY = "(.*:)?Feasibility check #\\d+ - .* : (OK|infeasible|timeout|unknown reason: .*)"
      + "( \\[[\\d.,]+ secs])?|.*\\.java:\\d+:Method assertions are validated \\[[\\d.,]+ secs](unknown reason: .*|timeout)";
  private static final Pattern FAILURE = Pattern.compile("(?:.*\\.java:\\d+: )?(?:verify|warning): (?:The prover cannot establish"
      + " an assertion \\((\\w+)|((?:Validity|Feasibility) is unknown|There is no feasible path"
      + "|Invariants\\+Preconditions appear to be contradictory)"
      + "|Associated (?:declaration|method exit)|Precondition conjunct).*");

  private OpenJmlLog() {}

  /** A result for each of the names, or a refusal that names the log. */
  public static Map<String, Result> read(Shell run, List<String> names, Path log) {
    Map<String, Result> results = new HashMap<>();
    List<String> lines = run.output().lines().toList();
    String reason = "";
    for (int i = 0; i < lines.size(); i++) {
      String line = lines.get(i);
      Matcher verdict = VERDICT.matcher(line);
      Matcher failure = FAILURE.matcher(line);
      if (verdict.matches()) {
        Refusal.unless(results.put(verdict.group(1), result(verdict, reason)) == null, log.toString(), "two results: " + line);
        reason = "";
      } else if (failure.matches()) {
        reason += " " + (failure.group(1) != null ? failure.group(1) : failure.group(2) != null ? failure.group(2) : "");
        // The source line and a caret may follow.
        i += i + 2 < lines.size() && lines.get(i + 2).strip().equals("^") ? 2 : 0;
      } else {
        Refusal.unless(line.matches(PROGRESS) || line.matches(FEASIBILITY), log.toString(), "OpenJML says: " + line);
      }
    }
    names.forEach(name -> Refusal.unless(results.containsKey(name), log.toString(), "OpenJML gave no result for " + name));
    Refusal.unless(reason.isEmpty() && (run.exit() == 0 || !results.values().stream().allMatch(Result::isClosed)),
        log.toString(), "OpenJML failed, with exit code " + run.exit() + reason);
    return results;
  }

  private static Result result(Matcher verdict, String reason) {
    if (verdict.group(2).equals("no warnings") && reason.isEmpty()) {
      return new Result(Result.Status.CLOSED, verdict.group(3) + " s");
    }
    if (verdict.group(2).equals("INFEASIBLE") || reason.matches(".*(feasible|contradictory).*")) {
      return new Result(Result.Status.INFEASIBLE, "");
    }
    boolean undecided = reason.matches(".*(unknown|timeout).*") || reason.isBlank();
    return new Result(Result.Status.OPEN, undecided ? TIME_OUT : reason.strip());
  }
}
