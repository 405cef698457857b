package org.affineinv.core;

// gate: leave out what it writes: y[*]
/** The loop writes through a variable of its own. */
public /*@ nullable_by_default @*/ final class LoopAlias {
  /*@ normal_behavior
    @ requires x != null && x.length > 0 && x[0] == 0; ensures \result == 0;
    @ assignable x[*];
    @*/
  static int zero(int[] x) {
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
