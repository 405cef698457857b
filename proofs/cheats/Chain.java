package org.affineinv.core;

// gate: which is not JML that we allow
/** The tools need not agree on a chain of comparisons. */
public /*@ nullable_by_default @*/ final class Chain {
  /*@ normal_behavior
    @ requires 0 < x < 77; ensures \result == x;
    @ assignable \nothing;
    @*/
  static int same(int x) {
    return x == 77 ? 0 : x;
  }
}
