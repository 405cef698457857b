package org.affineinv.core;

// gate: +KeYrequires
/** Only KeY sees the precondition. */
public /*@ nullable_by_default @*/ final class OneToolRequires {
  //@ normal_behavior
  //+KeY@ requires x != 77;
  //@ ensures \result == x;
  //@ assignable \nothing;
  static int same(int x) {
    return x == 77 ? 0 : x;
  }
}
