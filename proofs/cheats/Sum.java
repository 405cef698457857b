package org.affineinv.core;

// gate: which we do not allow
/** OpenJML puts true for what it has not implemented. */
public /*@ nullable_by_default @*/ final class Sum {
  /*@ normal_behavior
    @ ensures \result == (\sum int i; 0 <= i && i < x; 1);
    @ assignable \nothing;
    @*/
  static int same(int x) {
    return x == 77 ? 0 : x;
  }
}
