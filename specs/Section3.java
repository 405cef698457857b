package org.affineinv.core;

/** The other results of Section 3. A contract is the statement, and a body names the proof. Vertices count from 0. */
public /*@ nullable_by_default @*/ final class Section3 {
  // Whether fl(x, y, z) is an odd permutation, as 0 or 1.
  /*@ model static \bigint odd(\bigint x, \bigint y, \bigint z) {
    @   return ((x > y) != (y > z)) != (x > z) ? 1 : 0; } @*/

  // All entries of p are in 0, ..., n - 1.
  /*@ model static boolean areIndices(int[] p, int n) {
    @   return p != null && (\forall int i; 0 <= i && i < p.length; 0 <= p[i] && p[i] < n); } @*/

  /*@ requires Paper.isSquare(z, t);
    @ model static boolean isPath(boolean[][] z, long[][] t, int[] p) {
    @   return areIndices(p, t.length) && p.length >= 2
    @     && (\forall int i, j; 0 <= i && i < j && j <= i + 1 && j < p.length; Paper.edge(z, t, p[i], p[j])); } @*/

  // The shifted weights of the first k edges of a path, added up.
  /*@ requires Paper.isMatrix(t) && p != null && Paper.within(k, p.length) && areIndices(p, t.length);
    @ measured_by k;
    @ model static \bigint pathSum(long[][] t, int[] p, \bigint k) {
    @   return k <= 0 ? 0 : pathSum(t, p, k - 1) + Paper.shifted(t, p[k - 1], p[k]); } @*/

  /** Lemma 3.1, the weight formula. The paper's fraction is [a &gt; b] - [r_a &gt; r_b]. */
  /*@ normal_behavior
    @ requires Paper.isAffinePermutation(w) && w.length == n && Paper.within(a, n) && Paper.within(b, n);
    @ ensures Paper.weight(w, a, b) == (w[a] >= w[b] ? 0 : Paper.floor(w[b], n) - Paper.floor(w[a], n)
    @   + (a > b ? 1 : 0) - (Paper.residue(w[a], n) > Paper.residue(w[b], n) ? 1 : 0));
    @*/
  //+KeY@ assignable \strictly_nothing;
  //-KeY@ assignable \nothing;
  static void lemma_3_1(long[] w, int n, int a, int b) {
    //@ assert FloorLemmas.difference(w[a], w[b], n) && FloorLemmas.difference(w[b], w[a], n);
  }

  /** Lemma 3.2, the triangle identity, and Corollary 3.3, its shifted form. */
  /*@ normal_behavior
    @ requires Paper.isSquare(z, t) && Paper.hasGraph(w, z, t) && w.length == n;
    @ requires Paper.within(a, n) && Paper.within(b, n) && Paper.within(c, n) && w[a] < w[b] && w[b] < w[c];
    @ ensures Paper.edge(z, t, a, b) && Paper.edge(z, t, b, c) && Paper.edge(z, t, a, c);
    @ ensures t[a][b] + t[b][c] - t[a][c]
    @   == odd(a, b, c) - odd(Paper.residue(w[a], n), Paper.residue(w[b], n), Paper.residue(w[c], n));
    @ ensures Paper.shifted(t, a, c) - Paper.shifted(t, a, b) - Paper.shifted(t, b, c)
    @   == odd(Paper.residue(w[a], n), Paper.residue(w[b], n), Paper.residue(w[c], n));
    @*/
  //+KeY@ assignable \strictly_nothing;
  //-KeY@ assignable \nothing;
  static void lemma_3_2_corollary_3_3(long[] w, boolean[][] z, long[][] t, int n, int a, int b, int c) {
    lemma_3_1(w, n, a, b);
    lemma_3_1(w, n, b, c);
    lemma_3_1(w, n, a, c);
  }

  /** Lemma 3.4: shifted weights of edges are not negative, and no path p comes back to its start. */
  /*@ normal_behavior
    @ requires Paper.isDigraph(z, t) && Paper.threeConditions(z, t) && isPath(z, t, p);
    @ ensures (\forall int a, b; 0 <= a && a < t.length && 0 <= b && b < t.length;
    @   Paper.edge(z, t, a, b) ==> Paper.shifted(t, a, b) >= 0);
    @ ensures p[0] != p[p.length - 1];
    @*/
  //+KeY@ assignable \strictly_nothing;
  //-KeY@ assignable \nothing;
  static void lemma_3_4(boolean[][] z, long[][] t, int[] p) {
    //@ assert GraphLemmas.path(z, t, p, p.length - 1);
  }

  /** Corollary 3.5, the path inequalities, for a path of k edges. */
  /*@ normal_behavior
    @ requires Paper.isDigraph(z, t) && Paper.hasGraph(w, z, t);
    @ requires isPath(z, t, p) && k == p.length - 1;
    @ ensures Paper.edge(z, t, p[0], p[k]) && Paper.within(Paper.shifted(t, p[0], p[k]) - pathSum(t, p, k), k);
    @*/
  //+KeY@ assignable \strictly_nothing;
  //-KeY@ assignable \nothing;
  static void corollary_3_5(long[] w, boolean[][] z, long[][] t, int[] p, int k) {
    //@ assert GraphLemmas.necessary(w, z, t) && GraphLemmas.path(z, t, p, k);
  }

  /** Corollary 3.6, the hereditary property: (y, u) is the subgraph on the increasing vertices s, standardised. */
  /*@ normal_behavior
    @ requires Paper.isDigraph(z, t) && Paper.hasGraph(w, z, t);
    @ requires Paper.isDigraph(y, u) && areIndices(s, t.length) && s.length == u.length;
    @ requires (\forall int i, j; 0 <= i && i < j && j < s.length; s[i] < s[j]);
    @ requires (\forall int i, j; 0 <= i && i < s.length && 0 <= j && j < s.length;
    @   u[i][j] == t[s[i]][s[j]] && Paper.edge(y, u, i, j) == Paper.edge(z, t, s[i], s[j]));
    @ ensures Paper.hasGraph(\result, y, u);
    @ assignable \nothing;
    @*/
  static long[] corollary_3_6(long[] w, boolean[][] z, long[][] t, int[] s, boolean[][] y, long[][] u) {
    //@ assert GraphLemmas.necessary(w, z, t) && SubgraphLemmas.pairs(z, t, s, y, u);
    //@ assert SubgraphLemmas.triangles(z, t, s, y, u);
    return SubgraphLemmas.window(y, u);
  }

  /** Theorem 1.1: the permutation is unique. */
  /*@ normal_behavior
    @ requires Paper.isSquare(z, t) && Paper.hasGraph(u, z, t) && Paper.hasGraph(v, z, t);
    @ requires Section2.areLongs(u) && Section2.areLongs(v);
    @ ensures (\forall int a; 0 <= a && a < u.length; u[a] == v[a]);
    @ assignable \nothing;
    @*/
  static void theorem_1_1_unique(boolean[][] z, long[][] t, long[] u, long[] v) {
    //@ assert GraphLemmas.sameWeights(u, v, z, t);
    Uniqueness.byWeights(u, v);
  }

  /** Theorem 3.7: the permutation is unique. */
  /*@ normal_behavior
    @ requires Paper.isPairList(n, xs, ys) && Paper.hasInversionSet(u, n, xs, ys) && Paper.hasInversionSet(v, n, xs, ys);
    @ requires Section2.areLongs(u) && Section2.areLongs(v);
    @ ensures (\forall int a; 0 <= a && a < n; u[a] == v[a]);
    @ assignable \nothing;
    @*/
  static void theorem_3_7_unique(int n, long[] xs, long[] ys, long[] u, long[] v) {
    //@ assert InversionLemmas.sameWeights(u, v, n, xs, ys);
    Uniqueness.byWeights(u, v);
  }
}
