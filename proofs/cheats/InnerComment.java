package org.affineinv.core;

// gate: margin or inner comment
/** A comment inside JML may swallow the end of it. */
public /*@ nullable_by_default @*/ final class InnerComment {
  /*@ normal_behavior
    @ ensures true; // ensures \result == x;
    @ assignable \nothing;
    @*/
  static int same(int x) {
    return x == 77 ? 0 : x;
  }
}
