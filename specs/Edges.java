package org.affineinv.core;

/**
 * Lists of edges, and partial graphs, of which only some edges are known. The vertices in a list of edges or in a cycle
 * count from 1. The letters a and b are rows and columns of t, as in Paper, and so count from 0.
 */
public /*@ nullable_by_default @*/ final class Edges {
  /*@ model static boolean areParallel(int[] from, int[] to, long[] weight) {
    @   return from != null && to != null && weight != null && from.length == to.length && from.length == weight.length; } @*/

  // Edge i goes from from[i] to to[i], and has weight[i].
  /*@ model static boolean areEdges(int n, int[] from, int[] to, long[] weight) {
    @   return 1 <= n && n <= Limits.MAX_N && areParallel(from, to, weight) && (\forall int i; 0 <= i && i < from.length;
    @     1 <= from[i] && from[i] <= n && 1 <= to[i] && to[i] <= n && Paper.isWeight(weight[i], n)); } @*/

  // No edge is listed twice.
  /*@ model static boolean isEdgeList(int n, int[] from, int[] to, long[] weight) {
    @   return areEdges(n, from, to, weight)
    @     && (\forall int i, j; 0 <= i && i < j && j < from.length; from[i] != from[j] || to[i] != to[j]); } @*/

  // The list has the edge a -> b.
  /*@ requires from != null && to != null && from.length == to.length;
    @ model static boolean lists(int[] from, int[] to, \bigint a, \bigint b) {
    @   return (\exists int i; 0 <= i && i < from.length; from[i] == a + 1 && to[i] == b + 1); } @*/

  // a -> b is an edge if it is listed, or if addZeros is set and Remark 2.3 adds it with weight 0.
  /*@ requires Paper.isSquare(z, t) && Paper.within(a, t.length) && Paper.within(b, t.length);
    @ requires from != null && to != null && from.length == to.length;
    @ model static boolean follows(boolean[][] z, long[][] t, int[] from, int[] to, boolean addZeros, \bigint a, \bigint b) {
    @   return (t[a][b] == 0 || lists(from, to, a, b))
    @     && Paper.edge(z, t, a, b) == (lists(from, to, a, b) || addZeros && a < b && !lists(from, to, b, a)); } @*/

  // (z, t) is the digraph of the list.
  /*@ requires areEdges(n, from, to, weight);
    @ model static boolean isListed(boolean[][] z, long[][] t, int n, int[] from, int[] to, long[] weight, boolean addZeros) {
    @   return Paper.isDigraph(z, t) && t.length == n
    @     && (\forall int i; 0 <= i && i < from.length; t[from[i] - 1][to[i] - 1] == weight[i])
    @     && (\forall int a, b; 0 <= a && a < n && 0 <= b && b < n; follows(z, t, from, to, addZeros, a, b)); } @*/

  // Definition 2.2 gives for w every edge of (z, t), with its weight.
  /*@ requires w != null && Paper.isSquare(z, t);
    @ model static boolean matchesEdges(long[] w, boolean[][] z, long[][] t) {
    @   return w.length == t.length && (\forall int a, b; 0 <= a && a < t.length && 0 <= b && b < t.length;
    @     Paper.edge(z, t, a, b) ==> w[a] < w[b] && t[a][b] == Paper.weight(w, a, b)); } @*/

  // w is an affine permutation, and its inversion graph has those edges.
  /*@ requires Paper.isSquare(z, t);
    @ model static boolean hasEdges(long[] w, boolean[][] z, long[][] t) {
    @   return Paper.isAffinePermutation(w) && matchesEdges(w, z, t); } @*/

  // A step from a to b gains the shifted weight s of an edge taken forward, and -(s + 1) of one taken backward.
  /*@ requires Paper.isSquare(z, t) && Paper.within(a, t.length) && Paper.within(b, t.length);
    @ model static \bigint gain(boolean[][] z, long[][] t, \bigint a, \bigint b) {
    @   return Paper.edge(z, t, a, b) ? Paper.shifted(t, a, b) : -1 - Paper.shifted(t, b, a); } @*/

  /*@ model static boolean areVertices(int[] cycle, int n) {
    @   return cycle != null && (\forall int i; 0 <= i && i < cycle.length; 1 <= cycle[i] && cycle[i] <= n); } @*/

  // The gain of the first few steps round the cycle.
  /*@ requires Paper.isSquare(z, t) && areVertices(cycle, t.length) && steps <= cycle.length;
    @ measured_by steps;
    @ model static \bigint gains(boolean[][] z, long[][] t, int[] cycle, \bigint steps) {
    @   return steps <= 0 ? 0 : gains(z, t, cycle, steps - 1)
    @     + gain(z, t, cycle[steps - 1] - 1, cycle[steps == cycle.length ? 0 : steps] - 1); } @*/

  // Each vertex is joined to the next, and the last to the first, and the gain is not negative. No window allows that.
  /*@ requires Paper.isSquare(z, t);
    @ model static boolean isCycle(int[] cycle, boolean[][] z, long[][] t) {
    @   return areVertices(cycle, t.length) && 1 <= cycle.length && cycle.length <= t.length
    @     && (\forall int i, j; 0 <= i && i < cycle.length && 0 <= j && j < cycle.length
    @         && (j == i + 1 || j + cycle.length == i + 1);
    @       Paper.edge(z, t, cycle[i] - 1, cycle[j] - 1) || Paper.edge(z, t, cycle[j] - 1, cycle[i] - 1))
    @     && gains(z, t, cycle, cycle.length) >= 0; } @*/
}
