package org.affineinv.core;

/** What a step of the core returns. Exactly one field is set, and the step's contract says which. */
public /*@ nullable_by_default @*/ final class Outcome {
  /** The input of the next step. */
  public long[][] table;

  /** The answer yes. */
  public long[] window;

  /** The answer no for a graph, as {kind, a, b, c}. */
  public int[] certificate;

  /** The answer no for a set of pairs, as {kind, x, y, missing}. */
  public long[] witness;

  /*@ normal_behavior
    @ ensures \fresh(\result) && \result != null && \result.table == table && \result.window == window;
    @ ensures \result.certificate == certificate && \result.witness == witness;
    @ assignable \nothing;
    @*/
  static Outcome of(long[][] table, long[] window, int[] certificate, long[] witness) {
    Outcome outcome = new Outcome();
    outcome.table = table;
    outcome.window = window;
    outcome.certificate = certificate;
    outcome.witness = witness;
    return outcome;
  }
}
