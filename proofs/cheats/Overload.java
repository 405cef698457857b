package org.affineinv.core;

// gate: is overloaded
/** Two methods share one row of the record. */
public /*@ nullable_by_default @*/ final class Overload {
  /*@ normal_behavior
    @ ensures \result == x;
    @ assignable \nothing;
    @*/
  static int same(int x) {
    return x;
  }

  /*@ normal_behavior
    @ ensures \result == x;
    @ assignable \nothing;
    @*/
  static long same(long x) {
    return 0;
  }
}
