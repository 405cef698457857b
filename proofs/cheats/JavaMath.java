package org.affineinv.core;

// gate: a class must start with
/** Arithmetic that may wrap round. */
public /*@ nullable_by_default code_java_math @*/ final class JavaMath {
  /*@ normal_behavior
    @ ensures \result != x;
    @ assignable \nothing;
    @*/
  static int same(int x) {
    return x + 1;
  }
}
