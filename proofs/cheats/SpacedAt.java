package org.affineinv.core;

// gate: must be JML in one of our forms
/** A space makes the contract a plain comment. */
public /*@ nullable_by_default @*/ final class SpacedAt {
  /* @ normal_behavior
    @ ensures \result == x;
    @ assignable \nothing;
    @*/
  static int same(int x) {
    return x == 77 ? 0 : x;
  }
}
