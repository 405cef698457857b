package org.affineinv.core;

/**
 * The entry points that decide, as they ship. None requires anything of its input. Vertices count from 0, but for those
 * in a list of edges. No code may read the parameter anyWindow, so what a contract says of it holds for every window.
 */
public /*@ nullable_by_default @*/ final class Theorems {
  // Theorem 1.1 for the graph (z, t), said of an outcome o. It is a yes exactly under the three conditions, and then its
  // window has this graph. After a no the certificate is true, and no window has this graph. A triangle is given as the
  // reason only if the first two conditions hold.
  /*@ requires o != null && Paper.isSquare(z, t);
    @ model static boolean decides(Outcome o, boolean[][] z, long[][] t, long[] anyWindow) {
    @   return (o.window != null <==> Paper.threeConditions(z, t))
    @     && (o.window != null ==> Paper.hasGraph(o.window, z, t) && Paper.areEntries(o.window))
    @     && (o.certificate != null ==> Refutation.refutesGraph(o.certificate, z, t) && !Paper.hasGraph(anyWindow, z, t))
    @     && (o.certificate != null && o.certificate.kind == Refutation.TRIANGLE ==> Paper.pairConditions(z, t)); } @*/

  /** Theorem 1.1, for an adjacency matrix. Its edges of weight 0 are those of Remark 2.3, so z is null. */
  /*@ public normal_behavior
    @ ensures Outcome.isOne(\result);
    @ ensures \result.fault == null <==> Paper.hasWeights(t);
    @ ensures \result.fault != null ==> Fault.isInMatrix(\result.fault, t);
    @ ensures \result.fault == null ==> decides(\result, (boolean[][]) null, t, anyWindow);
    @ assignable \nothing;
    @*/
  public static Outcome theorem_1_1(long[][] t, long[] anyWindow) {
    Fault fault = Inputs.matrixFault(t);
    Outcome outcome = fault != null ? Outcomes.refusal(fault) : Recognizer.decide((boolean[][]) null, t);
    //@ assert fault != null || GraphLemmas.verdict(outcome, outcome.zeros, t, anyWindow);
    return outcome;
  }

  /** Theorem 1.1, for a list of edges. The outcome also holds the digraph that the list describes. */
  /*@ public normal_behavior
    @ ensures Outcome.isOne(\result);
    @ ensures \result.fault == null <==> Edges.isEdgeList(n, from, to, weight);
    @ ensures \result.fault != null ==> Fault.isInEdges(\result.fault, n, from, to, weight);
    @ ensures \result.fault == null ==> Edges.isListed(\result.zeros, \result.matrix, n, from, to, weight, addZeros);
    @ ensures \result.fault == null ==> decides(\result, \result.zeros, \result.matrix, anyWindow);
    @ assignable \nothing;
    @*/
  public static Outcome theorem_1_1_edges(int n, int[] from, int[] to, long[] weight, boolean addZeros, long[] anyWindow) {
    Outcome outcome = EdgeLists.decide(n, from, to, weight, addZeros);
    //@ assert outcome.fault != null || GraphLemmas.verdict(outcome, outcome.zeros, outcome.matrix, anyWindow);
    return outcome;
  }

  /** Theorem 3.7, for a list of pairs. */
  //@ public normal_behavior
  //@ ensures Outcome.isOne(\result);
  //@ ensures \result.fault == null <==> Paper.isPairList(n, xs, ys);
  //@ ensures \result.fault != null ==> Fault.isInPairs(\result.fault, n, xs, ys);
  // The window of a yes has this inversion set. After a no, no window has it.
  //@ ensures \result.window != null ==> Paper.hasInversionSet(\result.window, n, xs, ys) && Paper.areEntries(\result.window);
  //@ ensures \result.certificate != null ==> !Paper.hasInversionSet(anyWindow, n, xs, ys);
  // Either a pair fails Step 1, or a residue string has a gap. Then there is no matrix, and the certificate says which.
  //@ ensures \result.fault == null && \result.matrix == null ==> Refutation.refutesSet(\result.certificate, n, xs, ys);
  // Or the matrix is the candidate of Step 2, and Step 3 decides it. A window has the set exactly if it has that graph.
  /*@ ensures \result.fault == null && \result.matrix != null ==> Paper.isCandidate(\result.matrix, n, xs, ys)
    @   && decides(\result, (boolean[][]) null, \result.matrix, anyWindow)
    @   && Paper.hasInversionSet(anyWindow, n, xs, ys) == Paper.hasGraph(anyWindow, (boolean[][]) null, \result.matrix);
    @ assignable \nothing;
    @*/
  public static Outcome theorem_3_7(int n, long[] xs, long[] ys, long[] anyWindow) {
    Fault fault = Inputs.pairFault(n, xs, ys);
    Outcome outcome = fault != null ? Outcomes.refusal(fault) : ResidueStrings.decide(n, xs, ys);
    //@ assert fault != null || InversionLemmas.verdict(outcome, n, xs, ys, anyWindow);
    //@ assert fault != null || outcome.matrix == null || GraphLemmas.verdict(outcome, outcome.zeros, outcome.matrix, anyWindow);
    return outcome;
  }

  /**
   * Corollary 1.2, by the paper's test of every path. It builds no window, so a yes is an outcome with neither a fault
   * nor a certificate.
   */
  /*@ public normal_behavior
    @ ensures \result != null && (\result.fault == null <==> Paper.isDigraph(z, t));
    @ ensures \result.fault != null ==> Fault.isInDigraph(\result.fault, z, t);
    @ ensures \result.fault == null ==> (\result.certificate == null <==> Paper.threeConditions(z, t));
    @ ensures \result.certificate != null ==> \result.fault == null && Refutation.refutesGraph(\result.certificate, z, t);
    @ assignable \nothing;
    @*/
  public static Outcome corollary_1_2(boolean[][] z, long[][] t) {
    Fault fault = Inputs.digraphFault(z, t);
    return fault != null ? Outcomes.refusal(fault) : Outcomes.ofTest(Conditions.anyFailure(z, t));
  }
}
