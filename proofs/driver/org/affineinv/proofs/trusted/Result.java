package org.affineinv.proofs.trusted;

/** What one prover made of one obligation, with its cost or the reason. */
public record Result(Status status, String detail) {
  /** INFEASIBLE is a proof that rests on a contradiction. UNSUPPORTED is one that rests on something that is not closed. */
  public enum Status { CLOSED, OPEN, INFEASIBLE, UNSUPPORTED }

  public boolean isClosed() {
    return status == Status.CLOSED;
  }

  @Override
  public String toString() {
    return status + "\t" + detail;
  }
}
