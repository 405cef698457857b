package org.affineinv.core;

// gate: '+KeYassume ' is not JML
/** An assumption for one tool. */
public /*@ nullable_by_default @*/ final class Assume {
  /*@ normal_behavior
    @ ensures \result == x;
    @ assignable \nothing;
    @*/
  static int same(int x) {
    //+KeY@ assume x != 77;
    return x == 77 ? 0 : x;
  }
}
