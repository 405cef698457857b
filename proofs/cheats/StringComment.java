package org.affineinv.core;

// gate: is not Java that we allow
/** A string hides the start of a comment. */
public /*@ nullable_by_default @*/ final class StringComment {
  /*@ normal_behavior
    @ ensures \result == x;
    @ assignable \nothing;
    @*/
  static int same(int x) {
    boolean b = "/*" == null;
    return x;
  }
}
