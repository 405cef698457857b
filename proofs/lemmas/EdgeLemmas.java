package org.affineinv.core;

/** A list of edges, and the table that gives the first edge in each cell. */
public /*@ nullable_by_default @*/ final class EdgeLemmas {
  /*@ requires Edges.areEdges(n, from, to, weight) && CellLemmas.areRowStarts(start, n);
    @ model static boolean areCells(int[] cell, int[] start, int n, int[] from, int[] to, long[] weight) {
    @   return cell != null && cell.length == from.length && (\forall int i; 0 <= i && i < cell.length;
    @     cell[i] == start[from[i] - 1] + to[i] - 1 && 0 <= cell[i] && cell[i] < start[n]); } @*/

  // owner[c] - 1 is the first of the first m edges that is in the cell c, or -1.
  /*@ requires cell != null && m <= cell.length;
    @ model static boolean areOwners(int[] owner, int[] cell, int m) {
    @   return owner != null && (\forall int i; 0 <= i && i < m;
    @       0 <= cell[i] && cell[i] < owner.length && 1 <= owner[cell[i]] && owner[cell[i]] <= i + 1)
    @     && (\forall int c; 0 <= c && c < owner.length;
    @       0 <= owner[c] && owner[c] <= m && (owner[c] > 0 ==> cell[owner[c] - 1] == c)); } @*/

  /*@ model static boolean areNumbers(int[] owner, int m) {
    @   return owner != null && (\forall int c; 0 <= c && c < owner.length; 0 <= owner[c] && owner[c] <= m); } @*/

  // A table of n by n cells, each with 0 or the number of one of m edges.
  /*@ model static boolean isTable(int[] owner, int[] start, int n, int m) {
    @   return 1 <= n && n <= Limits.MAX_N && CellLemmas.areRowStarts(start, n) && owner != null && owner.length == start[n]
    @     && areNumbers(owner, m); } @*/

  /*@ requires cell != null && areOwners(owner, cell, cell.length);
    @ model static boolean ownTheirCells(int[] owner, int[] cell) {
    @   return (\forall int i; 0 <= i && i < cell.length; owner[cell[i]] == i + 1); } @*/

  /*@ model static boolean isIndex(int[] owner, int[] cell, int[] start, int n, int[] from, int[] to, long[] weight) {
    @   return Edges.areEdges(n, from, to, weight) && isTable(owner, start, n, weight.length)
    @     && areCells(cell, start, n, from, to, weight) && areOwners(owner, cell, cell.length)
    @     && ownTheirCells(owner, cell); } @*/

  /*@ normal_behavior requires isIndex(owner, cell, start, n, from, to, weight);
    @ ensures \result && Edges.isEdgeList(n, from, to, weight);
    @ model static boolean distinct(int[] owner, int[] cell, int[] start, int n, int[] from, int[] to, long[] weight) {
    @   return true; } @*/

  /*@ requires weight != null && isTable(owner, start, n, weight.length);
    @ model static boolean isMatrixOf(long[][] t, int[] owner, int[] start, int n, long[] weight) {
    @   return Paper.isMatrix(t) && t.length == n && (\forall int a, b; 0 <= a && a < n && 0 <= b && b < n;
    @     t[a][b] == (owner[start[a] + b] == 0 ? 0 : weight[owner[start[a] + b] - 1])); } @*/

  /*@ requires CellLemmas.areRowStarts(start, n) && owner != null && owner.length == start[n];
    @ model static boolean areMarks(boolean[][] z, int[] owner, int[] start, int n, boolean addZeros) {
    @   return z != null && z.length == n && (\forall int a; 0 <= a && a < n; z[a] != null && z[a].length == n)
    @     && (\forall int a, b; 0 <= a && a < n && 0 <= b && b < n;
    @       z[a][b] == (owner[start[a] + b] > 0 || addZeros && a < b && owner[start[b] + a] == 0)); } @*/

  /*@ normal_behavior requires isIndex(owner, cell, start, n, from, to, weight) && Paper.within(a, n) && Paper.within(b, n);
    @ ensures \result && Paper.within(start[a] + b, owner.length) && Edges.lists(from, to, a, b) == (owner[start[a] + b] > 0);
    @ model static boolean owned(int[] owner, int[] cell, int[] start, int n, int[] from, int[] to, long[] weight,
    @     \bigint a, \bigint b) {
    @   return true; } @*/

  /*@ normal_behavior requires isIndex(owner, cell, start, n, from, to, weight) && isMatrixOf(t, owner, start, n, weight);
    @ ensures \result && Paper.hasWeights(t);
    @ ensures (\forall int i; 0 <= i && i < from.length; t[from[i] - 1][to[i] - 1] == weight[i]);
    @ model static boolean weights(long[][] t, int[] owner, int[] cell, int[] start, int n, int[] from, int[] to, long[] weight) {
    @   return FloorLemmas.limit(n); } @*/

  /*@ normal_behavior requires isIndex(owner, cell, start, n, from, to, weight) && isMatrixOf(t, owner, start, n, weight);
    @ requires areMarks(z, owner, start, n, addZeros) && Paper.within(a, n) && Paper.within(b, n);
    @ ensures \result && Edges.follows(z, t, from, to, addZeros, a, b);
    @ model static boolean edge(boolean[][] z, long[][] t, int[] owner, int[] cell, int[] start,
    @     int n, int[] from, int[] to, long[] weight, boolean addZeros, \bigint a, \bigint b) {
    @   return owned(owner, cell, start, n, from, to, weight, a, b) && owned(owner, cell, start, n, from, to, weight, b, a); } @*/

  /*@ normal_behavior requires isIndex(owner, cell, start, n, from, to, weight) && isMatrixOf(t, owner, start, n, weight);
    @ requires areMarks(z, owner, start, n, addZeros);
    @ ensures \result && Paper.isDigraph(z, t) && Edges.isListed(z, t, n, from, to, weight, addZeros);
    @ model static boolean listed(boolean[][] z, long[][] t, int[] owner, int[] cell, int[] start,
    @     int n, int[] from, int[] to, long[] weight, boolean addZeros) {
    @   return weights(t, owner, cell, start, n, from, to, weight) && (\forall int a, b; 0 <= a && a < n && 0 <= b && b < n;
    @     edge(z, t, owner, cell, start, n, from, to, weight, addZeros, a, b)
    @     && (edge(z, t, owner, cell, start, n, from, to, weight, addZeros, a, b)
    @       ==> Edges.follows(z, t, from, to, addZeros, a, b))); } @*/
}
