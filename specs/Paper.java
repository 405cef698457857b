package org.affineinv.core;

/**
 * The paper's definitions. Vertices count from 0, so vertex a is the paper's a + 1, and n is the length
 * of the array at hand. Arithmetic in JML is over the unbounded integers.
 */
public /*@ nullable_by_default @*/ final class Paper {
  // Floor and residue. Other classes know them only through `division`.

  /*+KeY@ public model static \bigint floor(\bigint x, int n) {
    @   return x >= 0 ? x / n : -1 - (-1 - x) / n; } @*/

  /*+KeY@ public model static int residue(\bigint x, int n) { return (int) (x - n * floor(x, n)); } @*/

  /*@ public normal_behavior requires n > 0;
    @ ensures \result && x == n * floor(x, n) + residue(x, n) && 0 <= residue(x, n) && residue(x, n) < n;
    @ public model static pure boolean division(\bigint x, int n) { return true; } @*/

  // Section 1. A weighted digraph is its adjacency matrix t, and z, which marks its edges of weight 0.
  // With z == null they are those of Remark 2.3: upward, wherever a pair has no weight.

  /*+KeY@ public model static boolean isMatrix(long[][] t) {
    @   return t != null && 1 <= t.length && t.length <= Limits.MAX_N
    @     && (\forall int a; 0 <= a && a < t.length; t[a] != null && t[a].length == t.length); } @*/

  /*+KeY@ public model static boolean isSquare(boolean[][] z, long[][] t) {
    @   return isMatrix(t) && (z == null || z.length == t.length
    @     && (\forall int a; 0 <= a && a < t.length; z[a] != null && z[a].length == t.length)); } @*/

  // Weights are not negative, and n (weight + 1) <= 2^60.
  /*+KeY@ public model static boolean hasWeights(long[][] t) {
    @   return isMatrix(t) && (\forall int a, b; 0 <= a && a < t.length && 0 <= b && b < t.length;
    @     0 <= t[a][b] && t[a][b] < floor(Limits.MAX_SIZE, t.length)); } @*/

  /*+KeY@ public model static boolean isDigraph(boolean[][] z, long[][] t) {
    @   return isSquare(z, t) && hasWeights(t); } @*/

  /*+KeY@ public model static boolean within(\bigint a, \bigint n) { return 0 <= a && a < n; } @*/

  /*+KeY@ public model static boolean edge(boolean[][] z, long[][] t, int a, int b) {
    @   return t[a][b] > 0 || z != null && z[a][b] || z == null && a < b && t[b][a] == 0; } @*/

  // Equation 1.1.
  /*+KeY@ public model static \bigint shifted(long[][] t, int a, int b) {
    @   return a <= b ? (\bigint) t[a][b] : t[a][b] - 1; } @*/

  /*+KeY@ public model static boolean isTournament(boolean[][] z, long[][] t) {
    @   return (\forall int a; 0 <= a && a < t.length; !edge(z, t, a, a))
    @     && (\forall int a, b; 0 <= a && a < b && b < t.length; edge(z, t, a, b) != edge(z, t, b, a)); } @*/

  /*+KeY@ public model static boolean zeroWeightCondition(boolean[][] z, long[][] t) {
    @   return (\forall int a, b; 0 <= a && a < b && b < t.length;
    @     t[a][b] == 0 && t[b][a] == 0 ==> edge(z, t, a, b)); } @*/

  // Equation 1.2 on one path a -> b -> c, and on all of them.
  /*+KeY@ public model static boolean triangleHolds(boolean[][] z, long[][] t, int a, int b, int c) {
    @   return edge(z, t, a, b) && edge(z, t, b, c)
    @     ==> within(shifted(t, a, c) - shifted(t, a, b) - shifted(t, b, c), 2); } @*/

  /*+KeY@ public model static boolean triangleCondition(boolean[][] z, long[][] t) {
    @   return (\forall int a, b, c; 0 <= a && a < t.length && 0 <= b && b < t.length
    @     && 0 <= c && c < t.length; triangleHolds(z, t, a, b, c)); } @*/

  // Section 2. An affine permutation is its window w.

  /*+KeY@ public model static \bigint sum(long[] w, \bigint count) {
    @   return count <= 0 ? 0 : sum(w, count - 1) + w[count - 1]; } @*/

  /*@ public normal_behavior requires w != null && 0 <= i && i <= w.length;
    @ ensures \result && sum(w, i) == (i == 0 ? 0 : sum(w, i - 1) + w[i - 1]);
    @ public model static pure boolean sumStep(long[] w, \bigint i) { return true; } @*/

  /*+KeY@ public model static boolean distinctResidues(long[] w) {
    @   return w != null && w.length >= 1 && (\forall int a, b; 0 <= a && a < b && b < w.length;
    @     residue(w[a], w.length) != residue(w[b], w.length)); } @*/

  /*+KeY@ public model static boolean isAffinePermutation(long[] w) {
    @   return distinctResidues(w) && 2 * sum(w, w.length) == w.length * (w.length + 1); } @*/

  /*+KeY@ public model static \bigint abs(\bigint x) { return x < 0 ? -x : x; } @*/

  // True of every array of longs, which KeY has no rule to see.
  /*+KeY@ public model static boolean areLongs(long[] w) {
    @   return w != null && (\forall int a; 0 <= a && a < w.length;
    @     -9223372036854775807L - 1 <= w[a] && w[a] <= 9223372036854775807L); } @*/

  // Definition 2.2: the entry t_w(a, b), and G_w = (z, t).
  /*+KeY@ public model static \bigint weight(long[] w, \bigint a, \bigint b) {
    @   return w[a] < w[b] ? abs(floor(a < b ? w[b] - w[a] : w[a] - w[b], w.length)) : 0; } @*/

  /*+KeY@ public model static boolean isGraphOf(long[] w, boolean[][] z, long[][] t) {
    @   return w.length == t.length && (\forall int a, b; 0 <= a && a < t.length && 0 <= b && b < t.length;
    @     edge(z, t, a, b) == (w[a] < w[b]) && t[a][b] == weight(w, a, b)); } @*/

  // The vertex that is congruent to the integer x, and w(x) by periodicity.
  /*+KeY@ public model static int vertex(\bigint x, int n) { return residue(x - 1, n); } @*/

  /*+KeY@ public model static \bigint value(long[] w, \bigint x) {
    @   return w[vertex(x, w.length)] + (x - 1 - vertex(x, w.length)); } @*/

  // A set R of pairs modulo (n, n) is a list of representatives (xs[i], ys[i]).
  /*+KeY@ public model static boolean isPairList(int n, long[] xs, long[] ys) {
    @   return 1 <= n && n <= Limits.MAX_N && xs != null && ys != null
    @     && xs.length == ys.length && xs.length <= Limits.MAX_PAIRS
    @     && (\forall int i; 0 <= i && i < xs.length; abs(xs[i]) <= Limits.MAX_ENTRY)
    @     && (\forall int i; 0 <= i && i < xs.length; abs(ys[i]) <= Limits.MAX_ENTRY); } @*/

  /*+KeY@ public model static boolean contains(int n, long[] xs, long[] ys, \bigint x, \bigint y) {
    @   return (\exists int i; 0 <= i && i < xs.length;
    @     vertex(xs[i], n) == vertex(x, n) && ys[i] - xs[i] == y - x); } @*/

  // Equation 2.1: Inv(w) = R.
  /*+KeY@ public model static boolean isInversionSet(long[] w, int n, long[] xs, long[] ys) {
    @   return w.length == n && (\forall \bigint x, y; 1 <= x && x <= n;
    @     contains(n, xs, ys, x, y) == (x < y && value(w, x) > value(w, y))); } @*/

  // Section 3. Whether fl(x, y, z) is an odd permutation, as 0 or 1.
  /*+KeY@ public model static \bigint odd(\bigint x, \bigint y, \bigint z) {
    @   return ((x > y) != (y > z)) != (x > z) ? 1 : 0; } @*/

  /*+KeY@ public model static boolean areVertices(int[] p, int n) {
    @   return p != null && (\forall int i; 0 <= i && i < p.length; 0 <= p[i] && p[i] < n); } @*/

  /*+KeY@ public model static boolean isPath(boolean[][] z, long[][] t, int[] p) {
    @   return areVertices(p, t.length) && p.length >= 2
    @     && (\forall int i, j; 0 <= i && i < j && j <= i + 1 && j < p.length; edge(z, t, p[i], p[j])); } @*/

  // The shifted weights of the first k edges of a path, added up.
  /*+KeY@ public model static \bigint pathSum(long[][] t, int[] p, \bigint k) {
    @   return k <= 0 ? 0 : pathSum(t, p, k - 1) + shifted(t, p[k - 1], p[k]); } @*/

  // ---- OpenJML's copy of the definitions above. Stop reading here: the build checks that the text is the same.

  /*-KeY@ public normal_behavior requires n > 0;
    @ also private normal_behavior requires n > 0;
    @ ensures \result == (
    @   x >= 0 ? x / n : -1 - (-1 - x) / n);
    @ public heap_free model static pure \bigint floor(\bigint x, int n) {
    @   ghost \bigint result =
    @   x >= 0 ? x / n : -1 - (-1 - x) / n;
    @   return result; } @*/

  /*-KeY@ public normal_behavior requires n > 0; ensures 0 <= \result && \result < n;
    @ also private normal_behavior requires n > 0;
    @ ensures \result == (
    @   (int) (x - n * floor(x, n)));
    @ public heap_free model static pure int residue(\bigint x, int n) {
    @   ghost int result =
    @   (int) (x - n * floor(x, n));
    @   return result; } @*/

  /*-KeY@ public normal_behavior
    @ ensures \result == (
    @   t != null && 1 <= t.length && t.length <= Limits.MAX_N
    @     && (\forall int a; 0 <= a && a < t.length; t[a] != null && t[a].length == t.length));
    @ public model static pure boolean isMatrix(long[][] t) {
    @   ghost boolean result =
    @   t != null && 1 <= t.length && t.length <= Limits.MAX_N
    @     && (\forall int a; 0 <= a && a < t.length; t[a] != null && t[a].length == t.length);
    @   return result; } @*/

  /*-KeY@ public normal_behavior
    @ ensures \result == (
    @   isMatrix(t) && (z == null || z.length == t.length
    @     && (\forall int a; 0 <= a && a < t.length; z[a] != null && z[a].length == t.length)));
    @ public model static pure boolean isSquare(boolean[][] z, long[][] t) {
    @   ghost boolean result =
    @   isMatrix(t) && (z == null || z.length == t.length
    @     && (\forall int a; 0 <= a && a < t.length; z[a] != null && z[a].length == t.length));
    @   return result; } @*/

  /*-KeY@ public normal_behavior
    @ ensures \result == (
    @   isMatrix(t) && (\forall int a, b; 0 <= a && a < t.length && 0 <= b && b < t.length;
    @     0 <= t[a][b] && t[a][b] < floor(Limits.MAX_SIZE, t.length)));
    @ public model static pure boolean hasWeights(long[][] t) {
    @   ghost boolean result =
    @   isMatrix(t) && (\forall int a, b; 0 <= a && a < t.length && 0 <= b && b < t.length;
    @     0 <= t[a][b] && t[a][b] < floor(Limits.MAX_SIZE, t.length));
    @   return result; } @*/

  /*-KeY@ public normal_behavior
    @ ensures \result == (
    @   isSquare(z, t) && hasWeights(t));
    @ public model static pure boolean isDigraph(boolean[][] z, long[][] t) {
    @   ghost boolean result =
    @   isSquare(z, t) && hasWeights(t);
    @   return result; } @*/

  /*-KeY@ public normal_behavior
    @ ensures \result == (
    @   0 <= a && a < n);
    @ public heap_free model static pure boolean within(\bigint a, \bigint n) {
    @   ghost boolean result =
    @   0 <= a && a < n;
    @   return result; } @*/

  /*-KeY@ public normal_behavior requires isSquare(z, t) && within(a, t.length) && within(b, t.length);
    @ ensures \result == (
    @   t[a][b] > 0 || z != null && z[a][b] || z == null && a < b && t[b][a] == 0);
    @ public model static pure boolean edge(boolean[][] z, long[][] t, int a, int b) {
    @   ghost boolean result =
    @   t[a][b] > 0 || z != null && z[a][b] || z == null && a < b && t[b][a] == 0;
    @   return result; } @*/

  /*-KeY@ public normal_behavior requires t != null && within(a, t.length) && t[a] != null && within(b, t[a].length);
    @ ensures \result == (
    @   a <= b ? (\bigint) t[a][b] : t[a][b] - 1);
    @ public model static pure \bigint shifted(long[][] t, int a, int b) {
    @   ghost \bigint result =
    @   a <= b ? (\bigint) t[a][b] : t[a][b] - 1;
    @   return result; } @*/

  /*-KeY@ public normal_behavior requires isSquare(z, t);
    @ ensures \result == (
    @   (\forall int a; 0 <= a && a < t.length; !edge(z, t, a, a))
    @     && (\forall int a, b; 0 <= a && a < b && b < t.length; edge(z, t, a, b) != edge(z, t, b, a)));
    @ public model static pure boolean isTournament(boolean[][] z, long[][] t) {
    @   ghost boolean result =
    @   (\forall int a; 0 <= a && a < t.length; !edge(z, t, a, a))
    @     && (\forall int a, b; 0 <= a && a < b && b < t.length; edge(z, t, a, b) != edge(z, t, b, a));
    @   return result; } @*/

  /*-KeY@ public normal_behavior requires isSquare(z, t);
    @ ensures \result == (
    @   (\forall int a, b; 0 <= a && a < b && b < t.length;
    @     t[a][b] == 0 && t[b][a] == 0 ==> edge(z, t, a, b)));
    @ public model static pure boolean zeroWeightCondition(boolean[][] z, long[][] t) {
    @   ghost boolean result =
    @   (\forall int a, b; 0 <= a && a < b && b < t.length;
    @     t[a][b] == 0 && t[b][a] == 0 ==> edge(z, t, a, b));
    @   return result; } @*/

  /*-KeY@ public normal_behavior
    @ requires isSquare(z, t) && within(a, t.length) && within(b, t.length) && within(c, t.length);
    @ ensures \result == (
    @   edge(z, t, a, b) && edge(z, t, b, c)
    @     ==> within(shifted(t, a, c) - shifted(t, a, b) - shifted(t, b, c), 2));
    @ public model static pure boolean triangleHolds(boolean[][] z, long[][] t, int a, int b, int c) {
    @   ghost boolean result =
    @   edge(z, t, a, b) && edge(z, t, b, c)
    @     ==> within(shifted(t, a, c) - shifted(t, a, b) - shifted(t, b, c), 2);
    @   return result; } @*/

  /*-KeY@ public normal_behavior requires isSquare(z, t);
    @ ensures \result == (
    @   (\forall int a, b, c; 0 <= a && a < t.length && 0 <= b && b < t.length
    @     && 0 <= c && c < t.length; triangleHolds(z, t, a, b, c)));
    @ public model static pure boolean triangleCondition(boolean[][] z, long[][] t) {
    @   ghost boolean result =
    @   (\forall int a, b, c; 0 <= a && a < t.length && 0 <= b && b < t.length
    @     && 0 <= c && c < t.length; triangleHolds(z, t, a, b, c));
    @   return result; } @*/

  /*-KeY@ public normal_behavior requires w != null && 0 <= count && count <= w.length;
    @ also private normal_behavior requires w != null && 0 <= count && count <= w.length;
    @ ensures \result == (
    @   count <= 0 ? 0 : sum(w, count - 1) + w[count - 1]);
    @ public model static pure \bigint sum(long[] w, \bigint count) {
    @   ghost \bigint result =
    @   count <= 0 ? 0 : sum(w, count - 1) + w[count - 1];
    @   return result; } @*/

  /*-KeY@ public normal_behavior
    @ ensures \result == (
    @   w != null && w.length >= 1 && (\forall int a, b; 0 <= a && a < b && b < w.length;
    @     residue(w[a], w.length) != residue(w[b], w.length)));
    @ public model static pure boolean distinctResidues(long[] w) {
    @   ghost boolean result =
    @   w != null && w.length >= 1 && (\forall int a, b; 0 <= a && a < b && b < w.length;
    @     residue(w[a], w.length) != residue(w[b], w.length));
    @   return result; } @*/

  /*-KeY@ public normal_behavior
    @ ensures \result == (
    @   distinctResidues(w) && 2 * sum(w, w.length) == w.length * (w.length + 1));
    @ public model static pure boolean isAffinePermutation(long[] w) {
    @   ghost boolean result =
    @   distinctResidues(w) && 2 * sum(w, w.length) == w.length * (w.length + 1);
    @   return result; } @*/

  /*-KeY@ public normal_behavior
    @ ensures \result == (
    @   x < 0 ? -x : x);
    @ public heap_free model static pure \bigint abs(\bigint x) {
    @   ghost \bigint result =
    @   x < 0 ? -x : x;
    @   return result; } @*/

  /*-KeY@ public normal_behavior
    @ ensures \result == (
    @   w != null && (\forall int a; 0 <= a && a < w.length;
    @     -9223372036854775807L - 1 <= w[a] && w[a] <= 9223372036854775807L));
    @ public model static pure boolean areLongs(long[] w) {
    @   ghost boolean result =
    @   w != null && (\forall int a; 0 <= a && a < w.length;
    @     -9223372036854775807L - 1 <= w[a] && w[a] <= 9223372036854775807L);
    @   return result; } @*/

  /*-KeY@ public normal_behavior requires w != null && within(a, w.length) && within(b, w.length);
    @ ensures \result == (
    @   w[a] < w[b] ? abs(floor(a < b ? w[b] - w[a] : w[a] - w[b], w.length)) : 0);
    @ public model static pure \bigint weight(long[] w, \bigint a, \bigint b) {
    @   ghost \bigint result =
    @   w[a] < w[b] ? abs(floor(a < b ? w[b] - w[a] : w[a] - w[b], w.length)) : 0;
    @   return result; } @*/

  /*-KeY@ public normal_behavior requires w != null && isSquare(z, t);
    @ ensures \result == (
    @   w.length == t.length && (\forall int a, b; 0 <= a && a < t.length && 0 <= b && b < t.length;
    @     edge(z, t, a, b) == (w[a] < w[b]) && t[a][b] == weight(w, a, b)));
    @ public model static pure boolean isGraphOf(long[] w, boolean[][] z, long[][] t) {
    @   ghost boolean result =
    @   w.length == t.length && (\forall int a, b; 0 <= a && a < t.length && 0 <= b && b < t.length;
    @     edge(z, t, a, b) == (w[a] < w[b]) && t[a][b] == weight(w, a, b));
    @   return result; } @*/

  /*-KeY@ public normal_behavior requires n > 0;
    @ ensures \result == (
    @   residue(x - 1, n));
    @ public heap_free model static pure int vertex(\bigint x, int n) {
    @   ghost int result =
    @   residue(x - 1, n);
    @   return result; } @*/

  /*-KeY@ public normal_behavior requires w != null && w.length > 0;
    @ ensures \result == (
    @   w[vertex(x, w.length)] + (x - 1 - vertex(x, w.length)));
    @ public model static pure \bigint value(long[] w, \bigint x) {
    @   ghost \bigint result =
    @   w[vertex(x, w.length)] + (x - 1 - vertex(x, w.length));
    @   return result; } @*/

  /*-KeY@ public normal_behavior
    @ ensures \result == (
    @   1 <= n && n <= Limits.MAX_N && xs != null && ys != null
    @     && xs.length == ys.length && xs.length <= Limits.MAX_PAIRS
    @     && (\forall int i; 0 <= i && i < xs.length; abs(xs[i]) <= Limits.MAX_ENTRY)
    @     && (\forall int i; 0 <= i && i < xs.length; abs(ys[i]) <= Limits.MAX_ENTRY));
    @ public model static pure boolean isPairList(int n, long[] xs, long[] ys) {
    @   ghost boolean result =
    @   1 <= n && n <= Limits.MAX_N && xs != null && ys != null
    @     && xs.length == ys.length && xs.length <= Limits.MAX_PAIRS
    @     && (\forall int i; 0 <= i && i < xs.length; abs(xs[i]) <= Limits.MAX_ENTRY)
    @     && (\forall int i; 0 <= i && i < xs.length; abs(ys[i]) <= Limits.MAX_ENTRY);
    @   return result; } @*/

  /*-KeY@ public normal_behavior requires isPairList(n, xs, ys);
    @ ensures \result == (
    @   (\exists int i; 0 <= i && i < xs.length;
    @     vertex(xs[i], n) == vertex(x, n) && ys[i] - xs[i] == y - x));
    @ public model static pure boolean contains(int n, long[] xs, long[] ys, \bigint x, \bigint y) {
    @   ghost boolean result =
    @   (\exists int i; 0 <= i && i < xs.length;
    @     vertex(xs[i], n) == vertex(x, n) && ys[i] - xs[i] == y - x);
    @   return result; } @*/

  /*-KeY@ public normal_behavior requires w != null && isPairList(n, xs, ys);
    @ ensures \result == (
    @   w.length == n && (\forall \bigint x, y; 1 <= x && x <= n;
    @     contains(n, xs, ys, x, y) == (x < y && value(w, x) > value(w, y))));
    @ public model static pure boolean isInversionSet(long[] w, int n, long[] xs, long[] ys) {
    @   ghost boolean result =
    @   w.length == n && (\forall \bigint x, y; 1 <= x && x <= n;
    @     contains(n, xs, ys, x, y) == (x < y && value(w, x) > value(w, y)));
    @   return result; } @*/

  /*-KeY@ public normal_behavior
    @ ensures \result == (
    @   ((x > y) != (y > z)) != (x > z) ? 1 : 0);
    @ public heap_free model static pure \bigint odd(\bigint x, \bigint y, \bigint z) {
    @   ghost \bigint result =
    @   ((x > y) != (y > z)) != (x > z) ? 1 : 0;
    @   return result; } @*/

  /*-KeY@ public normal_behavior
    @ ensures \result == (
    @   p != null && (\forall int i; 0 <= i && i < p.length; 0 <= p[i] && p[i] < n));
    @ public model static pure boolean areVertices(int[] p, int n) {
    @   ghost boolean result =
    @   p != null && (\forall int i; 0 <= i && i < p.length; 0 <= p[i] && p[i] < n);
    @   return result; } @*/

  /*-KeY@ public normal_behavior requires isSquare(z, t);
    @ ensures \result == (
    @   areVertices(p, t.length) && p.length >= 2
    @     && (\forall int i, j; 0 <= i && i < j && j <= i + 1 && j < p.length; edge(z, t, p[i], p[j])));
    @ public model static pure boolean isPath(boolean[][] z, long[][] t, int[] p) {
    @   ghost boolean result =
    @   areVertices(p, t.length) && p.length >= 2
    @     && (\forall int i, j; 0 <= i && i < j && j <= i + 1 && j < p.length; edge(z, t, p[i], p[j]));
    @   return result; } @*/

  /*-KeY@ public normal_behavior
    @ requires isMatrix(t) && p != null && within(k, p.length) && areVertices(p, t.length);
    @ ensures \result == (
    @   k <= 0 ? 0 : pathSum(t, p, k - 1) + shifted(t, p[k - 1], p[k]));
    @ public model static pure \bigint pathSum(long[][] t, int[] p, \bigint k) {
    @   ghost \bigint result =
    @   k <= 0 ? 0 : pathSum(t, p, k - 1) + shifted(t, p[k - 1], p[k]);
    @   return result; } @*/
}
