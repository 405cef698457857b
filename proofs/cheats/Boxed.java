package org.affineinv.core;

// gate: Integer is not a type
/** Boxing calls the JDK with no call in sight, and two boxes of 1000 differ. */
public /*@ nullable_by_default @*/ final class Boxed {
  /*@ normal_behavior
    @ ensures \result;
    @ assignable \nothing;
    @*/
  static boolean same(int x) {
    Integer a = x;
    Integer b = x;
    return a == b;
  }
}
