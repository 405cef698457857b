package org.affineinv.core;

/** Terms that only lemmas and the contracts of inner steps use. OpenJML has no \sum or \num_of. */
public /*@ nullable_by_default @*/ final class Tallies {
  // How many of the first i entries are below v.
  /*+KeY@ public model static \bigint count(int[] x, \bigint i, \bigint v) {
    @   return i <= 0 ? 0 : count(x, i - 1, v) + (x[i - 1] < v ? 1 : 0); } @*/

  // The sum of those entries.
  /*+KeY@ public model static \bigint total(int[] x, \bigint i, \bigint v) {
    @   return i <= 0 ? 0 : total(x, i - 1, v) + (x[i - 1] < v ? x[i - 1] : 0); } @*/

  // The first n entries are 0, ..., n - 1 in some order.
  /*+KeY@ public model static boolean isRanking(int[] r, \bigint n) {
    @   return r != null && 0 <= n && n <= r.length
    @     && (\forall int a; 0 <= a && a < n; 0 <= r[a] && r[a] < n)
    @     && (\forall int a, b; 0 <= a && a < b && b < n; r[a] != r[b]); } @*/

  // How the floor and residue of d = y - x follow from those of x and y.
  /*+KeY@ public model static boolean borrows(\bigint d, \bigint x, \bigint y, int n) {
    @   return Paper.floor(d, n)
    @       == Paper.floor(y, n) - Paper.floor(x, n) - (Paper.residue(x, n) > Paper.residue(y, n) ? 1 : 0)
    @     && Paper.residue(d, n)
    @       == Paper.residue(y, n) - Paper.residue(x, n) + (Paper.residue(x, n) > Paper.residue(y, n) ? n : 0)
    @     && (Paper.floor(d, n) >= 0) == (d >= 0)
    @     && Paper.within(Paper.residue(x, n), n) && Paper.within(Paper.residue(y, n), n); } @*/

  /*+KeY@ public model static \bigint min(\bigint x, \bigint y) { return x < y ? x : y; } @*/

  // Here b is a + 1. Written so, the provers would go on from sums[a + 1] to sums[a + 2] for ever.
  /*+KeY@ public model static boolean arePartialSums(long[] sums, long[] x) {
    @   return sums != null && sums.length == x.length + 1 && sums[0] == 0
    @     && (\forall int a, b; 0 <= a && a < b && b <= a + 1 && b <= x.length; sums[b] == sums[a] + x[a]); } @*/

  /*+KeY@ public model static boolean areLevels(long[] level, long[][] k) {
    @   return level != null && level.length == k.length && level[0] == 0
    @     && (\forall int a; 1 <= a && a < k.length; level[a] == k[a][0]); } @*/

  // The recogniser's invariant: levels and ranks give the signed weights among the first c vertices.
  /*+KeY@ public model static boolean explain(long[] level, int[] rank, long[][] k, \bigint c) {
    @   return isRanking(rank, c) && rank[0] == 0 && (\forall int a, b; 0 <= a && a < b && b < c;
    @     k[b][a] == level[b] - level[a] - (rank[a] > rank[b] ? 1 : 0)); } @*/

  // The columns first, ..., end - 1 of t, down to row end - 1, in rows of SignedWeights.STRIP entries.
  /*+KeY@ public model static boolean isStrip(long[] strip, long[][] t, int first, int end) {
    @   return strip != null && strip.length == 56 * t.length
    @     && (\forall int a, b; 0 <= a && a < end && first <= b && b < end; strip[56 * a + b - first] == t[a][b]); } @*/

  // Rows first, ..., end - 1 of k are the signed weights of t, and have no loop and no two-way edge behind them.
  /*+KeY@ public model static boolean hasRows(long[][] k, long[][] t, int first, int end) {
    @   return k != null && end <= k.length && (\forall int b; first <= b && b < end; k[b] != null && k[b].length == b)
    @     && (\forall int a, b; 0 <= a && a <= b && first <= b && b < end;
    @       (t[a][b] == 0 || t[b][a] == 0) && (a == b || k[b][a] == t[a][b] - t[b][a])); } @*/

  // The rows of an n by n table of cells do not overlap.
  /*+KeY@ public model static boolean areRowStarts(int[] start, int n) {
    @   return n >= 0 && start != null && start.length == n + 1
    @     && (\forall int b; 0 <= b && b <= n; 0 <= start[b] && start[b] <= 10000 * b)
    @     && (\forall int b, c; 0 <= b && b < c && c <= n; start[b] + n <= start[c]); } @*/

  // Each item is in one of the cells, at a depth that is cut off just above the number of items.
  /*+KeY@ public model static boolean areItems(int[] cell, int[] depth, int cells) {
    @   return cells >= 0 && cell != null && depth != null
    @     && cell.length == depth.length && cell.length <= Limits.MAX_PAIRS
    @     && (\forall int i; 0 <= i && i < cell.length; 0 <= cell[i] && cell[i] < cells)
    @     && (\forall int i; 0 <= i && i < cell.length; 0 <= depth[i] && depth[i] <= cell.length + 1); } @*/

  // top[c] is one more than the largest depth in cell c among the first m items.
  /*+KeY@ public model static boolean areTops(int[] top, int[] cell, int[] depth, int m) {
    @   return (\forall int i; 0 <= i && i < m; depth[i] < top[cell[i]])
    @     && (\forall int c; 0 <= c && c < top.length; 0 <= top[c] && top[c] <= cell.length + 2)
    @     && (\forall \bigint c, j; 0 <= c && c < top.length && Paper.within(j, top[c]);
    @       (\exists int i; 0 <= i && i < m; cell[i] == c && depth[i] >= j)); } @*/

  // The first m pairs pass Step 1(a), and are the first m items.
  /*+KeY@ public model static boolean classifies(int[] cell, int[] depth, int m, int[] start, int n, long[] xs, long[] ys) {
    @   return cell != null && depth != null && cell.length == xs.length && depth.length == xs.length
    @     && (\forall int i; 0 <= i && i < m; Paper.vertex(xs[i], n) != Paper.vertex(ys[i], n)
    @       && 0 <= Paper.vertex(xs[i], n) && Paper.vertex(xs[i], n) < n
    @       && 0 <= Paper.vertex(ys[i], n) && Paper.vertex(ys[i], n) < n
    @       && cell[i] == start[Paper.vertex(ys[i], n)] + Paper.vertex(xs[i], n)
    @       && 0 <= depth[i] && depth[i] == min(Paper.floor(ys[i] - xs[i], n), xs.length + 1)); } @*/

  // ---- OpenJML's copy of the definitions above. Stop reading here: the build checks that the text is the same.

  /*-KeY@ public normal_behavior requires x != null && 0 <= i && i <= x.length;
    @ ensures \result == (
    @   i <= 0 ? 0 : count(x, i - 1, v) + (x[i - 1] < v ? 1 : 0));
    @ public model static pure \bigint count(int[] x, \bigint i, \bigint v) {
    @   ghost \bigint result =
    @   i <= 0 ? 0 : count(x, i - 1, v) + (x[i - 1] < v ? 1 : 0);
    @   return result; } @*/

  /*-KeY@ public normal_behavior requires x != null && 0 <= i && i <= x.length;
    @ ensures \result == (
    @   i <= 0 ? 0 : total(x, i - 1, v) + (x[i - 1] < v ? x[i - 1] : 0));
    @ public model static pure \bigint total(int[] x, \bigint i, \bigint v) {
    @   ghost \bigint result =
    @   i <= 0 ? 0 : total(x, i - 1, v) + (x[i - 1] < v ? x[i - 1] : 0);
    @   return result; } @*/

  /*-KeY@ public normal_behavior
    @ ensures \result == (
    @   r != null && 0 <= n && n <= r.length
    @     && (\forall int a; 0 <= a && a < n; 0 <= r[a] && r[a] < n)
    @     && (\forall int a, b; 0 <= a && a < b && b < n; r[a] != r[b]));
    @ public model static pure boolean isRanking(int[] r, \bigint n) {
    @   ghost boolean result =
    @   r != null && 0 <= n && n <= r.length
    @     && (\forall int a; 0 <= a && a < n; 0 <= r[a] && r[a] < n)
    @     && (\forall int a, b; 0 <= a && a < b && b < n; r[a] != r[b]);
    @   return result; } @*/

  /*-KeY@ public normal_behavior requires n > 0;
    @ ensures \result == (
    @   Paper.floor(d, n)
    @       == Paper.floor(y, n) - Paper.floor(x, n) - (Paper.residue(x, n) > Paper.residue(y, n) ? 1 : 0)
    @     && Paper.residue(d, n)
    @       == Paper.residue(y, n) - Paper.residue(x, n) + (Paper.residue(x, n) > Paper.residue(y, n) ? n : 0)
    @     && (Paper.floor(d, n) >= 0) == (d >= 0)
    @     && Paper.within(Paper.residue(x, n), n) && Paper.within(Paper.residue(y, n), n));
    @ public heap_free model static pure boolean borrows(\bigint d, \bigint x, \bigint y, int n) {
    @   ghost boolean result =
    @   Paper.floor(d, n)
    @       == Paper.floor(y, n) - Paper.floor(x, n) - (Paper.residue(x, n) > Paper.residue(y, n) ? 1 : 0)
    @     && Paper.residue(d, n)
    @       == Paper.residue(y, n) - Paper.residue(x, n) + (Paper.residue(x, n) > Paper.residue(y, n) ? n : 0)
    @     && (Paper.floor(d, n) >= 0) == (d >= 0)
    @     && Paper.within(Paper.residue(x, n), n) && Paper.within(Paper.residue(y, n), n);
    @   return result; } @*/

  /*-KeY@ public normal_behavior
    @ ensures \result == (
    @   x < y ? x : y);
    @ public heap_free model static pure \bigint min(\bigint x, \bigint y) {
    @   ghost \bigint result =
    @   x < y ? x : y;
    @   return result; } @*/

  /*-KeY@ public normal_behavior requires x != null;
    @ ensures \result == (
    @   sums != null && sums.length == x.length + 1 && sums[0] == 0
    @     && (\forall int a, b; 0 <= a && a < b && b <= a + 1 && b <= x.length; sums[b] == sums[a] + x[a]));
    @ public model static pure boolean arePartialSums(long[] sums, long[] x) {
    @   ghost boolean result =
    @   sums != null && sums.length == x.length + 1 && sums[0] == 0
    @     && (\forall int a, b; 0 <= a && a < b && b <= a + 1 && b <= x.length; sums[b] == sums[a] + x[a]);
    @   return result; } @*/

  /*-KeY@ public normal_behavior requires Encoding.isTable(k);
    @ ensures \result == (
    @   level != null && level.length == k.length && level[0] == 0
    @     && (\forall int a; 1 <= a && a < k.length; level[a] == k[a][0]));
    @ public model static pure boolean areLevels(long[] level, long[][] k) {
    @   ghost boolean result =
    @   level != null && level.length == k.length && level[0] == 0
    @     && (\forall int a; 1 <= a && a < k.length; level[a] == k[a][0]);
    @   return result; } @*/

  /*-KeY@ public normal_behavior
    @ requires Encoding.isTable(k) && level != null && level.length == k.length && 1 <= c && c <= k.length;
    @ ensures \result == (
    @   isRanking(rank, c) && rank[0] == 0 && (\forall int a, b; 0 <= a && a < b && b < c;
    @     k[b][a] == level[b] - level[a] - (rank[a] > rank[b] ? 1 : 0)));
    @ public model static pure boolean explain(long[] level, int[] rank, long[][] k, \bigint c) {
    @   ghost boolean result =
    @   isRanking(rank, c) && rank[0] == 0 && (\forall int a, b; 0 <= a && a < b && b < c;
    @     k[b][a] == level[b] - level[a] - (rank[a] > rank[b] ? 1 : 0));
    @   return result; } @*/

  /*-KeY@ public normal_behavior requires Paper.isMatrix(t) && 0 <= first && end <= t.length && end <= first + 56;
    @ ensures \result == (
    @   strip != null && strip.length == 56 * t.length
    @     && (\forall int a, b; 0 <= a && a < end && first <= b && b < end; strip[56 * a + b - first] == t[a][b]));
    @ public model static pure boolean isStrip(long[] strip, long[][] t, int first, int end) {
    @   ghost boolean result =
    @   strip != null && strip.length == 56 * t.length
    @     && (\forall int a, b; 0 <= a && a < end && first <= b && b < end; strip[56 * a + b - first] == t[a][b]);
    @   return result; } @*/

  /*-KeY@ public normal_behavior requires Paper.isMatrix(t) && 0 <= first && end <= t.length;
    @ ensures \result == (
    @   k != null && end <= k.length && (\forall int b; first <= b && b < end; k[b] != null && k[b].length == b)
    @     && (\forall int a, b; 0 <= a && a <= b && first <= b && b < end;
    @       (t[a][b] == 0 || t[b][a] == 0) && (a == b || k[b][a] == t[a][b] - t[b][a])));
    @ public model static pure boolean hasRows(long[][] k, long[][] t, int first, int end) {
    @   ghost boolean result =
    @   k != null && end <= k.length && (\forall int b; first <= b && b < end; k[b] != null && k[b].length == b)
    @     && (\forall int a, b; 0 <= a && a <= b && first <= b && b < end;
    @       (t[a][b] == 0 || t[b][a] == 0) && (a == b || k[b][a] == t[a][b] - t[b][a]));
    @   return result; } @*/

  /*-KeY@ public normal_behavior
    @ ensures \result == (
    @   n >= 0 && start != null && start.length == n + 1
    @     && (\forall int b; 0 <= b && b <= n; 0 <= start[b] && start[b] <= 10000 * b)
    @     && (\forall int b, c; 0 <= b && b < c && c <= n; start[b] + n <= start[c]));
    @ public model static pure boolean areRowStarts(int[] start, int n) {
    @   ghost boolean result =
    @   n >= 0 && start != null && start.length == n + 1
    @     && (\forall int b; 0 <= b && b <= n; 0 <= start[b] && start[b] <= 10000 * b)
    @     && (\forall int b, c; 0 <= b && b < c && c <= n; start[b] + n <= start[c]);
    @   return result; } @*/

  /*-KeY@ public normal_behavior
    @ ensures \result == (
    @   cells >= 0 && cell != null && depth != null
    @     && cell.length == depth.length && cell.length <= Limits.MAX_PAIRS
    @     && (\forall int i; 0 <= i && i < cell.length; 0 <= cell[i] && cell[i] < cells)
    @     && (\forall int i; 0 <= i && i < cell.length; 0 <= depth[i] && depth[i] <= cell.length + 1));
    @ public model static pure boolean areItems(int[] cell, int[] depth, int cells) {
    @   ghost boolean result =
    @   cells >= 0 && cell != null && depth != null
    @     && cell.length == depth.length && cell.length <= Limits.MAX_PAIRS
    @     && (\forall int i; 0 <= i && i < cell.length; 0 <= cell[i] && cell[i] < cells)
    @     && (\forall int i; 0 <= i && i < cell.length; 0 <= depth[i] && depth[i] <= cell.length + 1);
    @   return result; } @*/

  /*-KeY@ public normal_behavior
    @ requires top != null && areItems(cell, depth, top.length) && 0 <= m && m <= cell.length;
    @ ensures \result == (
    @   (\forall int i; 0 <= i && i < m; depth[i] < top[cell[i]])
    @     && (\forall int c; 0 <= c && c < top.length; 0 <= top[c] && top[c] <= cell.length + 2)
    @     && (\forall \bigint c, j; 0 <= c && c < top.length && Paper.within(j, top[c]);
    @       (\exists int i; 0 <= i && i < m; cell[i] == c && depth[i] >= j)));
    @ public model static pure boolean areTops(int[] top, int[] cell, int[] depth, int m) {
    @   ghost boolean result =
    @   (\forall int i; 0 <= i && i < m; depth[i] < top[cell[i]])
    @     && (\forall int c; 0 <= c && c < top.length; 0 <= top[c] && top[c] <= cell.length + 2)
    @     && (\forall \bigint c, j; 0 <= c && c < top.length && Paper.within(j, top[c]);
    @       (\exists int i; 0 <= i && i < m; cell[i] == c && depth[i] >= j));
    @   return result; } @*/

  /*-KeY@ public normal_behavior
    @ requires Paper.isPairList(n, xs, ys) && areRowStarts(start, n) && 0 <= m && m <= xs.length;
    @ ensures \result == (
    @   cell != null && depth != null && cell.length == xs.length && depth.length == xs.length
    @     && (\forall int i; 0 <= i && i < m; Paper.vertex(xs[i], n) != Paper.vertex(ys[i], n)
    @       && 0 <= Paper.vertex(xs[i], n) && Paper.vertex(xs[i], n) < n
    @       && 0 <= Paper.vertex(ys[i], n) && Paper.vertex(ys[i], n) < n
    @       && cell[i] == start[Paper.vertex(ys[i], n)] + Paper.vertex(xs[i], n)
    @       && 0 <= depth[i] && depth[i] == min(Paper.floor(ys[i] - xs[i], n), xs.length + 1)));
    @ public model static pure boolean classifies(int[] cell, int[] depth, int m, int[] start, int n, long[] xs, long[] ys) {
    @   ghost boolean result =
    @   cell != null && depth != null && cell.length == xs.length && depth.length == xs.length
    @     && (\forall int i; 0 <= i && i < m; Paper.vertex(xs[i], n) != Paper.vertex(ys[i], n)
    @       && 0 <= Paper.vertex(xs[i], n) && Paper.vertex(xs[i], n) < n
    @       && 0 <= Paper.vertex(ys[i], n) && Paper.vertex(ys[i], n) < n
    @       && cell[i] == start[Paper.vertex(ys[i], n)] + Paper.vertex(xs[i], n)
    @       && 0 <= depth[i] && depth[i] == min(Paper.floor(ys[i] - xs[i], n), xs.length + 1));
    @   return result; } @*/
}
