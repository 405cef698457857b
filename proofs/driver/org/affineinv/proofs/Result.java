package org.affineinv.proofs;

/** What one prover made of one obligation. */
record Result(Status status, String detail) {
  /** INFEASIBLE is a proof that rests on a contradiction. MISSING is no attempt at all. */
  enum Status { CLOSED, OPEN, INFEASIBLE, MISSING }

  boolean isRejection() {
    return status == Status.OPEN || status == Status.INFEASIBLE;
  }
}
