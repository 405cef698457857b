package org.affineinv.core;

/** Signed weights, k[b][a] = t(a, b) - t(b, a) for a &lt; b, and the levels and ranks that explain them. */
public /*@ nullable_by_default @*/ final class SignedLemmas {
  /*@ model static boolean isTable(long[][] k) {
    @   return k != null && 1 <= k.length && k.length <= Limits.MAX_N
    @     && (\forall int b; 0 <= b && b < k.length; k[b] != null && k[b].length == b)
    @     && (\forall int a, b; 0 <= a && a < b && b < k.length;
    @       -Paper.floor(Limits.MAX_SIZE, k.length) < k[b][a] && k[b][a] < Paper.floor(Limits.MAX_SIZE, k.length)); } @*/

  /*@ requires Paper.isMatrix(t);
    @ model static boolean encodes(long[][] k, long[][] t) {
    @   return isTable(k) && k.length == t.length
    @     && (\forall int a, b; 0 <= a && a < b && b < k.length; k[b][a] == t[a][b] - t[b][a]); } @*/

  /*@ requires w != null && isTable(k);
    @ model static boolean realizes(long[] w, long[][] k) {
    @   return w.length == k.length && (\forall int a, b; 0 <= a && a < b && b < k.length;
    @     k[b][a] == Paper.floor(w[b] - w[a], k.length)); } @*/

  // The shifted weight of a -> b if that is an edge, and negative if it is not.
  /*@ requires isTable(k) && Paper.within(a, k.length) && Paper.within(b, k.length) && a != b;
    @ model static \bigint arc(long[][] k, \bigint a, \bigint b) {
    @   return a < b ? (\bigint) k[b][a] : -1 - k[a][b]; } @*/

  // a -> b -> c is a path that breaks equation 1.2. Round a cycle that is certain when a > c.
  /*@ requires isTable(k);
    @ model static boolean failsOn(long[][] k, int a, int b, int c) {
    @   return Paper.within(a, k.length) && Paper.within(b, k.length) && Paper.within(c, k.length)
    @     && a != b && b != c && a != c && arc(k, a, b) >= 0 && arc(k, b, c) >= 0
    @     && (arc(k, a, c) < 0 && a > c
    @       || arc(k, a, c) >= 0 && !Paper.within(arc(k, a, c) - arc(k, a, b) - arc(k, b, c), 2)); } @*/

  // The rows of k before end are the signed weights of t, and have no loop and no two-way edge behind them.
  /*@ requires Paper.isMatrix(t) && end <= t.length;
    @ model static boolean hasRows(long[][] k, long[][] t, int end) {
    @   return k != null && end <= k.length && (\forall int b; 0 <= b && b < end; k[b] != null && k[b].length == b)
    @     && (\forall int a, b; 0 <= a && a <= b && b < end;
    @       (t[a][b] == 0 || t[b][a] == 0) && (a == b || k[b][a] == t[a][b] - t[b][a])); } @*/

  /*@ requires isTable(k);
    @ model static boolean areLevels(long[] level, long[][] k) {
    @   return level != null && level.length == k.length && level[0] == 0
    @     && (\forall int a; 1 <= a && a < k.length; level[a] == k[a][0]); } @*/

  // The recogniser's invariant: levels and ranks give the signed weights among the first c vertices.
  /*@ requires isTable(k) && level != null && level.length == k.length && 1 <= c && c <= k.length;
    @ model static boolean explain(long[] level, int[] rank, long[][] k, \bigint c) {
    @   return RankLemmas.isRanking(rank, c) && rank[0] == 0 && (\forall int a, b; 0 <= a && a < b && b < c;
    @     k[b][a] == level[b] - level[a] - (rank[a] > rank[b] ? 1 : 0)); } @*/

  // A tournament with the zero weight condition is determined by its signed weights.
  /*@ normal_behavior requires Paper.isDigraph(z, t) && Paper.isTournament(z, t) && Paper.zeroWeightCondition(z, t);
    @ requires encodes(k, t) && Paper.distinctResidues(w) && realizes(w, k);
    @ ensures \result && Paper.isGraphOf(w, z, t);
    @ model static boolean sufficient(long[] w, long[][] k, boolean[][] z, long[][] t) {
    @   return WindowLemmas.columns(w, 0, w.length) && GraphLemmas.oneWay(z, t); } @*/

  /*@ normal_behavior requires Paper.isDigraph(z, t) && Paper.isTournament(z, t) && Paper.zeroWeightCondition(z, t);
    @ requires encodes(k, t) && Paper.within(a, t.length) && Paper.within(b, t.length) && a != b;
    @ ensures \result && Paper.edge(z, t, a, b) == (arc(k, a, b) >= 0);
    @ ensures Paper.shifted(t, a, b) == (arc(k, a, b) >= 0 ? arc(k, a, b) : a < b ? 0 : -1);
    @ model static boolean edge(long[][] k, boolean[][] z, long[][] t, int a, int b) { return true; } @*/

  /*@ normal_behavior requires Paper.isDigraph(z, t) && Paper.isTournament(z, t) && Paper.zeroWeightCondition(z, t);
    @ requires encodes(k, t) && failsOn(k, a, b, c);
    @ ensures \result && !Paper.triangleHolds(z, t, a, b, c);
    @ model static boolean failing(long[][] k, boolean[][] z, long[][] t, int a, int b, int c) {
    @   return edge(k, z, t, a, b) && edge(k, z, t, b, c) && edge(k, z, t, a, c); } @*/
}
