package org.affineinv.core;

// provers: clear OPEN
// provers: aliased OPEN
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
    @ requires x != null && y != null && x.length > 0 && y.length > 0 && x[0] == 0; ensures \result == 0;
    @ assignable y[*];
    @*/
  static int aliased(int[] x, int[] y) {
    y[0] = 1;
    return x[0];
  }
}
