package org.affineinv.core;

/** Theorem 2.7. On any three vertices, Papi's conditions say what the triangle condition says. */
public /*@ nullable_by_default @*/ final class PapiLemmas {
  // Papi's conditions on one ordered triple, with m and r eliminated.
  /*@ requires Paper.isMatrix(t) && SignedLemmas.areThree(t, a, b, c);
    @ model static boolean holds(long[][] t, \bigint a, \bigint b, \bigint c) {
    @   return (t[a][b] > 0 && t[b][c] > 0 ==> Paper.shifted(t, a, c) >= Paper.shifted(t, a, b) + Paper.shifted(t, b, c))
    @     && (t[a][c] > 0 ==> Paper.shifted(t, a, c) <= Paper.shifted(t, a, b) + Paper.shifted(t, b, c) + 1); } @*/

  // The worst composition gives the first part 1 more than it can cover.
  /*@ normal_behavior requires Paper.hasWeights(t) && Section2.papiConditions(t) && SignedLemmas.areThree(t, a, b, c);
    @ ensures \result && holds(t, a, b, c);
    @ model static boolean worst(long[][] t, \bigint a, \bigint b, \bigint c) {
    @   return Section2.papiFirst(t, a, b, c)
    @     && Section2.papiSecond(t, a, c, b, Paper.shifted(t, a, b) + 1, Paper.shifted(t, a, c) - Paper.shifted(t, a, b) - 1);
    @ } @*/

  /*@ normal_behavior requires Paper.isDigraph(z, t) && Paper.isTournament(z, t) && Paper.zeroWeightCondition(z, t);
    @ requires SignedLemmas.areThree(t, a, b, c) && holds(t, a, b, c) && holds(t, a, c, b) && holds(t, b, a, c);
    @ requires holds(t, b, c, a) && holds(t, c, a, b) && holds(t, c, b, a);
    @ ensures \result && Paper.triangleHolds(z, t, a, b, c);
    @ model static boolean triangle(boolean[][] z, long[][] t, \bigint a, \bigint b, \bigint c) { return true; } @*/

  /*@ normal_behavior requires Paper.isDigraph(z, t) && Paper.isTournament(z, t) && Paper.zeroWeightCondition(z, t);
    @ requires Section2.papiConditions(t) && SignedLemmas.areThree(t, a, b, c);
    @ ensures \result && Paper.triangleHolds(z, t, a, b, c);
    @ model static boolean three(boolean[][] z, long[][] t, \bigint a, \bigint b, \bigint c) {
    @   return worst(t, a, b, c) && worst(t, a, c, b) && worst(t, b, a, c)
    @     && worst(t, b, c, a) && worst(t, c, a, b) && worst(t, c, b, a) && triangle(z, t, a, b, c); } @*/

  /*@ normal_behavior requires Paper.isDigraph(z, t) && Paper.isTournament(z, t) && Paper.zeroWeightCondition(z, t);
    @ requires Section2.papiConditions(t);
    @ ensures \result && !Refutation.violates(z, t, kind, a, b, c);
    @ model static boolean unbroken(boolean[][] z, long[][] t, \bigint kind, \bigint a, \bigint b, \bigint c) {
    @   return !SignedLemmas.areThree(t, a, b, c) || three(z, t, a, b, c); } @*/

  /*@ normal_behavior requires Paper.isDigraph(z, t) && Paper.isTournament(z, t) && Paper.zeroWeightCondition(z, t);
    @ requires GraphLemmas.answers(o, z, t);
    @ ensures \result && (Section2.papiConditions(t) ==> o.window != null);
    @ model static boolean sufficient(Outcome o, boolean[][] z, long[][] t) {
    @   return o.window != null || !Section2.papiConditions(t) || unbroken(z, t, o.certificate.kind,
    @     o.certificate.a, o.certificate.b, o.certificate.c); } @*/

  /*@ normal_behavior requires Paper.isDigraph(z, t) && Paper.triangleCondition(z, t);
    @ requires Paper.within(a, t.length) && Paper.within(b, t.length) && Paper.within(c, t.length);
    @ ensures \result && Section2.papiFirst(t, a, b, c);
    @ model static boolean first(boolean[][] z, long[][] t, \bigint a, \bigint b, \bigint c) {
    @   return Paper.triangleHolds(z, t, a, b, c); } @*/

  /*@ normal_behavior requires Paper.isDigraph(z, t) && Paper.isTournament(z, t) && Paper.zeroWeightCondition(z, t);
    @ requires Paper.triangleCondition(z, t);
    @ requires Paper.within(a, t.length) && Paper.within(b, t.length) && Paper.within(c, t.length);
    @ ensures \result && Section2.papiSecond(t, a, b, c, m, r);
    @ model static boolean second(boolean[][] z, long[][] t, \bigint a, \bigint b, \bigint c, \bigint m, \bigint r) {
    @   return !Paper.edge(z, t, a, a)
    @     && Paper.triangleHolds(z, t, a, b, c) && Paper.triangleHolds(z, t, a, c, b) && Paper.triangleHolds(z, t, c, a, b);
    @ } @*/

  /*@ normal_behavior requires Paper.isDigraph(z, t) && Paper.isTournament(z, t) && Paper.zeroWeightCondition(z, t);
    @ requires Paper.triangleCondition(z, t);
    @ ensures \result && Section2.papiConditions(t);
    @ model static boolean fromTriangles(boolean[][] z, long[][] t) {
    @   return (\forall int a, b, c; 0 <= a && a < t.length && 0 <= b && b < t.length && 0 <= c && c < t.length;
    @       first(z, t, a, b, c) && (first(z, t, a, b, c)
    @       ==> Section2.papiFirst(t, a, b, c)))
    @     && (\forall \bigint a, b, c, m, r; 0 <= a && a < t.length && 0 <= b && b < t.length && 0 <= c && c < t.length;
    @       second(z, t, a, b, c, m, r) && (second(z, t, a, b, c, m, r)
    @       ==> Section2.papiSecond(t, a, b, c, m, r))); } @*/

  /*@ normal_behavior requires Paper.isDigraph(z, t);
    @ ensures \result && (Paper.distinctResidues(w) && Paper.matchesGraph(w, z, t) ==> Section2.papiConditions(t));
    @ model static boolean necessary(long[] w, boolean[][] z, long[][] t) {
    @   return !Paper.distinctResidues(w) || !Paper.matchesGraph(w, z, t)
    @     || GraphLemmas.necessary(w, z, t) && fromTriangles(z, t); } @*/
}
