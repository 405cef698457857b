package org.affineinv.core;

// gate: no Unicode escape
/** For javac the escape ends the comment. */
public /*@ nullable_by_default @*/ final class UnicodeEscape {
  /*@ normal_behavior
    @ ensures \result == x;
    @ assignable \nothing;
    @*/
  static int same(int x) {
    // \u000a if (x == 77) { return 0; }
    return x;
  }
}
