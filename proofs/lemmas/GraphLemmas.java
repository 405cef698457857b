package org.affineinv.core;

/** Between windows and the conditions of Theorem 1.1. */
public /*@ nullable_by_default @*/ final class GraphLemmas {
  // A true certificate, which is a triangle only if the first two conditions hold.
  /*@ requires Paper.isSquare(z, t);
    @ model static boolean isReason(Refutation cert, boolean[][] z, long[][] t) {
    @   return cert != null && Refutation.refutesGraph(cert, z, t)
    @     && (cert.kind == Refutation.TRIANGLE ==> Paper.pairConditions(z, t)); } @*/

  // What the recogniser gives for (z, t).
  /*@ model static boolean answers(Outcome o, boolean[][] z, long[][] t) {
    @   return Paper.isDigraph(z, t) && Outcome.isOne(o) && o.fault == null && o.zeros == z && o.matrix == t
    @     && (o.window != null
    @       ==> Paper.isAffinePermutation(o.window) && Paper.areEntries(o.window) && Paper.matchesGraph(o.window, z, t))
    @     && (o.certificate != null ==> Refutation.refutesGraph(o.certificate, z, t)
    @       && (o.certificate.kind == Refutation.TRIANGLE ==> Paper.isTournament(z, t) && Paper.zeroWeightCondition(z, t))); } @*/

  /*@ normal_behavior requires Paper.isDigraph(z, t);
    @ ensures \result
    @   && (\forall int a, b; 0 <= a && a < t.length && 0 <= b && b < t.length; t[a][b] == 0 || Paper.edge(z, t, a, b));
    @ model static boolean positive(boolean[][] z, long[][] t) { return true; } @*/

  // In a tournament, at most one direction of a pair has weight.
  /*@ normal_behavior requires Paper.isDigraph(z, t);
    @ ensures \result && (Paper.isTournament(z, t)
    @   ==> (\forall int a, b; 0 <= a && a <= b && b < t.length; t[a][b] == 0 || t[b][a] == 0));
    @ model static boolean oneWay(boolean[][] z, long[][] t) { return positive(z, t); } @*/

  // The easy direction of Theorem 1.1.
  /*@ normal_behavior requires Paper.isSquare(z, t);
    @ ensures \result && (Paper.distinctResidues(w) && Paper.matchesGraph(w, z, t)
    @   ==> Paper.isTournament(z, t) && Paper.zeroWeightCondition(z, t) && Paper.triangleCondition(z, t));
    @ model static boolean necessary(long[] w, boolean[][] z, long[][] t) {
    @   return !Paper.distinctResidues(w) || !Paper.matchesGraph(w, z, t) || edges(w, z, t) && triangles(w, z, t); } @*/

  /*@ normal_behavior requires Paper.isSquare(z, t) && Paper.distinctResidues(w) && Paper.matchesGraph(w, z, t);
    @ ensures \result && Paper.isTournament(z, t) && Paper.zeroWeightCondition(z, t);
    @ model static boolean edges(long[] w, boolean[][] z, long[][] t) {
    @   return WindowLemmas.columns(w, 0, w.length); } @*/

  // Lemma 3.1 in shifted weights, for all pairs at once.
  /*@ normal_behavior requires Paper.isSquare(z, t) && Paper.distinctResidues(w) && Paper.matchesGraph(w, z, t);
    @ ensures \result && (\forall int a, b; 0 <= a && a < t.length && 0 <= b && b < t.length && w[a] < w[b];
    @   Paper.shifted(t, a, b) == Paper.floor(w[b], w.length) - Paper.floor(w[a], w.length)
    @     - (Paper.residue(w[a], w.length) > Paper.residue(w[b], w.length) ? 1 : 0));
    @ model static boolean weights(long[] w, boolean[][] z, long[][] t) {
    @   return WindowLemmas.columns(w, 0, w.length); } @*/

  /*@ normal_behavior requires Paper.isSquare(z, t) && Paper.distinctResidues(w) && Paper.matchesGraph(w, z, t);
    @ ensures \result && Paper.triangleCondition(z, t);
    @ model static boolean triangles(long[] w, boolean[][] z, long[][] t) { return weights(w, z, t); } @*/

  // Two steps of a path make an edge: round a 3-cycle one of the three paths would fail.
  /*@ normal_behavior requires Paper.isDigraph(z, t) && Paper.isTournament(z, t) && Paper.zeroWeightCondition(z, t);
    @ requires Paper.within(a, t.length) && Paper.within(b, t.length) && Paper.within(c, t.length);
    @ requires Paper.edge(z, t, a, b) && Paper.edge(z, t, b, c) && Paper.triangleHolds(z, t, a, b, c);
    @ requires Paper.triangleHolds(z, t, b, c, a) && Paper.triangleHolds(z, t, c, a, b);
    @ ensures \result && Paper.edge(z, t, a, c);
    @ model static boolean transitive(boolean[][] z, long[][] t, int a, int b, int c) { return true; } @*/

  /*@ normal_behavior requires Paper.isDigraph(z, t) && Paper.isTournament(z, t) && Paper.zeroWeightCondition(z, t);
    @ requires Paper.triangleCondition(z, t) && Section3.isPath(z, t, p) && 1 <= k && k < p.length;
    @ ensures \result && Paper.edge(z, t, p[0], p[k]);
    @ ensures Paper.within(Paper.shifted(t, p[0], p[k]) - Section3.pathSum(t, p, k), k);
    @ ensures k == 1 ==> Section3.pathSum(t, p, k - 1) == 0;
    @ measured_by k;
    @ model static boolean path(boolean[][] z, long[][] t, int[] p, \bigint k) {
    @   return k == 1 || path(z, t, p, k - 1) && transitive(z, t, p[0], p[k - 1], p[k]); } @*/

  /*@ normal_behavior requires Paper.isDigraph(z, t) && Refutation.violates(z, t, kind, a, b, c);
    @ ensures \result && !(Paper.isTournament(z, t) && Paper.zeroWeightCondition(z, t)
    @   && (kind == Refutation.TRIANGLE ==> Paper.triangleCondition(z, t)));
    @ model static boolean broken(boolean[][] z, long[][] t, \bigint kind, \bigint a, \bigint b, \bigint c) {
    @   return true; } @*/

  /*@ normal_behavior requires Paper.isDigraph(z, t) && Refutation.refutesGraph(cert, z, t);
    @ ensures \result && !(Paper.isTournament(z, t) && Paper.zeroWeightCondition(z, t) && Paper.triangleCondition(z, t));
    @ ensures !(Paper.distinctResidues(w) && Paper.matchesGraph(w, z, t));
    @ model static boolean ruledOut(Refutation cert, boolean[][] z, long[][] t, long[] w) {
    @   return broken(z, t, cert.kind, cert.a, cert.b, cert.c) && necessary(w, z, t); } @*/

  // Either answer of the recogniser, in the paper's terms.
  /*@ normal_behavior requires answers(o, z, t);
    @ ensures \result && (o.window != null
    @   <==> Paper.isTournament(z, t) && Paper.zeroWeightCondition(z, t) && Paper.triangleCondition(z, t));
    @ ensures o.window == null ==> !(Paper.distinctResidues(w) && Paper.matchesGraph(w, z, t));
    @ model static boolean verdict(Outcome o, boolean[][] z, long[][] t, long[] w) {
    @   return (o.window == null || necessary(o.window, z, t))
    @     && (o.window != null || ruledOut(o.certificate, z, t, w)); } @*/

  /*@ normal_behavior requires u != null && v != null && Paper.isSquare(z, t);
    @ requires Paper.matchesGraph(u, z, t) && Paper.matchesGraph(v, z, t);
    @ requires Paper.within(a, t.length) && Paper.within(b, t.length);
    @ ensures \result && t[a][b] == Paper.weight(u, a, b) && t[a][b] == Paper.weight(v, a, b);
    @ model static boolean sameWeight(long[] u, long[] v, boolean[][] z, long[][] t, \bigint a, \bigint b) {
    @   return true; } @*/

  /*@ normal_behavior requires u != null && v != null && Paper.isSquare(z, t);
    @ requires Paper.matchesGraph(u, z, t) && Paper.matchesGraph(v, z, t);
    @ ensures \result && Uniqueness.haveSameWeights(u, v);
    @ model static boolean sameWeights(long[] u, long[] v, boolean[][] z, long[][] t) {
    @   return (\forall int a, b; 0 <= a && a < t.length && 0 <= b && b < t.length;
    @     sameWeight(u, v, z, t, a, b) && (sameWeight(u, v, z, t, a, b)
    @       ==> Paper.weight(u, a, b) == Paper.weight(v, a, b))); } @*/
}
