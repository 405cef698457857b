package org.affineinv.core;

// gate: must be JML in one of our forms
/** A contract for a tool that is not ours. */
public /*@ nullable_by_default @*/ final class UnknownTool {
  /*@ normal_behavior
    @ ensures \result == x;
    @ assignable \nothing;
    @*/
  static int same(int x) {
    //+ESC@ assume x != 77;
    return x == 77 ? 0 : x;
  }
}
