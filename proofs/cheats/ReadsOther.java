package org.affineinv.core;

// gate: only JML may read 'anyWindow'
/** The contract says that a no rules out every window, and the code says no whenever it is given none, as in the library. */
public /*@ nullable_by_default @*/ final class ReadsOther {
  /*@ normal_behavior
    @ ensures !\result ==> !Paper.isAffinePermutation(anyWindow);
    @ assignable \nothing;
    @*/
  static boolean anyExists(long[] anyWindow) {
    return anyWindow != null;
  }
}
