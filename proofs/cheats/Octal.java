package org.affineinv.core;

// gate: 010
/** A literal that a reader takes for ten. */
public /*@ nullable_by_default @*/ final class Octal {
  /*@ normal_behavior
    @ ensures \result == 010;
    @ assignable \nothing;
    @*/
  static int same(int x) {
    return 8;
  }
}
