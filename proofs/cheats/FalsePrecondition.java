package org.affineinv.core;

// provers: one INFEASIBLE
/** True only because it never applies. */
public /*@ nullable_by_default @*/ final class FalsePrecondition {
  /*@ normal_behavior
    @ requires Paper.hasWeights(t) && t[0][0] < 0; ensures \result == 1;
    @ assignable \nothing;
    @*/
  static int one(long[][] t) {
    return 0;
  }
}
