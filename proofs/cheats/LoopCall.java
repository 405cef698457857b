package org.affineinv.core;

// gate: leave out what it writes: call
/** OpenJML infers no frame for what a call writes. */
public /*@ nullable_by_default @*/ final class LoopCall {
  /*@ normal_behavior
    @ requires x != null && x.length > 0; ensures true;
    @ assignable x[*];
    @*/
  static void spoil(int[] x) {
    x[0] = 1;
  }

  /*@ normal_behavior
    @ requires x != null && x.length > 0 && x[0] == 0; ensures \result == 0;
    @ assignable x[*];
    @*/
  static int zero(int[] x) {
    //@ loop_invariant 0 <= i && i <= 1;
    //@ decreases 1 - i;
    //+KeY@ loop_writes x[*];
    for (int i = 0; i < 1; i++) {
      spoil(x);
    }
    return x[0];
  }
}
