package org.affineinv.core;

// gate: is not a contract that we allow
/** A method that no prover would look at. */
public /*@ nullable_by_default @*/ final class NoContract {
  static int same(int x) {
    return 0;
  }
}
