package org.affineinv.core;

/** Makes outcomes. */
public /*@ nullable_by_default @*/ final class Outcomes {
  /*@ normal_behavior
    @ requires fault != null;
    @ ensures \fresh(\result) && Outcome.isOne(\result) && \result.fault == fault;
    @ assignable \nothing;
    @*/
  static Outcome refusal(Fault fault) {
    Outcome outcome = new Outcome();
    outcome.fault = fault;
    outcome.window = null;
    outcome.certificate = null;
    return outcome;
  }

  /*@ normal_behavior
    @ requires (window == null) != (certificate == null);
    @ ensures \fresh(\result) && Outcome.isOne(\result) && \result.zeros == z && \result.matrix == t;
    @ ensures \result.window == window && \result.certificate == certificate;
    @ assignable \nothing;
    @*/
  static Outcome of(boolean[][] z, long[][] t, long[] window, Refutation certificate) {
    Outcome outcome = new Outcome();
    outcome.zeros = z;
    outcome.matrix = t;
    outcome.fault = null;
    outcome.window = window;
    outcome.certificate = certificate;
    return outcome;
  }

  /** Of a test that builds no window. */
  /*@ normal_behavior
    @ ensures \fresh(\result) && \result != null && \result.fault == null && \result.certificate == certificate;
    @ assignable \nothing;
    @*/
  static Outcome ofTest(Refutation certificate) {
    Outcome outcome = new Outcome();
    outcome.fault = null;
    outcome.certificate = certificate;
    return outcome;
  }
}
