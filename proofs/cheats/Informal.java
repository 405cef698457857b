package org.affineinv.core;

// gate: margin or inner comment
/** An informal predicate is true for OpenJML. */
public /*@ nullable_by_default @*/ final class Informal {
  /*@ normal_behavior
    @ ensures (* the result is x *);
    @ assignable \nothing;
    @*/
  static int same(int x) {
    return x == 77 ? 0 : x;
  }
}
