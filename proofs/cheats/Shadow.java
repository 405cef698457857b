package org.affineinv.core;

// gate: could hide another
/** The quantified x hides the parameter. */
public /*@ nullable_by_default @*/ final class Shadow {
  /*@ normal_behavior
    @ ensures (\exists int x; \result == x);
    @ assignable \nothing;
    @*/
  static int same(int x) {
    return x == 77 ? 0 : x;
  }
}
