package org.affineinv.core;

// gate: of type long for int
/** The tools disagree on a cast that loses digits. */
public /*@ nullable_by_default @*/ final class NarrowCast {
  /*@ normal_behavior
    @ ensures \result == (int) 4294967296L;
    @ assignable \nothing;
    @*/
  static int same(int x) {
    return 0;
  }
}
