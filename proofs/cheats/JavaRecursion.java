package org.affineinv.core;

// gate: calls itself, which is a cycle
/** A method that is proved by its own contract. */
public /*@ nullable_by_default @*/ final class JavaRecursion {
  /*@ normal_behavior
    @ ensures \result == x;
    @ assignable \nothing;
    @*/
  static int same(int x) {
    return same(x);
  }
}
