package org.affineinv.core;

/**
 * The paper's definitions. Vertices count from 0 in this file, so vertex a is the paper's a + 1, and n is the length of
 * the array at hand. README.md in this folder explains the notation.
 */
public /*@ nullable_by_default @*/ final class Paper {
  // Division that rounds down, where JML's rounds toward 0, and its remainder.
  /*@ requires n > 0;
    @ model static \bigint floor(\bigint x, int n) {
    @   return x >= 0 ? x / n : -1 - (-1 - x) / n; } @*/

  /*@ requires n > 0;
    @ model static \bigint residue(\bigint x, int n) { return x - n * floor(x, n); } @*/

  /*@ model static \bigint abs(\bigint x) { return x < 0 ? -x : x; } @*/

  // a is one of 0, ..., n - 1.
  /*@ model static boolean within(\bigint a, \bigint n) { return 0 <= a && a < n; } @*/

  /*@ model static boolean isZeroOrOne(\bigint x) { return x == 0 || x == 1; } @*/

  // Section 1. A weighted digraph is a pair (z, t). The adjacency matrix t holds the weights. It cannot tell an edge of
  // weight 0 from no edge, so z[a][b] marks those edges. z may be null, which means the rule of Remark 2.3: a pair with
  // no weight in either direction has an edge of weight 0, from its smaller vertex to its larger.

  /*@ model static boolean isMatrix(long[][] t) {
    @   return t != null && 1 <= t.length && t.length <= Limits.MAX_N
    @     && (\forall int a; 0 <= a && a < t.length; t[a] != null && t[a].length == t.length); } @*/

  /*@ model static boolean isSquare(boolean[][] z, long[][] t) {
    @   return isMatrix(t) && (z == null || z.length == t.length
    @     && (\forall int a; 0 <= a && a < t.length; z[a] != null && z[a].length == t.length)); } @*/

  // A weight is not negative, and n (weight + 1) <= 2^60.
  /*@ requires n > 0;
    @ model static boolean isWeight(\bigint x, int n) { return 0 <= x && x < floor(Limits.MAX_SIZE, n); } @*/

  /*@ model static boolean hasWeights(long[][] t) {
    @   return isMatrix(t) && (\forall int a, b; 0 <= a && a < t.length && 0 <= b && b < t.length;
    @     isWeight(t[a][b], t.length)); } @*/

  /*@ model static boolean isDigraph(boolean[][] z, long[][] t) {
    @   return isSquare(z, t) && hasWeights(t); } @*/

  // There is an edge a -> b.
  /*@ requires isSquare(z, t) && within(a, t.length) && within(b, t.length);
    @ model static boolean edge(boolean[][] z, long[][] t, \bigint a, \bigint b) {
    @   return t[a][b] > 0 || z != null && z[a][b] || z == null && a < b && t[b][a] == 0; } @*/

  // Equation 1.1, the shifted weight.
  /*@ requires t != null && within(a, t.length) && t[a] != null && within(b, t[a].length);
    @ model static \bigint shifted(long[][] t, \bigint a, \bigint b) {
    @   return a <= b ? (\bigint) t[a][b] : t[a][b] - 1; } @*/

  /*@ requires isSquare(z, t);
    @ model static boolean isTournament(boolean[][] z, long[][] t) {
    @   return (\forall int a; 0 <= a && a < t.length; !edge(z, t, a, a))
    @     && (\forall int a, b; 0 <= a && a < b && b < t.length; edge(z, t, a, b) != edge(z, t, b, a)); } @*/

  /*@ requires isSquare(z, t);
    @ model static boolean zeroWeightCondition(boolean[][] z, long[][] t) {
    @   return (\forall int a, b; 0 <= a && a < b && b < t.length;
    @     t[a][b] == 0 && t[b][a] == 0 ==> edge(z, t, a, b)); } @*/

  // Equation 1.2 on one path a -> b -> c, and on all of them.
  /*@ requires isSquare(z, t) && within(a, t.length) && within(b, t.length) && within(c, t.length);
    @ model static boolean triangleHolds(boolean[][] z, long[][] t, \bigint a, \bigint b, \bigint c) {
    @   return edge(z, t, a, b) && edge(z, t, b, c)
    @     ==> isZeroOrOne(shifted(t, a, c) - shifted(t, a, b) - shifted(t, b, c)); } @*/

  /*@ requires isSquare(z, t);
    @ model static boolean triangleCondition(boolean[][] z, long[][] t) {
    @   return (\forall int a, b, c; 0 <= a && a < t.length && 0 <= b && b < t.length
    @     && 0 <= c && c < t.length; triangleHolds(z, t, a, b, c)); } @*/

  // The first two conditions of Theorem 1.1, which look at pairs of vertices, and all three.
  /*@ requires isSquare(z, t);
    @ model static boolean pairConditions(boolean[][] z, long[][] t) {
    @   return isTournament(z, t) && zeroWeightCondition(z, t); } @*/

  /*@ requires isSquare(z, t);
    @ model static boolean threeConditions(boolean[][] z, long[][] t) {
    @   return pairConditions(z, t) && triangleCondition(z, t); } @*/

  // Section 2. An affine permutation is its window w.

  // The sum of the first count entries. Named sum, it could not be told from KeY's own sum in a saved proof.
  /*@ requires w != null && 0 <= count && count <= w.length;
    @ measured_by count;
    @ model static \bigint sumOfFirst(long[] w, \bigint count) {
    @   return count <= 0 ? 0 : sumOfFirst(w, count - 1) + w[count - 1]; } @*/

  /*@ model static boolean distinctResidues(long[] w) {
    @   return w != null && w.length >= 1 && (\forall int a, b; 0 <= a && a < b && b < w.length;
    @     residue(w[a], w.length) != residue(w[b], w.length)); } @*/

  /*@ model static boolean isAffinePermutation(long[] w) {
    @   return distinctResidues(w) && 2 * sumOfFirst(w, w.length) == w.length * (w.length + 1); } @*/

  // The numbers are within our limit.
  /*@ model static boolean areEntries(long[] x) {
    @   return x != null && (\forall int i; 0 <= i && i < x.length; abs(x[i]) <= Limits.MAX_ENTRY); } @*/

  // Definition 2.2: the entry t_w(a, b) of the adjacency matrix of G_w.
  /*@ requires w != null && within(a, w.length) && within(b, w.length);
    @ model static \bigint weight(long[] w, \bigint a, \bigint b) {
    @   return w[a] < w[b] ? abs(floor(a < b ? w[b] - w[a] : w[a] - w[b], w.length)) : 0; } @*/

  // The edges and weights are those that Definition 2.2 gives for w, whether or not w is an affine permutation.
  /*@ requires w != null && isSquare(z, t);
    @ model static boolean matchesGraph(long[] w, boolean[][] z, long[][] t) {
    @   return w.length == t.length && (\forall int a, b; 0 <= a && a < t.length && 0 <= b && b < t.length;
    @     edge(z, t, a, b) == (w[a] < w[b]) && t[a][b] == weight(w, a, b)); } @*/

  // w is an affine permutation, and its inversion graph G_w is (z, t).
  /*@ requires isSquare(z, t);
    @ model static boolean hasGraph(long[] w, boolean[][] z, long[][] t) {
    @   return isAffinePermutation(w) && matchesGraph(w, z, t); } @*/

  // The vertex that stands for the integer x: 1, n + 1, ... all have the vertex 0.
  /*@ requires n > 0;
    @ model static \bigint vertex(\bigint x, int n) { return residue(x - 1, n); } @*/

  // w(x) for any integer x, by periodicity.
  /*@ requires w != null && w.length > 0;
    @ model static \bigint value(long[] w, \bigint x) {
    @   return w[vertex(x, w.length)] + (x - 1 - vertex(x, w.length)); } @*/

  // A set R of pairs modulo (n, n) is a list of representatives (xs[i], ys[i]).
  /*@ model static boolean isPairList(int n, long[] xs, long[] ys) {
    @   return 1 <= n && n <= Limits.MAX_N && areEntries(xs) && areEntries(ys)
    @     && xs.length == ys.length && xs.length <= Limits.MAX_PAIRS; } @*/

  // (x, y) is in R.
  /*@ requires isPairList(n, xs, ys);
    @ model static boolean contains(int n, long[] xs, long[] ys, \bigint x, \bigint y) {
    @   return (\exists int i; 0 <= i && i < xs.length;
    @     vertex(xs[i], n) == vertex(x, n) && ys[i] - xs[i] == y - x); } @*/

  // R is the set that equation 2.1 gives for w, whether or not w is an affine permutation.
  /*@ requires w != null && isPairList(n, xs, ys);
    @ model static boolean matchesPairs(long[] w, int n, long[] xs, long[] ys) {
    @   return w.length == n && (\forall \bigint x, y; 1 <= x && x <= n;
    @     contains(n, xs, ys, x, y) == (x < y && value(w, x) > value(w, y))); } @*/

  // w is an affine permutation, and its inversion set Inv(w) is R.
  /*@ requires isPairList(n, xs, ys);
    @ model static boolean hasInversionSet(long[] w, int n, long[] xs, long[] ys) {
    @   return isAffinePermutation(w) && matchesPairs(w, n, xs, ys); } @*/

  // Step 1 of Theorem 3.7: j is in the residue string S(a, b).
  /*@ requires isPairList(n, xs, ys);
    @ model static boolean inString(int n, long[] xs, long[] ys, \bigint a, \bigint b, \bigint j) {
    @   return (\exists int i; 0 <= i && i < xs.length;
    @     vertex(xs[i], n) == a && vertex(ys[i], n) == b && floor(ys[i] - xs[i], n) == j); } @*/

  // t is the candidate of Step 2: no pair has equal residues, and each S(a, b) is {0, ..., t(b, a) - 1}. Where S(a, b) and
  // S(b, a) both have members, the paper stops here. We let t have an edge each way, which Step 3 then refuses.
  /*@ requires isPairList(n, xs, ys);
    @ model static boolean isCandidate(long[][] t, int n, long[] xs, long[] ys) {
    @   return hasWeights(t) && t.length == n
    @     && (\forall int i; 0 <= i && i < xs.length; vertex(xs[i], n) != vertex(ys[i], n))
    @     && (\forall \bigint a, b, j; 0 <= a && a < n && 0 <= b && b < n;
    @       inString(n, xs, ys, a, b, j) == within(j, t[b][a])); } @*/
}
