package org.affineinv.core;

/** Differences and sums of the entries of a window. */
public /*@ nullable_by_default @*/ final class WindowLemmas {
  /*@ normal_behavior requires w != null && 0 <= i && i <= w.length;
    @ ensures \result && Paper.sumOfFirst(w, i) == (i == 0 ? 0 : Paper.sumOfFirst(w, i - 1) + w[i - 1]);
    @ model static boolean sumStep(long[] w, \bigint i) { return true; } @*/

  /*@ normal_behavior requires w != null && Paper.within(b, w.length) && 0 <= i && i <= w.length;
    @ ensures \result && (\forall int a; 0 <= a && a < i;
    @   FloorLemmas.borrows(w[b] - w[a], w[a] - base, w[b] - base, w.length));
    @ measured_by i;
    @ model static boolean column(long[] w, \bigint base, \bigint b, \bigint i) {
    @   return i == 0 || column(w, base, b, i - 1) && FloorLemmas.difference(w[i - 1] - base, w[b] - base, w.length);
    @ } @*/

  // Every pair of entries borrows as it should, counted from any base.
  /*@ normal_behavior requires w != null && 0 <= j && j <= w.length;
    @ ensures \result && (\forall int a, b; 0 <= a && a < w.length && 0 <= b && b < j;
    @   FloorLemmas.borrows(w[b] - w[a], w[a] - base, w[b] - base, w.length));
    @ measured_by w.length + 1 + j;
    @ model static boolean columns(long[] w, \bigint base, \bigint j) {
    @   return j == 0 || columns(w, base, j - 1) && column(w, base, j - 1, w.length); } @*/

  // The weights of G_w determine its edges, as Remark 2.3 says.
  /*@ normal_behavior requires Paper.distinctResidues(w) && Paper.isMatrix(t) && t.length == w.length;
    @ requires (\forall int a, b; 0 <= a && a < t.length && 0 <= b && b < t.length; t[a][b] == Paper.weight(w, a, b));
    @ ensures \result && Paper.matchesGraph(w, (boolean[][]) null, t);
    @ model static boolean graph(long[] w, long[][] t) { return columns(w, 0, w.length); } @*/

  // Whether residues are distinct does not depend on the base.
  /*@ normal_behavior requires w != null && w.length >= 1;
    @ ensures \result && Paper.distinctResidues(w) == (\forall int a, b; 0 <= a && a < b && b < w.length;
    @   Paper.residue(w[a] - base, w.length) != Paper.residue(w[b] - base, w.length));
    @ model static boolean rebase(long[] w, \bigint base) {
    @   return columns(w, base, w.length) && columns(w, 0, w.length); } @*/

  /*@ normal_behavior requires u != null && v != null && u.length == v.length && 0 <= i && i <= u.length;
    @ ensures \result
    @   && ((\forall int a; 0 <= a && a < i; u[a] == v[a] + d) ==> Paper.sumOfFirst(u, i) == Paper.sumOfFirst(v, i) + i * d);
    @ measured_by i;
    @ model static boolean sumOfShift(long[] u, long[] v, \bigint d, \bigint i) {
    @   return sumStep(u, i) && sumStep(v, i) && (i == 0 || sumOfShift(u, v, d, i - 1)); } @*/

  // An affine permutation is no other one plus a constant.
  /*@ normal_behavior requires Paper.isAffinePermutation(u) && Paper.isAffinePermutation(v) && u.length == v.length;
    @ ensures \result && ((\forall int a; 0 <= a && a < u.length; u[a] - u[0] == v[a] - v[0]) ==> u[0] == v[0]);
    @ model static boolean noShift(long[] u, long[] v) {
    @   return sumOfShift(u, v, (\bigint) u[0] - v[0], u.length)
    @     && FloorLemmas.monotone(u.length, u[0], v[0]) && FloorLemmas.monotone(u.length, v[0], u[0]); } @*/
}
