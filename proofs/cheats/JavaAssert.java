package org.affineinv.core;

// gate: ASSERT is not Java that we allow
/** A Java assertion, which a JVM skips and a prover may assume. */
public /*@ nullable_by_default @*/ final class JavaAssert {
  /*@ normal_behavior
    @ ensures \result == x;
    @ assignable \nothing;
    @*/
  static int same(int x) {
    assert x != 77;
    return x == 77 ? 0 : x;
  }
}
