package org.affineinv.core;

// gate: may be assigned
/** A parameter that means one thing in the contract and another in the body. */
public /*@ nullable_by_default @*/ final class AssignedParameter {
  /*@ normal_behavior
    @ ensures \result == x;
    @ assignable \nothing;
    @*/
  static int same(int x) {
    x = 0;
    return x;
  }
}
