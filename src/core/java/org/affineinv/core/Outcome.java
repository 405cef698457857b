package org.affineinv.core;

/** What the core makes of an input. The terms are in specs/Answers.java. */
public /*@ nullable_by_default @*/ final class Outcome {
  /** The digraph (z, t) that was decided, if there was one. */
  public boolean[][] zeros;
  public long[][] matrix;

  public int[] fault;
  public long[] window;
  public long[] certificate;

  /*@ normal_behavior
    @ requires fault != null;
    @ ensures \fresh(\result) && Answers.isOne(\result) && \result.fault == fault && \result.zeros == null;
    @ assignable \nothing;
    @*/
  static Outcome refusal(int[] fault) {
    Outcome outcome = new Outcome();
    outcome.zeros = null;
    outcome.fault = fault;
    outcome.window = null;
    outcome.certificate = null;
    return outcome;
  }

  /*@ normal_behavior
    @ requires (window == null) != (certificate == null);
    @ ensures \fresh(\result) && Answers.isOne(\result) && \result.zeros == z && \result.matrix == t;
    @ ensures \result.window == window && \result.certificate == certificate;
    @ assignable \nothing;
    @*/
  static Outcome of(boolean[][] z, long[][] t, long[] window, long[] certificate) {
    Outcome outcome = new Outcome();
    outcome.zeros = z;
    outcome.matrix = t;
    outcome.fault = null;
    outcome.window = window;
    outcome.certificate = certificate;
    return outcome;
  }
}
