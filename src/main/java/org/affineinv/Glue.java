package org.affineinv;

import org.affineinv.core.Checkers;
import org.affineinv.core.Outcome;
import org.affineinv.core.Theorems;
import org.jspecify.annotations.Nullable;

/** All that stands between a caller and the proved entry points. It has no state. */
final class Glue {
  private Glue() {}

  static Decision matrix(long[][] t) {
    Outcome outcome = Theorems.theorem_1_1(t, null);
    FaultMessages.ofMatrix(outcome.fault, t);
    return new Decision(verdict(outcome), null, t);
  }

  static Decision edges(int n, int[] from, int[] to, long[] weight, boolean addZeros) {
    Outcome outcome = Theorems.theorem_1_1_edges(n, from, to, weight, addZeros, null);
    FaultMessages.ofEdges(outcome.fault, n, i -> new Edge(from[i], to[i], weight[i]));
    return new Decision(verdict(outcome), outcome.zeros, outcome.matrix);
  }

  static Decision pairs(int n, long[] xs, long[] ys) {
    Outcome outcome = Theorems.theorem_3_7(n, xs, ys, null);
    FaultMessages.ofPairs(outcome.fault, n, xs, ys);
    return new Decision(verdict(outcome), null, outcome.matrix);
  }

  /** The proofs rule out a disagreement with the recogniser's verdict, so one can only come from outside them. */
  static Verdict byTriangles(Verdict verdict, boolean @Nullable [][] z, long[][] t) {
    Outcome outcome = Theorems.corollary_1_2(z, t);
    if (outcome.fault != null || (outcome.certificate == null) != verdict instanceof Verdict.Realizable) {
      throw new IllegalStateException("the test of every path disagrees with the recogniser, which said " + verdict);
    }
    return outcome.certificate == null ? verdict : new Verdict.NotRealizable(Claims.unpack(outcome.certificate));
  }

  static boolean verify(Verdict claim, boolean @Nullable [][] z, long[][] t) {
    return claim instanceof Verdict.Realizable yes ? Checkers.isWindow(yes.permutation().window(), z, t)
        : Checkers.refutesDigraph(Claims.pack(((Verdict.NotRealizable) claim).certificate()), z, t, null);
  }

  static boolean verify(Completion claim, boolean @Nullable [][] z, long[][] t) {
    if (claim instanceof Completion.Cycle cycle) {
      return Checkers.isCycle(cycle.vertices().stream().mapToInt(Integer::intValue).toArray(), z, t, null);
    }
    return claim instanceof Completion.Found yes ? Checkers.isCompletion(yes.permutation().window(), z, t)
        : Checkers.refutesPartial(Claims.pack(((Completion.BadEdge) claim).certificate()), z, t, null);
  }

  /** For a set with no candidate, of which no yes is true. */
  static boolean verify(Verdict claim, int n, long[] xs, long[] ys) {
    return claim instanceof Verdict.NotRealizable no && Checkers.refutesPairs(Claims.pack(no.certificate()), n, xs, ys, null);
  }

  private static Verdict verdict(Outcome outcome) {
    return outcome.window != null ? new Verdict.Realizable(new AffinePermutation(outcome.window))
        : new Verdict.NotRealizable(Claims.unpack(outcome.certificate));
  }
}
