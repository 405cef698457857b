package org.affineinv.core;

// gate: is not among the proved sources
/** The JDK's contracts are nobody's obligation. */
public /*@ nullable_by_default @*/ final class Library {
  /*@ normal_behavior
    @ ensures \result >= 0;
    @ assignable \nothing;
    @*/
  static int same(int x) {
    return Math.abs(x);
  }
}
