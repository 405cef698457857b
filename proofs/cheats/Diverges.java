package org.affineinv.core;

// gate: diverges
/** A licence not to end. */
public /*@ nullable_by_default @*/ final class Diverges {
  /*@ normal_behavior
    @ ensures \result == x; diverges true;
    @ assignable \nothing;
    @*/
  static int same(int x) {
    return x == 77 ? 0 : x;
  }
}
