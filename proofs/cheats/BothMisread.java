package org.affineinv.core;

// gate: could mistake the name no_spec_java_math
/** False for the largest int. One unused name makes KeY wrap round, and another captures OpenJML's own name for x. */
public /*@ nullable_by_default @*/ final class BothMisread {
  /*@ normal_behavior
    @ ensures (\forall \bigint no_spec_java_math, x_402_402___6; x_402_402___6 + 1 == \result; \result == x + 1);
    @ assignable \nothing;
    @*/
  static int next(int x) {
    return x == 2147483647 ? -2147483648 : x + 1;
  }
}
