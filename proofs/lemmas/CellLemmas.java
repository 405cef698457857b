package org.affineinv.core;

/** A square table of cells in one array, and the items in them. */
public /*@ nullable_by_default @*/ final class CellLemmas {
  /*@ model static \bigint min(\bigint x, \bigint y) { return x < y ? x : y; } @*/

  // The rows of an n by n table of cells do not overlap.
  /*@ model static boolean areRowStarts(int[] start, int n) {
    @   return n >= 0 && start != null && start.length == n + 1
    @     && (\forall int b; 0 <= b && b <= n; 0 <= start[b] && start[b] <= 10000 * b)
    @     && (\forall int b, c; 0 <= b && b < c && c <= n; start[b] + n <= start[c]); } @*/

  // Each item is in one of the cells, at a depth that is cut off just above the number of items.
  /*@ model static boolean areItems(int[] cell, int[] depth, int cells) {
    @   return cells >= 0 && cell != null && depth != null
    @     && cell.length == depth.length && cell.length <= Limits.MAX_PAIRS
    @     && (\forall int i; 0 <= i && i < cell.length; 0 <= cell[i] && cell[i] < cells)
    @     && (\forall int i; 0 <= i && i < cell.length; 0 <= depth[i] && depth[i] <= cell.length + 1); } @*/

  // top[c] is one more than the largest depth in cell c among the first m items.
  /*@ requires top != null && areItems(cell, depth, top.length) && 0 <= m && m <= cell.length;
    @ model static boolean areTops(int[] top, int[] cell, int[] depth, int m) {
    @   return (\forall int i; 0 <= i && i < m; depth[i] < top[cell[i]])
    @     && (\forall int c; 0 <= c && c < top.length; 0 <= top[c] && top[c] <= cell.length + 2)
    @     && (\forall \bigint c, j; 0 <= c && c < top.length && Paper.within(j, top[c]);
    @       (\exists int i; 0 <= i && i < m; cell[i] == c && depth[i] >= j)); } @*/
}
