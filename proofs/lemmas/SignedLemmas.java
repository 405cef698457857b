package org.affineinv.core;

/** The signed weights k(a, b) = t[a][b] - t[b][a], and the levels and ranks that explain them. Vertices count from 0. */
public /*@ nullable_by_default @*/ final class SignedLemmas {
  /*@ requires w != null && Paper.isMatrix(t);
    @ model static boolean realizes(long[] w, long[][] t) {
    @   return w.length == t.length && (\forall int a, b; 0 <= a && a < b && b < t.length;
    @     t[a][b] - t[b][a] == Paper.floor(w[b] - w[a], t.length)); } @*/

  // In a tournament, the shifted weight of a -> b if that is an edge, and negative if it is not.
  /*@ requires Paper.isMatrix(t) && Paper.within(a, t.length) && Paper.within(b, t.length);
    @ model static \bigint arc(long[][] t, \bigint a, \bigint b) { return t[a][b] - t[b][a] - (a > b ? 1 : 0); } @*/

  /*@ requires Paper.isMatrix(t);
    @ model static boolean areThree(long[][] t, \bigint a, \bigint b, \bigint c) {
    @   return Paper.within(a, t.length) && Paper.within(b, t.length) && Paper.within(c, t.length)
    @     && a != b && b != c && a != c; } @*/

  // Shi's inequality. In this form it holds for every order of the three vertices, or for none.
  /*@ requires Paper.isMatrix(t) && areThree(t, a, b, c);
    @ model static boolean meetsShi(long[][] t, \bigint a, \bigint b, \bigint c) {
    @   return Paper.isZeroOrOne(arc(t, a, c) - arc(t, a, b) - arc(t, b, c)); } @*/

  // With these arcs, a -> b -> c is a path that breaks equation 1.2. Round a cycle that is certain when a > c.
  /*@ model static boolean isBadPath(\bigint ab, \bigint bc, \bigint ac, \bigint a, \bigint c) {
    @   return ab >= 0 && bc >= 0 && (ac < 0 && a > c || ac >= 0 && !Paper.isZeroOrOne(ac - ab - bc)); } @*/

  /*@ requires Paper.isMatrix(t);
    @ model static boolean failsOn(long[][] t, \bigint a, \bigint b, \bigint c) {
    @   return areThree(t, a, b, c) && isBadPath(arc(t, a, b), arc(t, b, c), arc(t, a, c), a, c); } @*/

  // The certificate names such a path, and quotes its weights.
  /*@ requires Paper.isMatrix(t);
    @ model static boolean isFailure(Refutation cert, long[][] t) {
    @   return cert != null && cert.kind == Refutation.TRIANGLE && failsOn(t, cert.a, cert.b, cert.c)
    @     && cert.ab == t[cert.a][cert.b] && cert.bc == t[cert.b][cert.c] && cert.ac == t[cert.a][cert.c]; } @*/

  // What the recogniser finds in the signed weights.
  /*@ requires Paper.isMatrix(t);
    @ model static boolean answers(Outcome o, boolean[][] z, long[][] t) {
    @   return Outcome.isOne(o) && o.fault == null && o.zeros == z && o.matrix == t
    @     && (o.window != null ==> Paper.isAffinePermutation(o.window) && Paper.areEntries(o.window) && realizes(o.window, t))
    @     && (o.certificate != null ==> isFailure(o.certificate, t)); } @*/

  /*@ requires Paper.isMatrix(t);
    @ model static boolean areLevels(long[] level, long[][] t) {
    @   return level != null && level.length == t.length && level[0] == 0 && (\forall int a; 0 <= a && a < t.length;
    @     level[a] == t[0][a] - t[a][0] && Paper.abs(level[a]) < Paper.floor(Limits.MAX_SIZE, t.length)); } @*/

  // The recogniser's invariant: levels and ranks give the signed weights among the first c vertices.
  /*@ requires Paper.isMatrix(t) && level != null && level.length == t.length && 1 <= c && c <= t.length;
    @ model static boolean explain(long[] level, int[] rank, long[][] t, \bigint c) {
    @   return RankLemmas.isRanking(rank, c) && (\forall int a, b; 0 <= a && a < b && b < c;
    @     t[a][b] - t[b][a] == level[b] - level[a] - (rank[a] > rank[b] ? 1 : 0)); } @*/

  /*@ requires Paper.isMatrix(t) && level != null && level.length == t.length && 1 <= c && c < t.length;
    @ model static boolean areBorrows(long[] e, long[] level, long[][] t, \bigint c) {
    @   return e != null && e.length == c && e[0] == 0
    @     && (\forall int a; 0 <= a && a < c; e[a] == level[c] - level[a] - (t[a][c] - t[c][a])); } @*/

  /*@ requires e != null && rank != null && e.length <= rank.length;
    @ model static boolean isHighestZero(int lo, long[] e, int[] rank) {
    @   return Paper.within(lo, e.length) && e[lo] == 0
    @     && (\forall int a; 0 <= a && a < e.length; e[a] == 0 ==> rank[a] <= rank[lo]); } @*/

  /*@ requires e != null && rank != null && e.length <= rank.length && Paper.within(lo, e.length);
    @ model static boolean fitsAbove(int lo, long[] e, int[] rank) {
    @   return (\forall int a; 0 <= a && a < e.length; e[a] == (rank[a] > rank[lo] ? 1 : 0)); } @*/

  /*@ normal_behavior requires Paper.isMatrix(t) && areLevels(level, t) && Paper.within(a, c) && c < t.length;
    @ requires areBorrows(e, level, t, c) && !Paper.isZeroOrOne(e[a]);
    @ ensures \result && areThree(t, a, 0, c) && !meetsShi(t, a, 0, c);
    @ model static boolean stepOne(long[][] t, long[] level, long[] e, int a, int c) { return true; } @*/

  /*@ normal_behavior requires Paper.isMatrix(t) && level != null && level.length == t.length && c < t.length;
    @ requires Paper.within(lo, c) && Paper.within(hi, c) && explain(level, rank, t, c) && areBorrows(e, level, t, c);
    @ requires e[lo] == 0 && e[hi] == 1 && rank[hi] < rank[lo];
    @ ensures \result && areThree(t, lo, hi, c) && !meetsShi(t, lo, hi, c);
    @ model static boolean stepTwo(long[][] t, long[] level, int[] rank, long[] e, int lo, int hi, int c) { return true; } @*/

  /*@ normal_behavior requires Paper.isMatrix(t) && areThree(t, a, b, c) && !meetsShi(t, a, b, c);
    @ ensures \result && (failsOn(t, a, b, c) || failsOn(t, b, c, a) || failsOn(t, c, a, b)
    @   || failsOn(t, b, a, c) || failsOn(t, a, c, b) || failsOn(t, c, b, a));
    @ model static boolean someOrder(long[][] t, int a, int b, int c) { return true; } @*/

  // A tournament with the zero weight condition is determined by its signed weights.
  /*@ normal_behavior requires Paper.isDigraph(z, t) && Paper.pairConditions(z, t);
    @ requires Paper.distinctResidues(w) && realizes(w, t);
    @ ensures \result && Paper.matchesGraph(w, z, t);
    @ model static boolean sufficient(long[] w, boolean[][] z, long[][] t) {
    @   return WindowLemmas.columns(w, 0, w.length) && GraphLemmas.oneWay(z, t); } @*/

  /*@ normal_behavior requires Paper.isDigraph(z, t) && Paper.pairConditions(z, t);
    @ requires Paper.within(a, t.length) && Paper.within(b, t.length) && a != b;
    @ ensures \result && Paper.edge(z, t, a, b) == (arc(t, a, b) >= 0);
    @ ensures Paper.shifted(t, a, b) == (arc(t, a, b) >= 0 ? arc(t, a, b) : a < b ? 0 : -1);
    @ model static boolean edge(boolean[][] z, long[][] t, int a, int b) { return true; } @*/

  /*@ normal_behavior requires Paper.isDigraph(z, t) && Paper.pairConditions(z, t) && failsOn(t, a, b, c);
    @ ensures \result && !Paper.triangleHolds(z, t, a, b, c);
    @ model static boolean failing(boolean[][] z, long[][] t, int a, int b, int c) {
    @   return edge(z, t, a, b) && edge(z, t, b, c) && edge(z, t, a, c); } @*/

  /*@ normal_behavior requires Paper.isDigraph(z, t) && Paper.pairConditions(z, t) && isFailure(cert, t);
    @ ensures \result && Refutation.refutesGraph(cert, z, t);
    @ model static boolean certified(Refutation cert, boolean[][] z, long[][] t) {
    @   return failing(z, t, cert.a, cert.b, cert.c); } @*/

  // From the signed weights back to the paper's terms.
  /*@ normal_behavior requires Paper.isDigraph(z, t) && Paper.pairConditions(z, t) && answers(o, z, t);
    @ ensures \result && GraphLemmas.answers(o, z, t);
    @ model static boolean verdict(Outcome o, boolean[][] z, long[][] t) {
    @   return (o.window == null || sufficient(o.window, z, t)) && (o.window != null || certified(o.certificate, z, t)); } @*/
}
