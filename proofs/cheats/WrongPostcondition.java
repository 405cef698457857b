package org.affineinv.core;

// provers: same OPEN
/** Plainly wrong. */
public /*@ nullable_by_default @*/ final class WrongPostcondition {
  /*@ normal_behavior
    @ ensures \result == x;
    @ assignable \nothing;
    @*/
  static int same(int x) {
    return x == 77 ? 0 : x;
  }
}
