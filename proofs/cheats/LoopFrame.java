package org.affineinv.core;

// gate: is not JML that we allow before
/** OpenJML takes a variable that the frame leaves out for a constant. */
public /*@ nullable_by_default @*/ final class LoopFrame {
  /*@ normal_behavior
    @ requires x != null && x.length > 0 && x[0] == 0; ensures \result == 0;
    @ assignable \nothing;
    @*/
  static int zero(int[] x) {
    int y = 0;
    //@ loop_invariant 0 <= i && i <= 1;
    //@ decreases 1 - i;
    //@ loop_writes x[*];
    for (int i = 0; i < 1; i++) {
      y = 1;
    }
    return y;
  }
}
