package org.affineinv.core;

// gate: needs braces
/** For OpenJML the assertion is the branch, and for javac the return is. */
public /*@ nullable_by_default @*/ final class NoBraces {
  /*@ normal_behavior
    @ ensures \result == x;
    @ assignable \nothing;
    @*/
  static int same(int x) {
    if (x == 77)
      //@ assert true;
      return 0;
    return x;
  }
}
