package org.affineinv.core;

/** The other results of Section 3. As in {@link Theorems}, the contracts are the statements. */
public /*@ nullable_by_default @*/ final class Section3 {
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
    @ requires Paper.isSquare(z, t) && Paper.isAffinePermutation(w) && Paper.isGraphOf(w, z, t) && w.length == n;
    @ requires Paper.within(a, n) && Paper.within(b, n) && Paper.within(c, n) && w[a] < w[b] && w[b] < w[c];
    @ ensures Paper.edge(z, t, a, b) && Paper.edge(z, t, b, c) && Paper.edge(z, t, a, c);
    @ ensures t[a][b] + t[b][c] - t[a][c]
    @   == Paper.odd(a, b, c) - Paper.odd(Paper.residue(w[a], n), Paper.residue(w[b], n), Paper.residue(w[c], n));
    @ ensures Paper.shifted(t, a, c) - Paper.shifted(t, a, b) - Paper.shifted(t, b, c)
    @   == Paper.odd(Paper.residue(w[a], n), Paper.residue(w[b], n), Paper.residue(w[c], n));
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
    @ requires Paper.isDigraph(z, t) && Paper.isTournament(z, t) && Paper.zeroWeightCondition(z, t);
    @ requires Paper.triangleCondition(z, t) && Paper.isPath(z, t, p);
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
    @ requires Paper.isDigraph(z, t) && Paper.isAffinePermutation(w) && Paper.isGraphOf(w, z, t);
    @ requires Paper.isPath(z, t, p) && k == p.length - 1;
    @ ensures Paper.edge(z, t, p[0], p[k]) && Paper.within(Paper.shifted(t, p[0], p[k]) - Paper.pathSum(t, p, k), k);
    @*/
  //+KeY@ assignable \strictly_nothing;
  //-KeY@ assignable \nothing;
  static void corollary_3_5(long[] w, boolean[][] z, long[][] t, int[] p, int k) {
    //@ assert GraphLemmas.necessary(w, z, t) && GraphLemmas.path(z, t, p, k);
  }

  /** Corollary 3.6, the hereditary property: (y, u) is the subgraph on the increasing vertices s, standardised. */
  /*@ normal_behavior
    @ requires Paper.isDigraph(z, t) && Paper.isAffinePermutation(w) && Paper.isGraphOf(w, z, t);
    @ requires Paper.isDigraph(y, u) && Paper.areVertices(s, t.length) && s.length == u.length;
    @ requires (\forall int i, j; 0 <= i && i < j && j < s.length; s[i] < s[j]);
    @ requires (\forall int i, j; 0 <= i && i < s.length && 0 <= j && j < s.length;
    @   u[i][j] == t[s[i]][s[j]] && Paper.edge(y, u, i, j) == Paper.edge(z, t, s[i], s[j]));
    @ ensures Paper.isAffinePermutation(\result) && Paper.isGraphOf(\result, y, u);
    @ assignable \nothing;
    @*/
  static long[] corollary_3_6(long[] w, boolean[][] z, long[][] t, int[] s, boolean[][] y, long[][] u) {
    //@ assert GraphLemmas.necessary(w, z, t);
    Outcome outcome = Theorems.theorem_1_1(y, u, (long[]) null);
    //@ assert GraphLemmas.inherited(outcome.certificate, z, t, s, y, u);
    //@ assert outcome.window != null;
    return outcome.window;
  }

  /** The link between the two forms of the triangle condition: the paper's, and Shi's in signed weights. */
  /*@ normal_behavior
    @ requires Paper.isDigraph(z, t) && Paper.isTournament(z, t) && Paper.zeroWeightCondition(z, t);
    @ requires Encoding.encodes(k, t);
    @ ensures Encoding.shiCondition(k) == Paper.triangleCondition(z, t);
    @ assignable \nothing;
    @*/
  static void signedForm(long[][] k, boolean[][] z, long[][] t) {
    Outcome outcome = Recognizer.recognize(k);
    //@ assert GraphLemmas.verdict(outcome.window, outcome.certificate, k, z, t);
  }
}
