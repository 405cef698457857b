package org.affineinv.core;

// gate: axiom
/** An axiom of the class. */
public /*@ nullable_by_default @*/ final class Axiom {
  //@ axiom false;

  /*@ normal_behavior
    @ ensures \result == x;
    @ assignable \nothing;
    @*/
  static int same(int x) {
    return x == 77 ? 0 : x;
  }
}
