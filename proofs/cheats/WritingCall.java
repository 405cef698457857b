package org.affineinv.core;

// gate: frame is \nothing
/** OpenJML 21 proves this: it keeps the value of a hidden definition across a call that writes. */
public /*@ nullable_by_default @*/ final class WritingCall {
  /*@ normal_behavior
    @ requires x != null && x.length > 0; ensures true;
    @ assignable x[*];
    @*/
  static void spoil(long[] x) {
    x[0] = 1;
  }

  /*@ normal_behavior
    @ requires x != null && x.length == 1 && Paper.sumOfFirst(x, 1) == 0; ensures Paper.sumOfFirst(x, 1) == 0;
    @ assignable x[*];
    @*/
  static void called(long[] x) {
    spoil(x);
  }
}
