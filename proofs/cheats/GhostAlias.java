package org.affineinv.core;

// gate: 'int[] alias = x;' is not a clause
/** A write to a real array through a ghost variable. */
public /*@ nullable_by_default @*/ final class GhostAlias {
  /*@ normal_behavior
    @ requires x != null && x.length > 0; ensures \result == 1;
    @ assignable \nothing;
    @*/
  static int one(int[] x) {
    //@ ghost int[] alias = x;
    //@ set alias[0] = 1;
    return x[0];
  }
}
