package org.affineinv.core;

// gate: a class must start with
/** Both tools would add preconditions that nobody wrote. */
public final class NonNullDefault {
  /*@ normal_behavior
    @ ensures \result >= 0;
    @ assignable \nothing;
    @*/
  static int size(int[] x) {
    return x.length;
  }
}
