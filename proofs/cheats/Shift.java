package org.affineinv.core;

// gate: 'x << 1' is not Java
/** An operator whose overflow neither tool checks. */
public /*@ nullable_by_default @*/ final class Shift {
  /*@ normal_behavior
    @ ensures \result == 2 * x;
    @ assignable \nothing;
    @*/
  static int same(int x) {
    return x << 1;
  }
}
