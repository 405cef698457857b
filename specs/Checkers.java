package org.affineinv.core;

/**
 * The entry points that verify a claimed answer, as they ship. None runs the recogniser, or requires anything. The
 * vertices of a cycle count from 1, and all others from 0.
 */
public /*@ nullable_by_default @*/ final class Checkers {
  /** A yes for a graph. */
  /*@ public normal_behavior
    @ ensures \result == (Paper.isDigraph(z, t) && Paper.areEntries(w) && Paper.hasGraph(w, z, t));
    @ assignable \nothing;
    @*/
  public static boolean isWindow(long[] w, boolean[][] z, long[][] t) {
    return Inputs.isDigraph(z, t) && ClaimedWindows.isAffinePermutation(w, t.length) && ClaimedWindows.agrees(w, z, t, false);
  }

  /** A no for a graph. It rules out every affine permutation. */
  /*@ public normal_behavior
    @ ensures \result == (Paper.isDigraph(z, t) && Refutation.refutesGraph(cert, z, t));
    @ ensures \result ==> !Paper.hasGraph(anyWindow, z, t);
    @ assignable \nothing;
    @*/
  public static boolean refutesDigraph(Refutation cert, boolean[][] z, long[][] t, long[] anyWindow) {
    boolean holds = Inputs.isDigraph(z, t) && Certificates.refutesGraph(cert, z, t);
    //@ assert !holds || GraphLemmas.ruledOut(cert, z, t, anyWindow);
    return holds;
  }

  /** A no for a set of pairs that has no candidate. It rules out every affine permutation. */
  /*@ public normal_behavior
    @ ensures \result == (Paper.isPairList(n, xs, ys) && Refutation.refutesSet(cert, n, xs, ys));
    @ ensures \result ==> !Paper.hasInversionSet(anyWindow, n, xs, ys);
    @ assignable \nothing;
    @*/
  public static boolean refutesPairs(Refutation cert, int n, long[] xs, long[] ys, long[] anyWindow) {
    boolean holds = Inputs.pairFault(n, xs, ys) == null && Certificates.refutesSet(cert, n, xs, ys);
    //@ assert !holds || InversionLemmas.ruledOut(cert, anyWindow, n, xs, ys);
    return holds;
  }

  /** A yes for a partial graph, of which only some edges are known. */
  /*@ public normal_behavior
    @ ensures \result == (Paper.isDigraph(z, t) && Paper.areEntries(w) && Edges.hasEdges(w, z, t));
    @ assignable \nothing;
    @*/
  public static boolean isCompletion(long[] w, boolean[][] z, long[][] t) {
    return Inputs.isDigraph(z, t) && ClaimedWindows.isAffinePermutation(w, t.length) && ClaimedWindows.agrees(w, z, t, true);
  }

  /** A no for a partial graph, by a cycle. It rules out every affine permutation. */
  /*@ public normal_behavior
    @ ensures \result == (Paper.isDigraph(z, t) && Edges.isCycle(cycle, z, t));
    @ ensures \result ==> !Edges.hasEdges(anyWindow, z, t);
    @ assignable \nothing;
    @*/
  public static boolean isCycle(int[] cycle, boolean[][] z, long[][] t, long[] anyWindow) {
    boolean holds = Inputs.isDigraph(z, t) && Cycles.hasShape(cycle, t.length) && Cycles.isCycle(cycle, z, t);
    //@ assert !holds || CycleLemmas.ruledOut(cycle, z, t, anyWindow);
    return holds;
  }

  /** A no for a partial graph, of a kind that does not rest on the absence of an edge. */
  /*@ public normal_behavior
    @ ensures \result == (Paper.isDigraph(z, t) && Refutation.refutesGraph(cert, z, t)
    @   && (cert.kind == Refutation.LOOP || cert.kind == Refutation.TWO_WAY || cert.kind == Refutation.ZERO_WEIGHT));
    @ ensures \result ==> !Edges.hasEdges(anyWindow, z, t);
    @ assignable \nothing;
    @*/
  public static boolean refutesPartial(Refutation cert, boolean[][] z, long[][] t, long[] anyWindow) {
    boolean holds = Inputs.isDigraph(z, t) && Certificates.refutesGraph(cert, z, t);
    //@ assert !holds || CycleLemmas.flawed(cert, z, t, anyWindow);
    return holds && (cert.kind == Refutation.LOOP || cert.kind == Refutation.TWO_WAY || cert.kind == Refutation.ZERO_WEIGHT);
  }
}
