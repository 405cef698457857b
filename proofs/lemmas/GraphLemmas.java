package org.affineinv.core;

/** Between windows, signed weights and the conditions of Theorem 1.1. */
public /*@ nullable_by_default @*/ final class GraphLemmas {
  /*@ normal_behavior requires Paper.isDigraph(z, t);
    @ ensures \result
    @   && (\forall int a, b; 0 <= a && a < t.length && 0 <= b && b < t.length; t[a][b] == 0 || Paper.edge(z, t, a, b));
    @ model static pure boolean positive(boolean[][] z, long[][] t) { return true; } @*/

  // What the fast pass over the weights can tell about the edges.
  /*@ normal_behavior requires Paper.isDigraph(z, t);
    @ ensures \result && (Paper.isTournament(z, t)
    @   ==> (\forall int a, b; 0 <= a && a <= b && b < t.length; t[a][b] == 0 || t[b][a] == 0));
    @ ensures z == null && (\forall int a, b; 0 <= a && a <= b && b < t.length; t[a][b] == 0 || t[b][a] == 0)
    @   ==> Paper.isTournament(z, t) && Paper.zeroWeightCondition(z, t);
    @ model static pure boolean oneWay(boolean[][] z, long[][] t) { return positive(z, t); } @*/

  // The easy direction of Theorem 1.1.
  /*@ normal_behavior requires Paper.isSquare(z, t);
    @ ensures \result && (Paper.distinctResidues(w) && Paper.isGraphOf(w, z, t)
    @   ==> Paper.isTournament(z, t) && Paper.zeroWeightCondition(z, t) && Paper.triangleCondition(z, t));
    @ model static pure boolean necessary(long[] w, boolean[][] z, long[][] t) {
    @   return !Paper.distinctResidues(w) || !Paper.isGraphOf(w, z, t) || edges(w, z, t) && triangles(w, z, t); } @*/

  /*@ normal_behavior requires Paper.isSquare(z, t) && Paper.distinctResidues(w) && Paper.isGraphOf(w, z, t);
    @ ensures \result && Paper.isTournament(z, t) && Paper.zeroWeightCondition(z, t);
    @ model static pure boolean edges(long[] w, boolean[][] z, long[][] t) {
    @   return WindowLemmas.columns(w, 0, w.length); } @*/

  // Lemma 3.1 in shifted weights, for all pairs at once.
  /*@ normal_behavior requires Paper.isSquare(z, t) && Paper.distinctResidues(w) && Paper.isGraphOf(w, z, t);
    @ ensures \result && (\forall int a, b; 0 <= a && a < t.length && 0 <= b && b < t.length && w[a] < w[b];
    @   Paper.shifted(t, a, b) == Paper.floor(w[b], w.length) - Paper.floor(w[a], w.length)
    @     - (Paper.residue(w[a], w.length) > Paper.residue(w[b], w.length) ? 1 : 0));
    @ model static pure boolean weights(long[] w, boolean[][] z, long[][] t) {
    @   return WindowLemmas.columns(w, 0, w.length); } @*/

  /*@ normal_behavior requires Paper.isSquare(z, t) && Paper.distinctResidues(w) && Paper.isGraphOf(w, z, t);
    @ ensures \result && Paper.triangleCondition(z, t);
    @ model static pure boolean triangles(long[] w, boolean[][] z, long[][] t) { return weights(w, z, t); } @*/

  /*@ normal_behavior requires Encoding.isTable(k) && level != null && level.length == k.length;
    @ requires Tallies.explain(level, rank, k, k.length);
    @ ensures \result && Encoding.shiCondition(k);
    @ model static pure boolean shi(long[][] k, long[] level, int[] rank) { return true; } @*/

  // A tournament with the zero weight condition is determined by its signed weights.
  /*@ normal_behavior requires Paper.isDigraph(z, t) && Paper.isTournament(z, t) && Paper.zeroWeightCondition(z, t);
    @ requires Encoding.encodes(k, t) && Paper.distinctResidues(w) && Encoding.realizes(w, k);
    @ ensures \result && Paper.isGraphOf(w, z, t);
    @ model static pure boolean sufficient(long[] w, long[][] k, boolean[][] z, long[][] t) {
    @   return WindowLemmas.columns(w, 0, w.length) && oneWay(z, t); } @*/

  /*@ normal_behavior requires Paper.isDigraph(z, t) && Paper.isTournament(z, t) && Paper.zeroWeightCondition(z, t);
    @ requires Encoding.encodes(k, t) && Paper.within(a, t.length) && Paper.within(b, t.length) && a != b;
    @ ensures \result && Paper.edge(z, t, a, b) == (Encoding.arc(k, a, b) >= 0);
    @ ensures Paper.shifted(t, a, b) == (Encoding.arc(k, a, b) >= 0 ? Encoding.arc(k, a, b) : a < b ? 0 : -1);
    @ model static pure boolean arc(long[][] k, boolean[][] z, long[][] t, int a, int b) { return true; } @*/

  // Either answer of the recogniser, in the paper's terms.
  /*@ normal_behavior requires Paper.isDigraph(z, t) && Paper.isTournament(z, t) && Paper.zeroWeightCondition(z, t);
    @ requires Encoding.encodes(k, t) && (w != null ==> Paper.distinctResidues(w) && Encoding.realizes(w, k));
    @ requires w == null
    @   ==> f != null && f.length == 4 && f[0] == Certificates.TRIANGLE && Encoding.failsOn(k, f[1], f[2], f[3]);
    @ ensures \result && (w != null) == Paper.triangleCondition(z, t);
    @ ensures (w != null ==> Paper.isGraphOf(w, z, t)) && (w == null ==> Encoding.refutesGraph(f, z, t));
    @ model static pure boolean verdict(long[] w, int[] f, long[][] k, boolean[][] z, long[][] t) {
    @   return (w == null || sufficient(w, k, z, t) && triangles(w, z, t))
    @     && (w != null || failing(k, z, t, f[1], f[2], f[3])); } @*/

  /*@ normal_behavior requires Paper.isDigraph(z, t) && Paper.isTournament(z, t) && Paper.zeroWeightCondition(z, t);
    @ requires Encoding.encodes(k, t) && Encoding.failsOn(k, a, b, c);
    @ ensures \result && !Paper.triangleHolds(z, t, a, b, c) && !Paper.triangleCondition(z, t);
    @ model static pure boolean failing(long[][] k, boolean[][] z, long[][] t, int a, int b, int c) {
    @   return arc(k, z, t, a, b) && arc(k, z, t, b, c) && arc(k, z, t, a, c); } @*/

  /*@ normal_behavior requires Paper.isSquare(z, t) && Paper.distinctResidues(u) && Paper.distinctResidues(v);
    @ requires Paper.isGraphOf(u, z, t) && Paper.isGraphOf(v, z, t);
    @ ensures \result && (\forall int a, b; 0 <= a && a < b && b < u.length;
    @   Paper.floor(u[b] - u[a], u.length) == Paper.floor(v[b] - v[a], u.length));
    @ model static pure boolean sameFloors(long[] u, long[] v, boolean[][] z, long[][] t) {
    @   return floors(u, z, t) && floors(v, z, t); } @*/

  /*@ normal_behavior requires Paper.isSquare(z, t) && Paper.distinctResidues(w) && Paper.isGraphOf(w, z, t);
    @ ensures \result && (\forall int a; 0 <= a && a < w.length; (\forall int b; a < b && b < w.length;
    @   t[a][b] - t[b][a] == Paper.floor(w[b] - w[a], w.length)));
    @ model static pure boolean floors(long[] w, boolean[][] z, long[][] t) {
    @   return WindowLemmas.columns(w, 0, w.length); } @*/

  // Two steps of a path make an edge: round a 3-cycle one of the three paths would fail.
  /*@ normal_behavior requires Paper.isDigraph(z, t) && Paper.isTournament(z, t) && Paper.zeroWeightCondition(z, t);
    @ requires Paper.within(a, t.length) && Paper.within(b, t.length) && Paper.within(c, t.length);
    @ requires Paper.edge(z, t, a, b) && Paper.edge(z, t, b, c) && Paper.triangleHolds(z, t, a, b, c);
    @ requires Paper.triangleHolds(z, t, b, c, a) && Paper.triangleHolds(z, t, c, a, b);
    @ ensures \result && Paper.edge(z, t, a, c);
    @ model static pure boolean transitive(boolean[][] z, long[][] t, int a, int b, int c) { return true; } @*/

  /*@ normal_behavior requires Paper.isDigraph(z, t) && Paper.isTournament(z, t) && Paper.zeroWeightCondition(z, t);
    @ requires Paper.triangleCondition(z, t) && Paper.isPath(z, t, p) && 1 <= k && k < p.length;
    @ ensures \result && Paper.edge(z, t, p[0], p[k]);
    @ ensures Paper.within(Paper.shifted(t, p[0], p[k]) - Paper.pathSum(t, p, k), k);
    @ ensures k == 1 ==> Paper.pathSum(t, p, k - 1) == 0; @*/
  //+KeY@ measured_by k;
  /*@ model static pure boolean path(boolean[][] z, long[][] t, int[] p, \bigint k) {
    @   return k == 1 || path(z, t, p, k - 1) && transitive(z, t, p[0], p[k - 1], p[k]); } @*/

  // No certificate stands against a subgraph of a graph that meets the conditions.
  /*@ normal_behavior requires Paper.isDigraph(z, t) && Paper.isTournament(z, t) && Paper.zeroWeightCondition(z, t);
    @ requires Paper.triangleCondition(z, t);
    @ requires Paper.isDigraph(y, u) && Paper.areVertices(s, t.length) && s.length == u.length;
    @ requires (\forall int i, j; 0 <= i && i < j && j < s.length; s[i] < s[j]);
    @ requires (\forall int i, j; 0 <= i && i < s.length && 0 <= j && j < s.length;
    @   u[i][j] == t[s[i]][s[j]] && Paper.edge(y, u, i, j) == Paper.edge(z, t, s[i], s[j]));
    @ ensures \result && !Encoding.refutesGraph(f, y, u);
    @ model static pure boolean inherited(int[] f, boolean[][] z, long[][] t, int[] s, boolean[][] y, long[][] u) {
    @   return !Encoding.refutesGraph(f, y, u) || Paper.triangleHolds(z, t, s[f[1]], s[f[2]], s[f[3]]); } @*/
}
