package org.affineinv.core;

// gate: is not JML that we allow before this statement
/** A synonym of assume. */
public /*@ nullable_by_default @*/ final class AssumeSynonym {
  /*@ normal_behavior
    @ ensures \result == x;
    @ assignable \nothing;
    @*/
  static int same(int x) {
    //@ assume_redundantly x != 77;
    return x == 77 ? 0 : x;
  }
}
