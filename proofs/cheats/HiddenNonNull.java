package org.affineinv.core;

// gate: JML is not allowed in this place
/** A precondition among the parameters. */
public /*@ nullable_by_default @*/ final class HiddenNonNull {
  /*@ normal_behavior
    @ ensures \result >= 0;
    @ assignable \nothing;
    @*/
  static int size(/*@ non_null @*/ int[] x) {
    return x.length;
  }
}
