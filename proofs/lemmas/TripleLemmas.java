package org.affineinv.core;

/** Theorem 2.1. Its conditions on a set give Papi's on the candidate, three vertices at a time. */
public /*@ nullable_by_default @*/ final class TripleLemmas {
  // The integer at vertex a and level i.
  /*@ model static \bigint at(int n, \bigint a, \bigint i) { return a + 1 + n * i; } @*/

  /*@ requires n > 0;
    @ model static boolean isAt(\bigint x, int n, \bigint a, \bigint i) {
    @   return Paper.vertex(x, n) == a && Paper.floor(x - 1, n) == i; } @*/

  /*@ normal_behavior requires Paper.within(a, n);
    @ ensures \result && isAt(at(n, a, i), n, a, i);
    @ model static boolean placed(int n, \bigint a, \bigint i) { return FloorLemmas.unique(at(n, a, i) - 1, n, i, a); } @*/

  /*@ normal_behavior requires Paper.isPairList(n, xs, ys) && Paper.isCandidate(t, n, xs, ys);
    @ requires Paper.within(a, n) && Paper.within(b, n) && a != b && isAt(x, n, a, i) && isAt(y, n, b, j);
    @ ensures \result && (x < y) == (j - i >= (a > b ? 1 : 0));
    @ ensures Paper.contains(n, xs, ys, x, y) == (x < y && j - i <= Paper.shifted(t, b, a));
    @ model static boolean pair(long[][] t, int n, long[] xs, long[] ys,
    @     \bigint x, \bigint a, \bigint i, \bigint y, \bigint b, \bigint j) {
    @   return FloorLemmas.difference(x - 1, y - 1, n) && SetLemmas.byString(n, xs, ys, x, y)
    @     && SetLemmas.depth(t, n, xs, ys, a, b, Paper.floor(y - x, n)); } @*/

  /*@ normal_behavior requires Paper.isPairList(n, xs, ys) && Section2.directConditions(n, xs, ys);
    @ ensures \result && (a < b && b < c ==> Section2.tripleHolds(n, xs, ys, a, b, c));
    @ ensures Paper.contains(n, xs, ys, a, c) ==> Paper.vertex(a, n) != Paper.vertex(c, n);
    @ model static boolean one(int n, long[] xs, long[] ys, \bigint a, \bigint b, \bigint c) { return true; } @*/

  // Conditions (I) and (II) at the integers (c, 0), (b, r) and (a, r + m).
  /*@ normal_behavior requires Paper.isPairList(n, xs, ys) && Paper.isCandidate(t, n, xs, ys);
    @ requires Section2.directConditions(n, xs, ys) && Paper.within(a, n) && Paper.within(b, n) && Paper.within(c, n);
    @ requires a != b && b != c && isAt(x, n, c, 0) && isAt(y, n, b, r) && isAt(u, n, a, r + m);
    @ requires m >= (a < b ? 1 : 0) && r >= (b < c ? 1 : 0);
    @ ensures \result && (m <= Paper.shifted(t, a, b) && r <= Paper.shifted(t, b, c)
    @   ==> a != c && r + m <= Paper.shifted(t, a, c));
    @ ensures a != c && r + m <= Paper.shifted(t, a, c) ==> m <= Paper.shifted(t, a, b) || r <= Paper.shifted(t, b, c);
    @ model static boolean triple(long[][] t, int n, long[] xs, long[] ys,
    @     \bigint a, \bigint b, \bigint c, \bigint m, \bigint r, \bigint x, \bigint y, \bigint u) {
    @   return pair(t, n, xs, ys, x, c, 0, y, b, r) && pair(t, n, xs, ys, y, b, r, u, a, r + m)
    @     && (a == c || pair(t, n, xs, ys, x, c, 0, u, a, r + m)) && one(n, xs, ys, x, y, u); } @*/

  /*@ normal_behavior requires Paper.isPairList(n, xs, ys) && Paper.isCandidate(t, n, xs, ys);
    @ requires Section2.directConditions(n, xs, ys) && Paper.within(a, n) && Paper.within(b, n) && Paper.within(c, n);
    @ requires a != b && b != c && m >= (a < b ? 1 : 0) && r >= (b < c ? 1 : 0);
    @ ensures \result && (m <= Paper.shifted(t, a, b) && r <= Paper.shifted(t, b, c)
    @   ==> a != c && r + m <= Paper.shifted(t, a, c));
    @ ensures a != c && r + m <= Paper.shifted(t, a, c) ==> m <= Paper.shifted(t, a, b) || r <= Paper.shifted(t, b, c);
    @ model static boolean parts(long[][] t, int n, long[] xs, long[] ys, \bigint a, \bigint b, \bigint c, \bigint m, \bigint r) {
    @   return placed(n, c, 0) && placed(n, b, r) && placed(n, a, r + m)
    @     && triple(t, n, xs, ys, a, b, c, m, r, at(n, c, 0), at(n, b, r), at(n, a, r + m)); } @*/

  /*@ normal_behavior requires Paper.isPairList(n, xs, ys) && Paper.isCandidate(t, n, xs, ys);
    @ requires Section2.directConditions(n, xs, ys) && SignedLemmas.areThree(t, a, b, c);
    @ ensures \result && PapiLemmas.holds(t, a, b, c);
    @ model static boolean papi(long[][] t, int n, long[] xs, long[] ys, \bigint a, \bigint b, \bigint c) {
    @   return (t[a][b] == 0 || t[b][c] == 0 || parts(t, n, xs, ys, a, b, c, Paper.shifted(t, a, b), Paper.shifted(t, b, c)))
    @     && parts(t, n, xs, ys, a, b, c, Paper.shifted(t, a, b) + 1, Paper.shifted(t, b, c) + 1); } @*/

  /*@ normal_behavior requires Paper.isPairList(n, xs, ys) && Paper.isCandidate(t, n, xs, ys);
    @ requires Section2.directConditions(n, xs, ys) && Paper.within(a, n) && Paper.within(b, n);
    @ ensures \result && (t[a][b] == 0 || t[b][a] == 0);
    @ model static boolean oneWay(long[][] t, int n, long[] xs, long[] ys, \bigint a, \bigint b) {
    @   return t[a][b] == 0 || t[b][a] == 0 || a == b && Paper.within(0, t[a][a])
    @     || parts(t, n, xs, ys, a, b, a, Paper.shifted(t, a, b), Paper.shifted(t, b, a)); } @*/

  /*@ normal_behavior requires Paper.isPairList(n, xs, ys) && Paper.isCandidate(t, n, xs, ys);
    @ requires Section2.directConditions(n, xs, ys) && z == null && SignedLemmas.areThree(t, a, b, c);
    @ requires Paper.isTournament(z, t) && Paper.zeroWeightCondition(z, t);
    @ ensures \result && Paper.triangleHolds(z, t, a, b, c);
    @ model static boolean triangle(boolean[][] z, long[][] t, int n, long[] xs, long[] ys, \bigint a, \bigint b, \bigint c) {
    @   return papi(t, n, xs, ys, a, b, c) && papi(t, n, xs, ys, a, c, b) && papi(t, n, xs, ys, b, a, c)
    @     && papi(t, n, xs, ys, b, c, a) && papi(t, n, xs, ys, c, a, b) && papi(t, n, xs, ys, c, b, a)
    @     && PapiLemmas.triangle(z, t, a, b, c); } @*/

  /*@ normal_behavior requires Paper.isPairList(n, xs, ys) && Paper.isCandidate(t, n, xs, ys);
    @ requires Section2.directConditions(n, xs, ys) && z == null;
    @ requires kind == Refutation.TRIANGLE ==> Paper.isTournament(z, t) && Paper.zeroWeightCondition(z, t);
    @ ensures \result && !Refutation.violates(z, t, kind, a, b, c);
    @ model static boolean unbroken(boolean[][] z, long[][] t, int n, long[] xs, long[] ys,
    @     \bigint kind, \bigint a, \bigint b, \bigint c) {
    @   return !Paper.within(a, n) || oneWay(t, n, xs, ys, a, a) && (!Paper.within(b, n) || oneWay(t, n, xs, ys, a, b))
    @     && (kind != Refutation.TRIANGLE || !SignedLemmas.areThree(t, a, b, c) || triangle(z, t, n, xs, ys, a, b, c)); } @*/

  /*@ normal_behavior requires Paper.isPairList(n, xs, ys) && (\forall int i; 0 <= i && i < xs.length; xs[i] < ys[i]);
    @ requires Refutation.refutesSet(cert, n, xs, ys);
    @ ensures \result && !Section2.directConditions(n, xs, ys);
    @ model static boolean refuted(Refutation cert, int n, long[] xs, long[] ys) {
    @   return !Section2.directConditions(n, xs, ys) || one(n, xs, ys, cert.x, cert.missingY, cert.y); } @*/

  /*@ normal_behavior requires Paper.isPairList(n, xs, ys) && (\forall int i; 0 <= i && i < xs.length; xs[i] < ys[i]);
    @ requires SetLemmas.answers(o, n, xs, ys);
    @ ensures \result && (Section2.directConditions(n, xs, ys) ==> o.window != null && Paper.matchesPairs(o.window, n, xs, ys));
    @ model static boolean sufficient(Outcome o, int n, long[] xs, long[] ys) {
    @   return (o.matrix != null || refuted(o.certificate, n, xs, ys))
    @     && (o.window == null || InversionLemmas.sameSet(o.window, o.matrix, n, xs, ys))
    @     && (o.matrix == null || o.window != null || !Section2.directConditions(n, xs, ys)
    @       || unbroken(o.zeros, o.matrix, n, xs, ys, o.certificate.kind,
    @         o.certificate.a, o.certificate.b, o.certificate.c)); } @*/

  /*@ normal_behavior requires Paper.isPairList(n, xs, ys) && Paper.distinctResidues(w) && Paper.matchesPairs(w, n, xs, ys);
    @ ensures \result && Paper.contains(n, xs, ys, x, y) == (x < y && Paper.value(w, x) > Paper.value(w, y));
    @ model static boolean inversion(long[] w, int n, long[] xs, long[] ys, \bigint x, \bigint y) {
    @   return InversionLemmas.membership(w, n, xs, ys, x, y) && InversionLemmas.byWeight(w, x, y); } @*/

  /*@ normal_behavior requires Paper.isPairList(n, xs, ys) && Paper.distinctResidues(w) && Paper.matchesPairs(w, n, xs, ys);
    @ ensures \result && (a < b && b < c ==> Section2.tripleHolds(n, xs, ys, a, b, c));
    @ model static boolean ordered(long[] w, int n, long[] xs, long[] ys, \bigint a, \bigint b, \bigint c) {
    @   return inversion(w, n, xs, ys, a, b) && inversion(w, n, xs, ys, b, c) && inversion(w, n, xs, ys, a, c); } @*/

  /*@ normal_behavior requires Paper.isPairList(n, xs, ys) && Paper.distinctResidues(w) && Paper.matchesPairs(w, n, xs, ys);
    @ ensures \result && Section2.directConditions(n, xs, ys);
    @ model static boolean all(long[] w, int n, long[] xs, long[] ys) {
    @   return (\forall \bigint a, b, c; a < b && b < c;
    @       ordered(w, n, xs, ys, a, b, c) && (ordered(w, n, xs, ys, a, b, c)
    @       ==> Section2.tripleHolds(n, xs, ys, a, b, c)))
    @     && (\forall \bigint a, b; Paper.contains(n, xs, ys, a, b);
    @       inversion(w, n, xs, ys, a, b) && (inversion(w, n, xs, ys, a, b)
    @       ==> Paper.vertex(a, n) != Paper.vertex(b, n))); } @*/

  /*@ normal_behavior requires Paper.isPairList(n, xs, ys);
    @ ensures \result
    @   && (Paper.distinctResidues(w) && Paper.matchesPairs(w, n, xs, ys) ==> Section2.directConditions(n, xs, ys));
    @ model static boolean necessary(long[] w, int n, long[] xs, long[] ys) {
    @   return !Paper.distinctResidues(w) || !Paper.matchesPairs(w, n, xs, ys) || all(w, n, xs, ys); } @*/
}
