package org.affineinv.core;

/** The results that Section 2 quotes. A contract is the statement, and a body names the proof. Vertices count from 0. */
public /*@ nullable_by_default @*/ final class Section2 {
  // Conditions (I) and (II) of Theorem 2.1, and the second half of (III), in which b is the paper's c - mn.
  /*@ requires Paper.isPairList(n, xs, ys);
    @ model static boolean tripleHolds(int n, long[] xs, long[] ys, \bigint a, \bigint b, \bigint c) {
    @   return (Paper.contains(n, xs, ys, a, c) ==> Paper.contains(n, xs, ys, a, b) || Paper.contains(n, xs, ys, b, c))
    @     && (Paper.contains(n, xs, ys, a, b) && Paper.contains(n, xs, ys, b, c) ==> Paper.contains(n, xs, ys, a, c))
    @     && (Paper.contains(n, xs, ys, a, c) && Paper.vertex(b, n) == Paper.vertex(c, n)
    @       ==> Paper.contains(n, xs, ys, a, b)); } @*/

  // Those for all triples, and the first half of (III).
  /*@ requires Paper.isPairList(n, xs, ys);
    @ model static boolean directConditions(int n, long[] xs, long[] ys) {
    @   return (\forall \bigint a, b, c; a < b && b < c; tripleHolds(n, xs, ys, a, b, c))
    @     && (\forall \bigint a, b; Paper.contains(n, xs, ys, a, b); Paper.vertex(a, n) != Paper.vertex(b, n)); } @*/

  /** Theorem 2.1, for a set of increasing pairs: the conditions give a permutation, and any permutation gives them. */
  /*@ normal_behavior
    @ requires Paper.isPairList(n, xs, ys) && (\forall int i; 0 <= i && i < xs.length; xs[i] < ys[i]);
    @ ensures directConditions(n, xs, ys) ==> Paper.hasInversionSet(\result, n, xs, ys);
    @ ensures Paper.hasInversionSet(anyWindow, n, xs, ys) ==> directConditions(n, xs, ys);
    @ assignable \nothing;
    @*/
  static long[] theorem_2_1(int n, long[] xs, long[] ys, long[] anyWindow) {
    Outcome outcome = ResidueStrings.decide(n, xs, ys);
    //@ assert TripleLemmas.sufficient(outcome, n, xs, ys) && TripleLemmas.necessary(anyWindow, n, xs, ys);
    return outcome.window;
  }

  // True of every array of longs, which KeY has no rule to see.
  /*@ model static boolean areLongs(long[] w) {
    @   return w != null && (\forall int a; 0 <= a && a < w.length;
    @     -9223372036854775807L - 1 <= w[a] && w[a] <= 9223372036854775807L); } @*/

  // The weights of the edges into b from the first k vertices of G_w, added up.
  /*@ requires w != null && Paper.within(b, w.length) && k <= w.length;
    @ measured_by k;
    @ model static \bigint inDegree(long[] w, \bigint b, \bigint k) {
    @   return k <= 0 ? 0 : inDegree(w, b, k - 1) + Paper.weight(w, k - 1, b); } @*/

  /** Theorem 2.4: equal in-degrees give equal windows. */
  /*@ normal_behavior
    @ requires Paper.isAffinePermutation(u) && Paper.isAffinePermutation(v) && u.length == v.length;
    @ requires areLongs(u) && areLongs(v);
    @ requires (\forall int b; 0 <= b && b < u.length; inDegree(u, b, u.length) == inDegree(v, b, u.length));
    @ ensures (\forall int a; 0 <= a && a < u.length; u[a] == v[a]);
    @ assignable \nothing;
    @*/
  static void theorem_2_4(long[] u, long[] v) {
    //@ assert DegreeLemmas.sameWeights(u, v);
    Uniqueness.byWeights(u, v);
  }

  // The ranges of m and r in Papi's condition (II).
  /*@ model static boolean areParts(\bigint m, \bigint r, \bigint a, \bigint b, \bigint c) {
    @   return m >= (a < c ? 1 : 0) && r >= (c < b ? 1 : 0); } @*/

  // Condition (I) of Theorem 2.7, on distinct a, b and c. An edge is in A_T if its weight is positive.
  /*@ requires Paper.isMatrix(t) && Paper.within(a, t.length) && Paper.within(b, t.length) && Paper.within(c, t.length);
    @ model static boolean papiFirst(long[][] t, \bigint a, \bigint b, \bigint c) {
    @   return a != b && b != c && a != c && t[a][b] > 0 && t[b][c] > 0
    @     ==> Paper.shifted(t, a, c) >= Paper.shifted(t, a, b) + Paper.shifted(t, b, c); } @*/

  // Condition (II), on the edge a -> b, the vertex c and the composition m + r.
  /*@ requires Paper.isMatrix(t) && Paper.within(a, t.length) && Paper.within(b, t.length) && Paper.within(c, t.length);
    @ model static boolean papiSecond(long[][] t, \bigint a, \bigint b, \bigint c, \bigint m, \bigint r) {
    @   return t[a][b] > 0 && c != a && c != b && areParts(m, r, a, b, c) && m + r == Paper.shifted(t, a, b)
    @     ==> Paper.shifted(t, a, c) >= m || Paper.shifted(t, c, b) >= r; } @*/

  /*@ requires Paper.isMatrix(t);
    @ model static boolean papiConditions(long[][] t) {
    @   return (\forall int a, b, c; 0 <= a && a < t.length && 0 <= b && b < t.length && 0 <= c && c < t.length;
    @       papiFirst(t, a, b, c))
    @     && (\forall \bigint a, b, c, m, r; 0 <= a && a < t.length && 0 <= b && b < t.length && 0 <= c && c < t.length;
    @       papiSecond(t, a, b, c, m, r)); } @*/

  /** Theorem 2.7, by Papi: the conditions give a permutation, and any permutation gives them. */
  /*@ normal_behavior
    @ requires Paper.isDigraph(z, t) && Paper.pairConditions(z, t);
    @ ensures papiConditions(t) ==> Paper.hasGraph(\result, z, t);
    @ ensures Paper.hasGraph(anyWindow, z, t) ==> papiConditions(t);
    @ assignable \nothing;
    @*/
  static long[] theorem_2_7(boolean[][] z, long[][] t, long[] anyWindow) {
    Outcome outcome = Recognizer.decide(z, t);
    //@ assert PapiLemmas.sufficient(outcome, z, t) && PapiLemmas.necessary(anyWindow, z, t);
    return outcome.window;
  }
}
