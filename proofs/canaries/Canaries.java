package org.affineinv.core;

/** Deliberately false. A proof run fails unless each prover rejects each of these. */
public /*@ nullable_by_default @*/ final class Canaries {
  /*@ normal_behavior
    @ requires Paper.isDigraph(z, t) && Paper.within(a, t.length) && Paper.within(b, t.length);
    @ ensures \result == t[a][b];
    @ assignable \nothing;
    @*/
  static long wrongPostcondition(boolean[][] z, long[][] t, int a, int b) {
    return Conditions.shiftedWeight(z, t, a, b);
  }

  /*@ normal_behavior
    @ requires x > 0;
    @ ensures \result != 0;
    @ assignable \nothing;
    @*/
  static long overflow(long x) {
    return x + 1;
  }

  /*@ normal_behavior
    @ requires w != null && w.length > 0;
    @ ensures \result;
    @ assignable \nothing;
    @*/
  static boolean wrongFrame(long[] w) {
    w[0] = 0;
    return true;
  }

  /*@ normal_behavior
    @ requires Paper.isDigraph(z, t) && t[0][0] < 0;
    @ ensures \result == 1;
    @ assignable \nothing;
    @*/
  static int contradictoryPrecondition(boolean[][] z, long[][] t) {
    return 0;
  }

  // An induction that never gets nearer to its base.
  /*@ normal_behavior
    @ requires x >= 0;
    @ ensures x == 0;
    @ assignable \nothing;
    @*/
  static void circularLoop(int x) {
    int i = x;
    //@ loop_invariant i == x;
    //@ decreases i;
    //+KeY@ loop_writes \strictly_nothing;
    while (i > 0) {
      i = x;
    }
  }

  /*@ normal_behavior requires x >= 0;
    @ ensures \result && x == 0; @*/
  //+KeY@ measured_by x;
  /*@ model static pure boolean circularLemma(\bigint x) { return circularLemma(x); } @*/

  /*@ normal_behavior requires x >= 0;
    @ ensures \result && x == 0;
    @ model static pure boolean unmeasuredLemma(\bigint x) { return x == 0 || unmeasuredLemma(x); } @*/
}
