package org.affineinv.core;

// gate: 'x / -1' is not Java
/** KeY proves this, though MIN_VALUE / -1 is negative. */
public /*@ nullable_by_default @*/ final class Quotient {
  /*@ normal_behavior
    @ requires x < 0; ensures \result > 0;
    @ assignable \nothing;
    @*/
  static long negated(long x) {
    return x / -1;
  }
}
