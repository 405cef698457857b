package org.affineinv.core;

/** The entry points that verify a claimed answer, as they ship. None runs the recogniser, or requires anything. */
public /*@ nullable_by_default @*/ final class Checkers {
  /** A yes for a graph. */
  /*@ public normal_behavior
    @ ensures \result
    @   == (Paper.isDigraph(z, t) && Paper.areEntries(w) && Paper.isAffinePermutation(w) && Paper.isGraphOf(w, z, t));
    @ assignable \nothing;
    @*/
  public static boolean isWindow(long[] w, boolean[][] z, long[][] t) {
    return Inputs.isDigraph(z, t) && WindowChecks.isWindow(w, t.length) && WindowChecks.agrees(w, z, t, false);
  }

  /** A no for a graph. It rules out every affine permutation. */
  /*@ public normal_behavior
    @ ensures \result == (Paper.isDigraph(z, t) && Answers.refutesGraph(f, z, t));
    @ ensures \result ==> !(Paper.isAffinePermutation(other) && Paper.isGraphOf(other, z, t));
    @ assignable \nothing;
    @*/
  public static boolean refutesDigraph(long[] f, boolean[][] z, long[][] t, long[] other) {
    boolean holds = Inputs.isDigraph(z, t) && Certificates.refutesGraph(f, z, t);
    //@ assert !holds || GraphLemmas.ruledOut(f, z, t, other);
    return holds;
  }

  /** A no for a set of pairs that has no candidate. It rules out every affine permutation. */
  /*@ public normal_behavior
    @ ensures \result == (Paper.isPairList(n, xs, ys) && Answers.refutesSet(f, n, xs, ys));
    @ ensures \result ==> !(Paper.isAffinePermutation(other) && Paper.isInversionSet(other, n, xs, ys));
    @ assignable \nothing;
    @*/
  public static boolean refutesPairs(long[] f, int n, long[] xs, long[] ys, long[] other) {
    boolean holds = Inputs.pairFault(n, xs, ys) == null && Certificates.refutesSet(f, n, xs, ys);
    //@ assert !holds || InversionLemmas.ruledOut(f, other, n, xs, ys);
    return holds;
  }

  /** A yes for a partial graph. */
  /*@ public normal_behavior
    @ ensures \result
    @   == (Paper.isDigraph(z, t) && Paper.areEntries(w) && Paper.isAffinePermutation(w) && Edges.hasEdges(w, z, t));
    @ assignable \nothing;
    @*/
  public static boolean isCompletion(long[] w, boolean[][] z, long[][] t) {
    return Inputs.isDigraph(z, t) && WindowChecks.isWindow(w, t.length) && WindowChecks.agrees(w, z, t, true);
  }

  /** A no for a partial graph. It rules out every affine permutation. */
  /*@ public normal_behavior
    @ ensures \result == (Paper.isDigraph(z, t) && Edges.isCycle(c, z, t));
    @ ensures \result ==> !(Paper.isAffinePermutation(other) && Edges.hasEdges(other, z, t));
    @ assignable \nothing;
    @*/
  public static boolean isCycle(int[] c, boolean[][] z, long[][] t, long[] other) {
    boolean holds = Inputs.isDigraph(z, t) && Cycles.areVertices(c, t.length) && Cycles.isCycle(c, z, t);
    //@ assert !holds || CycleLemmas.ruledOut(c, z, t, other);
    return holds;
  }

  /** A no for a partial graph, of a kind that does not rest on the absence of an edge. */
  /*@ public normal_behavior
    @ ensures \result == (Paper.isDigraph(z, t) && Answers.refutesGraph(f, z, t)
    @   && (f[0] == Answers.LOOP || f[0] == Answers.TWO_WAY || f[0] == Answers.ZERO_WEIGHT));
    @ ensures \result ==> !(Paper.isAffinePermutation(other) && Edges.hasEdges(other, z, t));
    @ assignable \nothing;
    @*/
  public static boolean refutesPartial(long[] f, boolean[][] z, long[][] t, long[] other) {
    boolean holds = Inputs.isDigraph(z, t) && Certificates.refutesGraph(f, z, t);
    //@ assert !holds || CycleLemmas.flawed(f, z, t, other);
    return holds && (f[0] == Answers.LOOP || f[0] == Answers.TWO_WAY || f[0] == Answers.ZERO_WEIGHT);
  }
}
