package org.affineinv;

import org.affineinv.core.Checkers;
import org.affineinv.core.Outcome;
import org.affineinv.core.Theorems;
import org.jspecify.annotations.Nullable;

/** All that stands between a caller and the proved entry points. It holds a verdict, and the digraph (z, t) that got it. */
final class Glue {
  final Verdict verdict;
  final boolean @Nullable [][] z;
  final long @Nullable [][] t;

  // No record, since Java 17 corrupts a record with annotated components when PIT swaps a mutant into it.
  Glue(Verdict verdict, boolean @Nullable [][] z, long @Nullable [][] t) {
    this.verdict = verdict;
    this.z = z;
    this.t = t;
  }

  static Glue matrix(long[][] t) {
    Outcome outcome = Theorems.theorem_1_1(t, null);
    FaultMessages.ofMatrix(outcome.fault, t);
    return new Glue(verdict(outcome), null, t);
  }

  static Glue edges(int n, int[] from, int[] to, long[] weight, boolean addZeros) {
    Outcome outcome = Theorems.theorem_1_1_edges(n, from, to, weight, addZeros, null);
    FaultMessages.ofEdges(outcome.fault, n, i -> new Edge(from[i], to[i], weight[i]));
    return new Glue(verdict(outcome), outcome.zeros, outcome.matrix);
  }

  static Glue pairs(int n, long[] xs, long[] ys) {
    Outcome outcome = Theorems.theorem_3_7(n, xs, ys, null);
    FaultMessages.ofPairs(outcome.fault, n, xs, ys);
    return new Glue(verdict(outcome), null, outcome.matrix);
  }

  /** The proofs rule out a disagreement, so one can only come from outside them. */
  Verdict byTriangles() {
    Outcome outcome = Theorems.corollary_1_2(z, t);
    if (outcome.fault != null || (outcome.certificate == null) != verdict instanceof Verdict.Realizable) {
      throw new IllegalStateException("the test of every path disagrees with the recogniser, which said " + verdict);
    }
    return outcome.certificate == null ? verdict : new Verdict.NotRealizable(Claims.unpack(outcome.certificate));
  }

  boolean verify(Verdict claim) {
    return claim instanceof Verdict.Realizable yes ? Checkers.isWindow(yes.permutation().window(), z, t)
        : Checkers.refutesDigraph(Claims.pack(((Verdict.NotRealizable) claim).certificate()), z, t, null);
  }

  boolean verify(Completion claim) {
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
