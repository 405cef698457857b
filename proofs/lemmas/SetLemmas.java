package org.affineinv.core;

/** Between sets of pairs, residue strings and inversions. */
public /*@ nullable_by_default @*/ final class SetLemmas {
  // What the core gives for a set: a certificate on pairs, or the answer for its candidate.
  /*@ requires Paper.isPairList(n, xs, ys);
    @ model static boolean answers(Outcome o, int n, long[] xs, long[] ys) {
    @   return Outcome.isOne(o) && o.fault == null
    @     && (o.matrix == null ==> o.window == null && Refutation.refutesSet(o.certificate, n, xs, ys))
    @     && (o.matrix != null ==> Paper.isCandidate(o.matrix, n, xs, ys) && o.zeros == null
    @       && GraphLemmas.answers(o, o.zeros, o.matrix)); } @*/

  // The first m pairs pass Step 1(a), and are the first m items.
  /*@ requires Paper.isPairList(n, xs, ys) && CellLemmas.areRowStarts(start, n) && 0 <= m && m <= xs.length;
    @ model static boolean classifies(int[] cell, int[] depth, int m, int[] start, int n, long[] xs, long[] ys) {
    @   return cell != null && depth != null && cell.length == xs.length && depth.length == xs.length
    @     && (\forall int i; 0 <= i && i < m; Paper.vertex(xs[i], n) != Paper.vertex(ys[i], n)
    @       && 0 <= Paper.vertex(xs[i], n) && Paper.vertex(xs[i], n) < n
    @       && 0 <= Paper.vertex(ys[i], n) && Paper.vertex(ys[i], n) < n
    @       && cell[i] == start[Paper.vertex(ys[i], n)] + Paper.vertex(xs[i], n)
    @       && 0 <= depth[i] && depth[i] == CellLemmas.min(Paper.floor(ys[i] - xs[i], n), xs.length + 1)); } @*/

  // A class modulo (n, n) is given by its two residues and its depth.
  /*@ normal_behavior requires n > 0;
    @ ensures \result && (Paper.vertex(u, n) == Paper.vertex(x, n) ==> (v - u == y - x)
    @   == (Paper.vertex(v, n) == Paper.vertex(y, n) && Paper.floor(v - u, n) == Paper.floor(y - x, n)));
    @ model static boolean sameClass(int n, \bigint u, \bigint v, \bigint x, \bigint y) {
    @   return FloorLemmas.difference(u - 1, v - 1, n) && FloorLemmas.difference(x - 1, y - 1, n)
    @     && FloorLemmas.division(v - u, n) && FloorLemmas.division(y - x, n); } @*/

  /*@ normal_behavior requires Paper.isPairList(n, xs, ys) && 0 <= m && m <= xs.length;
    @ ensures \result && (\forall int i; 0 <= i && i < m && Paper.vertex(xs[i], n) == Paper.vertex(x, n);
    @   (ys[i] - xs[i] == y - x)
    @     == (Paper.vertex(ys[i], n) == Paper.vertex(y, n) && Paper.floor(ys[i] - xs[i], n) == Paper.floor(y - x, n)));
    @ measured_by m;
    @ model static boolean sameClasses(int n, long[] xs, long[] ys, \bigint x, \bigint y, \bigint m) {
    @   return m == 0 || sameClasses(n, xs, ys, x, y, m - 1) && sameClass(n, xs[m - 1], ys[m - 1], x, y); } @*/

  /*@ normal_behavior requires Paper.isPairList(n, xs, ys);
    @ ensures \result && Paper.contains(n, xs, ys, x, y)
    @   == Paper.inString(n, xs, ys, Paper.vertex(x, n), Paper.vertex(y, n), Paper.floor(y - x, n));
    @ model static boolean byString(int n, long[] xs, long[] ys, \bigint x, \bigint y) {
    @   return sameClasses(n, xs, ys, x, y, xs.length); } @*/

  /*@ normal_behavior requires Paper.isPairList(n, xs, ys) && Paper.isCandidate(t, n, xs, ys);
    @ requires Paper.within(a, n) && Paper.within(b, n);
    @ ensures \result && Paper.inString(n, xs, ys, a, b, j) == Paper.within(j, t[b][a]);
    @ model static boolean depth(long[][] t, int n, long[] xs, long[] ys, \bigint a, \bigint b, \bigint j) { return true; } @*/

  // The pair at depth j in the string of (x, y).
  /*@ normal_behavior requires n > 0;
    @ ensures \result && Paper.floor(Paper.residue(y - x, n) + n * j, n) == j;
    @ ensures Paper.vertex(x + Paper.residue(y - x, n) + n * j, n) == Paper.vertex(y, n);
    @ ensures Paper.vertex(x, n) != Paper.vertex(y, n) && Paper.within(j, Paper.floor(y - x, n))
    @   ==> 0 < Paper.residue(y - x, n) && 0 <= n * j && Paper.residue(y - x, n) + n * j < y - x;
    @ model static boolean member(int n, \bigint x, \bigint y, \bigint j) {
    @   return FloorLemmas.division(y - x, n) && FloorLemmas.difference(x - 1, y - 1, n)
    @     && FloorLemmas.unique(Paper.residue(y - x, n) + n * j, n, j, Paper.residue(y - x, n))
    @     && FloorLemmas.difference(x - 1, x + Paper.residue(y - x, n) + n * j - 1, n)
    @     && FloorLemmas.monotone(n, -1, j) && FloorLemmas.monotone(n, j, Paper.floor(y - x, n)); } @*/

  // Cells without gaps are the residue strings.
  /*@ normal_behavior requires Paper.isPairList(n, xs, ys) && CellLemmas.areRowStarts(start, n);
    @ requires top != null && top.length == start[n] && CellLemmas.areItems(cell, depth, top.length);
    @ requires classifies(cell, depth, xs.length, start, n, xs, ys);
    @ requires CellLemmas.areTops(top, cell, depth, cell.length);
    @ requires (\forall int c; 0 <= c && c < top.length; top[c] <= cell.length);
    @ requires (\forall \bigint c, j; 0 <= c && c < top.length && Paper.within(j, top[c]);
    @   (\exists int i; 0 <= i && i < cell.length; cell[i] == c && depth[i] == j));
    @ requires Paper.isMatrix(t) && t.length == n;
    @ requires (\forall int b, a; 0 <= b && b < n && 0 <= a && a < n; t[b][a] == top[start[b] + a]);
    @ ensures \result && Paper.isCandidate(t, n, xs, ys);
    @ model static boolean candidate(
    @     long[][] t, int n, long[] xs, long[] ys, int[] start, int[] cell, int[] depth, int[] top) {
    @   return FloorLemmas.limit(n); } @*/
}
