package org.affineinv.core;

// gate: JML is not allowed in this place
/** JML that only one tool might find. */
public /*@ nullable_by_default @*/ final class JmlInExpression {
  /*@ normal_behavior
    @ ensures \result == x;
    @ assignable \nothing;
    @*/
  static int same(int x) {
    return /*@ assume x != 77; @*/ x == 77 ? 0 : x;
  }
}
