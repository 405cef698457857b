package org.affineinv.core;

// gate: TRY is not Java that we allow
/** An exception that is swallowed. */
public /*@ nullable_by_default @*/ final class Catch {
  /*@ normal_behavior
    @ ensures \result == x;
    @ assignable \nothing;
    @*/
  static int same(int x) {
    try {
      return x / 0;
    } finally {
      x = 0;
    }
  }
}
