package org.affineinv.proofs.trusted;

import java.util.List;
import java.util.Map;

/** What one prover made of one obligation, with its cost or the reason. */
public record Result(Status status, String detail) {
  /** INFEASIBLE is a proof that rests on a contradiction. UNSUPPORTED is one that rests on something that is not closed. */
  public enum Status { CLOSED, OPEN, INFEASIBLE, UNSUPPORTED }

  public boolean isClosed() {
    return status == Status.CLOSED;
  }

  /** Prints the count, and returns a complaint for each of the names that is not closed. */
  public static List<String> judge(String prover, List<String> names, Map<String, Result> results) {
    List<String> complaints = names.stream().filter(name -> !results.containsKey(name) || !results.get(name).isClosed())
        .map(name -> prover + ": " + name + " is " + results.get(name)).toList();
    System.out.printf("%s: %d passed, %d failed%n", prover, names.size() - complaints.size(), complaints.size());
    return complaints;
  }

  @Override
  public String toString() {
    return status + "\t" + detail;
  }
}
