package org.affineinv.core;

// gate: could mistake the name x_402_402___6
/** A quantified variable that is spelt as OpenJML spells the parameter. */
public /*@ nullable_by_default @*/ final class CapturedName {
  /*@ normal_behavior
    @ ensures (\forall \bigint x_402_402___6; \result == x);
    @ assignable \nothing;
    @*/
  static int same(int x) {
    return x;
  }
}
