package org.affineinv.core;

/** Lists of edges, and graphs of which only some edges are known. Vertices in a list or a cycle count from 1. */
public /*@ nullable_by_default @*/ final class Edges {
  /*@ model static boolean areParallel(int[] from, int[] to, long[] weight) {
    @   return from != null && to != null && weight != null && from.length == to.length && from.length == weight.length; } @*/

  // Edge i goes from from[i] to to[i], and has weight[i].
  /*@ model static boolean areEdges(int n, int[] from, int[] to, long[] weight) {
    @   return 1 <= n && n <= Limits.MAX_N && areParallel(from, to, weight) && (\forall int i; 0 <= i && i < from.length;
    @     1 <= from[i] && from[i] <= n && 1 <= to[i] && to[i] <= n && Paper.isWeight(weight[i], n)); } @*/

  /*@ model static boolean isEdgeList(int n, int[] from, int[] to, long[] weight) {
    @   return areEdges(n, from, to, weight)
    @     && (\forall int i, j; 0 <= i && i < j && j < from.length; from[i] != from[j] || to[i] != to[j]); } @*/

  /*@ requires from != null && to != null && from.length == to.length;
    @ model static boolean lists(int[] from, int[] to, \bigint a, \bigint b) {
    @   return (\exists int i; 0 <= i && i < from.length; from[i] == a + 1 && to[i] == b + 1); } @*/

  // a -> b is an edge if it is listed, or with complete if Remark 2.3 adds it, with weight 0.
  /*@ requires Paper.isSquare(z, t) && Paper.within(a, t.length) && Paper.within(b, t.length);
    @ requires from != null && to != null && from.length == to.length;
    @ model static boolean follows(boolean[][] z, long[][] t, int[] from, int[] to, boolean complete, \bigint a, \bigint b) {
    @   return (t[a][b] == 0 || lists(from, to, a, b))
    @     && Paper.edge(z, t, a, b) == (lists(from, to, a, b) || complete && a < b && !lists(from, to, b, a)); } @*/

  // (z, t) is the digraph of the list.
  /*@ requires areEdges(n, from, to, weight);
    @ model static boolean isListed(boolean[][] z, long[][] t, int n, int[] from, int[] to, long[] weight, boolean complete) {
    @   return Paper.isDigraph(z, t) && t.length == n
    @     && (\forall int i; 0 <= i && i < from.length; t[from[i] - 1][to[i] - 1] == weight[i])
    @     && (\forall int a, b; 0 <= a && a < n && 0 <= b && b < n; follows(z, t, from, to, complete, a, b)); } @*/

  // G_w has every edge of (z, t), with its weight.
  /*@ requires w != null && Paper.isSquare(z, t);
    @ model static boolean hasEdges(long[] w, boolean[][] z, long[][] t) {
    @   return w.length == t.length && (\forall int a, b; 0 <= a && a < t.length && 0 <= b && b < t.length;
    @     Paper.edge(z, t, a, b) ==> w[a] < w[b] && t[a][b] == Paper.weight(w, a, b)); } @*/

  // A step from a to b gains the shifted weight s of an edge taken forward, and -(s + 1) of one taken backward.
  /*@ requires Paper.isSquare(z, t) && Paper.within(a, t.length) && Paper.within(b, t.length);
    @ model static \bigint gain(boolean[][] z, long[][] t, \bigint a, \bigint b) {
    @   return Paper.edge(z, t, a, b) ? Paper.shifted(t, a, b) : -1 - Paper.shifted(t, b, a); } @*/

  /*@ model static boolean areVertices(int[] c, int n) {
    @   return c != null && (\forall int i; 0 <= i && i < c.length; 1 <= c[i] && c[i] <= n); } @*/

  // The gain of the first k steps round c.
  /*@ requires Paper.isSquare(z, t) && areVertices(c, t.length) && k <= c.length;
    @ measured_by k;
    @ model static \bigint gains(boolean[][] z, long[][] t, int[] c, \bigint k) {
    @   return k <= 0 ? 0 : gains(z, t, c, k - 1) + gain(z, t, c[k - 1] - 1, c[k == c.length ? 0 : k] - 1); } @*/

  // Each vertex of c is joined to the next, and the last to the first, and the gain is not negative.
  /*@ requires Paper.isSquare(z, t);
    @ model static boolean isCycle(int[] c, boolean[][] z, long[][] t) {
    @   return areVertices(c, t.length) && 1 <= c.length && c.length <= t.length
    @     && (\forall int i, j; 0 <= i && i < c.length && 0 <= j && j < c.length && (j == i + 1 || j + c.length == i + 1);
    @       Paper.edge(z, t, c[i] - 1, c[j] - 1) || Paper.edge(z, t, c[j] - 1, c[i] - 1))
    @     && gains(z, t, c, c.length) >= 0; } @*/
}
