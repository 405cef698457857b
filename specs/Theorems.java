package org.affineinv.core;

/**
 * The entry points that decide, as they ship. None requires anything. The gate lets no code read the parameter
 * other, so what a contract says of it holds for every window.
 */
public /*@ nullable_by_default @*/ final class Theorems {
  /** Theorem 1.1, for an adjacency matrix. */
  //@ public normal_behavior
  //@ ensures Answers.isOne(\result);
  // The input is refused exactly when it breaks a shape or a limit, and the fault is true.
  //@ ensures \result.fault == null <==> Paper.hasWeights(t);
  //@ ensures \result.fault != null ==> Answers.isMatrixFault(\result.fault, t);
  //@ ensures \result.zeros == null;
  // Yes exactly under the three conditions. A triangle is named only if the first two hold.
  /*@ ensures \result.fault == null ==> (\result.window != null <==> Paper.isTournament(\result.zeros, t)
    @   && Paper.zeroWeightCondition(\result.zeros, t) && Paper.triangleCondition(\result.zeros, t));
    @ ensures \result.certificate != null ==> Answers.refutesGraph(\result.certificate, \result.zeros, t)
    @   && (\result.certificate[0] == Answers.TRIANGLE
    @     ==> Paper.isTournament(\result.zeros, t) && Paper.zeroWeightCondition(\result.zeros, t)); @*/
  // The window of a yes is an affine permutation within the limit, and has this graph.
  /*@ ensures \result.window != null ==> Paper.isAffinePermutation(\result.window) && Paper.areEntries(\result.window)
    @   && Paper.isGraphOf(\result.window, \result.zeros, t); @*/
  // After a no, no affine permutation has it.
  //@ ensures \result.certificate != null ==> !(Paper.isAffinePermutation(other) && Paper.isGraphOf(other, \result.zeros, t));
  //@ assignable \nothing;
  public static Outcome theorem_1_1(long[][] t, long[] other) {
    int[] fault = Inputs.matrixFault(t);
    Outcome outcome = fault != null ? Outcome.refusal(fault) : Recognizer.decide((boolean[][]) null, t);
    //@ assert fault != null || GraphLemmas.verdict(outcome, outcome.zeros, t, other);
    return outcome;
  }

  /** Theorem 1.1, for a list of edges. */
  //@ public normal_behavior
  //@ ensures Answers.isOne(\result);
  // The input is refused exactly when it breaks a shape or a limit, and the fault is true.
  //@ ensures \result.fault == null <==> Edges.isEdgeList(n, from, to, weight);
  //@ ensures \result.fault != null ==> Answers.isEdgeFault(\result.fault, n, from, to, weight);
  // The outcome holds the listed digraph, and the last four clauses above hold of that.
  /*@ ensures \result.fault == null ==> Edges.isListed(\result.zeros, \result.matrix, n, from, to, weight, complete);
    @ ensures \result.fault == null ==> (\result.window != null <==> Paper.isTournament(\result.zeros, \result.matrix)
    @   && Paper.zeroWeightCondition(\result.zeros, \result.matrix) && Paper.triangleCondition(\result.zeros, \result.matrix));
    @ ensures \result.certificate != null ==> Answers.refutesGraph(\result.certificate, \result.zeros, \result.matrix)
    @   && (\result.certificate[0] == Answers.TRIANGLE
    @     ==> Paper.isTournament(\result.zeros, \result.matrix) && Paper.zeroWeightCondition(\result.zeros, \result.matrix));
    @ ensures \result.window != null ==> Paper.isAffinePermutation(\result.window) && Paper.areEntries(\result.window)
    @   && Paper.isGraphOf(\result.window, \result.zeros, \result.matrix);
    @ ensures \result.certificate != null
    @   ==> !(Paper.isAffinePermutation(other) && Paper.isGraphOf(other, \result.zeros, \result.matrix));
    @ assignable \nothing;
    @*/
  public static Outcome theorem_1_1_edges(int n, int[] from, int[] to, long[] weight, boolean complete, long[] other) {
    Outcome outcome = EdgeLists.decide(n, from, to, weight, complete);
    //@ assert outcome.fault != null || GraphLemmas.verdict(outcome, outcome.zeros, outcome.matrix, other);
    return outcome;
  }

  /** Theorem 3.7, for a list of pairs. */
  //@ public normal_behavior
  //@ ensures Answers.isOne(\result) && \result.zeros == null;
  // The input is refused exactly when it breaks a shape or a limit, and the fault is true.
  //@ ensures \result.fault == null <==> Paper.isPairList(n, xs, ys);
  //@ ensures \result.fault != null ==> Answers.isPairFault(\result.fault, n, xs, ys);
  // The window of a yes is an affine permutation within the limit, and has this inversion set.
  /*@ ensures \result.window != null ==> Paper.isAffinePermutation(\result.window) && Paper.areEntries(\result.window)
    @   && Paper.isInversionSet(\result.window, n, xs, ys); @*/
  // After a no, no affine permutation has it.
  //@ ensures \result.certificate != null ==> !(Paper.isAffinePermutation(other) && Paper.isInversionSet(other, n, xs, ys));
  // The matrix is the candidate of Step 2, if there is one, and stands for the set. The certificate is true of either.
  /*@ ensures \result.fault == null && \result.matrix != null ==> Paper.hasWeights(\result.matrix)
    @   && (Paper.isAffinePermutation(other)
    @     ==> Paper.isInversionSet(other, n, xs, ys) == Paper.isGraphOf(other, \result.zeros, \result.matrix))
    @   && (\result.certificate != null ==> Answers.refutesGraph(\result.certificate, \result.zeros, \result.matrix));
    @ ensures \result.fault == null && \result.matrix == null ==> Answers.refutesSet(\result.certificate, n, xs, ys);
    @ assignable \nothing;
    @*/
  public static Outcome theorem_3_7(int n, long[] xs, long[] ys, long[] other) {
    int[] fault = Inputs.pairFault(n, xs, ys);
    Outcome outcome = fault != null ? Outcome.refusal(fault) : ResidueStrings.decide(n, xs, ys);
    //@ assert fault != null || InversionLemmas.verdict(outcome, n, xs, ys, other);
    return outcome;
  }

  /** Corollary 1.2, by the paper's test of every path: null under the three conditions, or else a true certificate. */
  /*@ public normal_behavior
    @ ensures Paper.isDigraph(z, t) ==> (\result == null
    @   <==> Paper.isTournament(z, t) && Paper.zeroWeightCondition(z, t) && Paper.triangleCondition(z, t));
    @ ensures \result != null ==> Paper.isDigraph(z, t) && Answers.refutesGraph(\result, z, t);
    @ assignable \nothing;
    @*/
  public static long[] corollary_1_2(boolean[][] z, long[][] t) {
    return Inputs.isDigraph(z, t) ? Conditions.anyFailure(z, t) : null;
  }
}
