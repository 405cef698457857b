package org.affineinv.core;

/** Corollary 3.6. Each condition speaks of at most three vertices, so a subgraph inherits it. */
public /*@ nullable_by_default @*/ final class SubgraphLemmas {
  /*@ requires Paper.isSquare(z, t) && Paper.isSquare(y, u);
    @ model static boolean isSubgraph(boolean[][] z, long[][] t, int[] s, boolean[][] y, long[][] u) {
    @   return Section3.areIndices(s, t.length) && s.length == u.length
    @     && (\forall int i, j; 0 <= i && i < j && j < s.length; s[i] < s[j])
    @     && (\forall int i, j; 0 <= i && i < s.length && 0 <= j && j < s.length;
    @       u[i][j] == t[s[i]][s[j]] && Paper.edge(y, u, i, j) == Paper.edge(z, t, s[i], s[j])); } @*/

  /*@ normal_behavior requires Paper.isDigraph(z, t) && Paper.isDigraph(y, u) && isSubgraph(z, t, s, y, u);
    @ requires Paper.triangleCondition(z, t);
    @ requires Paper.within(a, u.length) && Paper.within(b, u.length) && Paper.within(c, u.length);
    @ ensures \result && Paper.triangleHolds(y, u, a, b, c);
    @ model static boolean triangle(boolean[][] z, long[][] t, int[] s, boolean[][] y, long[][] u,
    @     \bigint a, \bigint b, \bigint c) {
    @   return Paper.triangleHolds(z, t, s[a], s[b], s[c]); } @*/

  /*@ normal_behavior requires Paper.isDigraph(z, t) && Paper.isDigraph(y, u) && isSubgraph(z, t, s, y, u);
    @ requires Paper.isTournament(z, t) && Paper.zeroWeightCondition(z, t);
    @ ensures \result && Paper.isTournament(y, u) && Paper.zeroWeightCondition(y, u);
    @ model static boolean pairs(boolean[][] z, long[][] t, int[] s, boolean[][] y, long[][] u) { return true; } @*/

  /*@ normal_behavior requires Paper.isDigraph(z, t) && Paper.isDigraph(y, u) && isSubgraph(z, t, s, y, u);
    @ requires Paper.triangleCondition(z, t);
    @ ensures \result && Paper.triangleCondition(y, u);
    @ model static boolean triangles(boolean[][] z, long[][] t, int[] s, boolean[][] y, long[][] u) {
    @   return (\forall int a, b, c; 0 <= a && a < u.length && 0 <= b && b < u.length && 0 <= c && c < u.length;
    @     triangle(z, t, s, y, u, a, b, c) && (triangle(z, t, s, y, u, a, b, c)
    @       ==> Paper.triangleHolds(y, u, a, b, c))); } @*/

  /*@ normal_behavior
    @ requires Paper.isDigraph(z, t) && Paper.isTournament(z, t) && Paper.zeroWeightCondition(z, t);
    @ requires Paper.triangleCondition(z, t);
    @ ensures Paper.isAffinePermutation(\result) && Paper.matchesGraph(\result, z, t);
    @ assignable \nothing;
    @*/
  static long[] window(boolean[][] z, long[][] t) {
    Outcome outcome = Recognizer.decide(z, t);
    //@ assert GraphLemmas.verdict(outcome, z, t, outcome.window);
    return outcome.window;
  }
}
