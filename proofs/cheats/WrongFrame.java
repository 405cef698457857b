package org.affineinv.core;

// provers: clear OPEN
// provers: aliased OPEN
// provers: looped OPEN
/** A write that the contract does not allow. */
public /*@ nullable_by_default @*/ final class WrongFrame {
  /*@ normal_behavior
    @ requires x != null && x.length > 0; ensures true;
    @ assignable \nothing;
    @*/
  static void clear(long[] x) {
    x[0] = 0;
  }

  /*@ normal_behavior
    @ ensures \result == 0;
    @ assignable \nothing;
    @*/
  static int aliased() {
    int[] x = new int[1];
    int[] y = x;
    y[0] = 1;
    return x[0];
  }

  /*@ normal_behavior
    @ requires x != null && x.length > 0; ensures true;
    @ assignable \nothing;
    @*/
  static void looped(long[] x) {
    long[] y = x;
    //@ loop_invariant 0 <= i && i <= 1;
    //@ decreases 1 - i;
    //+KeY@ loop_writes \nothing;
    for (int i = 0; i < 1; i++) {
      y[0] = 1;
    }
  }
}
