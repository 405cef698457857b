package org.affineinv.core;

// gate: leave out what it writes: y[*]
/** The loop writes through a variable of its own. */
public /*@ nullable_by_default @*/ final class LoopAlias {
  /*@ normal_behavior
    @ ensures \result == 0;
    @ assignable \nothing;
    @*/
  static int zero() {
    int[] x = new int[1];
    //@ loop_invariant 0 <= i && i <= 1;
    //@ decreases 1 - i;
    //+KeY@ loop_writes x[*];
    for (int i = 0; i < 1; i++) {
      int[] y = x;
      y[0] = 1;
    }
    return x[0];
  }
}
