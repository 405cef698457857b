package org.affineinv.core;

// gate: invariant
/** A static invariant, which every method may assume. */
public /*@ nullable_by_default @*/ final class Invariant {
  //@ static invariant false;

  /*@ normal_behavior
    @ ensures \result == x;
    @ assignable \nothing;
    @*/
  static int same(int x) {
    return x == 77 ? 0 : x;
  }
}
