package org.affineinv.core;

// gate: 'y += 4294967296L' is not Java
/** A cast that nobody wrote. */
public /*@ nullable_by_default @*/ final class CompoundAssignment {
  /*@ normal_behavior
    @ ensures \result == x;
    @ assignable \nothing;
    @*/
  static int same(int x) {
    int y = x;
    y += 4294967296L;
    return y;
  }
}
