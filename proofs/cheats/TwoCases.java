package org.affineinv.core;

// gate: is not a clause that we allow
/** A second case, which only one proof would cover. */
public /*@ nullable_by_default @*/ final class TwoCases {
  /*@ normal_behavior
    @ requires x != 77; ensures \result == x;
    @ also normal_behavior ensures \result == x;
    @ assignable \nothing;
    @*/
  static int same(int x) {
    return x == 77 ? 0 : x;
  }
}
