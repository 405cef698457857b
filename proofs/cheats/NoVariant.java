package org.affineinv.core;

// gate: is not JML that we allow before this statement
/** A loop that need not end. */
public /*@ nullable_by_default @*/ final class NoVariant {
  /*@ normal_behavior
    @ ensures \result == x;
    @ assignable \nothing;
    @*/
  static int same(int x) {
    //@ loop_invariant true;
    while (x == 77) {
      int y = x;
    }
    return x;
  }
}
