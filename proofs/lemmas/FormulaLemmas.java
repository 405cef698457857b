package org.affineinv.core;

/** The window w(a) = a + indegree(a) - outdegree(a), as in docs/algorithm.md. Vertices count from 0. */
public /*@ nullable_by_default @*/ final class FormulaLemmas {
  // In-degree less out-degree of x, over the first k vertices.
  /*@ requires Paper.isMatrix(t) && Paper.within(x, t.length) && k <= t.length;
    @ measured_by k;
    @ model static \bigint netDegree(long[][] t, \bigint x, \bigint k) {
    @   return k <= 0 ? 0 : netDegree(t, x, k - 1) + t[k - 1][x] - t[x][k - 1]; } @*/

  // Those of the first m vertices, added up.
  /*@ requires Paper.isMatrix(t) && m <= t.length && k <= t.length;
    @ measured_by m;
    @ model static \bigint netSum(long[][] t, \bigint m, \bigint k) {
    @   return m <= 0 ? 0 : netSum(t, m - 1, k) + netDegree(t, m - 1, k); } @*/

  /*@ normal_behavior requires Paper.isMatrix(t) && 0 <= m && m <= t.length && Paper.within(k, t.length);
    @ ensures \result && netSum(t, m, k + 1) == netSum(t, m, k) - netDegree(t, k, m);
    @ measured_by m;
    @ model static boolean widen(long[][] t, \bigint m, \bigint k) {
    @   return m == 0 || widen(t, m - 1, k) && netDegree(t, m - 1, k + 1) == netDegree(t, m - 1, k) + t[k][m - 1] - t[m - 1][k];
    @ } @*/

  // Each weight counts once in and once out.
  /*@ normal_behavior requires Paper.isMatrix(t) && 0 <= k && k <= t.length;
    @ ensures \result && netSum(t, k, k) == 0;
    @ measured_by t.length + 1 + k;
    @ model static boolean cancel(long[][] t, \bigint k) {
    @   return k == 0 || cancel(t, k - 1) && widen(t, k - 1, k - 1) && netDegree(t, k - 1, k) == netDegree(t, k - 1, k - 1); } @*/

  /*@ normal_behavior requires Paper.hasWeights(t) && Digits.isByDegrees(w, t) && 0 <= m && m <= t.length;
    @ ensures \result && 2 * Paper.sumOfFirst(w, m) == m * (m + 1) + 2 * netSum(t, m, t.length);
    @ measured_by m;
    @ model static boolean sumOfEntries(long[] w, long[][] t, \bigint m) {
    @   return WindowLemmas.sumStep(w, m) && (m == 0 || sumOfEntries(w, t, m - 1) && Digits.decoded(w, t, m - 1)); } @*/

  // The first k terms of the sum, over c, of s(c, b) - s(c, a). The whole sum is w(b) - w(a).
  /*@ requires Paper.isMatrix(t) && Paper.within(a, t.length) && Paper.within(b, t.length) && k <= t.length;
    @ model static \bigint rise(long[][] t, \bigint a, \bigint b, \bigint k) {
    @   return netDegree(t, b, k) - netDegree(t, a, k) + CellLemmas.min(k, b + 1) - CellLemmas.min(k, a + 1); } @*/

  // Each term is s(a, b) or one more. That of c = a is the smaller, and that of c = b the larger.
  /*@ normal_behavior requires Paper.isDigraph(z, t) && Paper.pairConditions(z, t) && Paper.within(c, t.length);
    @ requires Paper.within(a, t.length) && Paper.within(b, t.length) && a != b && SignedLemmas.allHold(z, t, a, b);
    @ ensures \result && SignedLemmas.arc(t, a, b) + (c == b ? 1 : 0) <= rise(t, a, b, c + 1) - rise(t, a, b, c);
    @ ensures rise(t, a, b, c + 1) - rise(t, a, b, c) <= SignedLemmas.arc(t, a, b) + (c == a ? 0 : 1);
    @ model static boolean oneTerm(boolean[][] z, long[][] t, \bigint a, \bigint b, \bigint c) {
    @   return c == a || c == b || SignedLemmas.shi(z, t, a, b, c); } @*/

  /*@ normal_behavior requires Paper.isDigraph(z, t) && Paper.pairConditions(z, t) && 0 <= k && k <= t.length;
    @ requires Paper.within(a, t.length) && Paper.within(b, t.length) && a != b && SignedLemmas.allHold(z, t, a, b);
    @ requires s == SignedLemmas.arc(t, a, b);
    @ ensures \result && k * s + (b < k ? 1 : 0) <= rise(t, a, b, k) && rise(t, a, b, k) <= k * s + k - (a < k ? 1 : 0);
    @ measured_by k;
    @ model static boolean between(boolean[][] z, long[][] t, \bigint a, \bigint b, \bigint s, \bigint k) {
    @   return k == 0 || between(z, t, a, b, s, k - 1) && oneTerm(z, t, a, b, k - 1); } @*/

  /*@ normal_behavior requires Paper.isDigraph(z, t) && Paper.pairConditions(z, t) && Digits.isByDegrees(w, t);
    @ requires Paper.within(a, t.length) && Paper.within(b, t.length) && a != b && SignedLemmas.allHold(z, t, a, b);
    @ ensures \result && Paper.floor(w[b] - w[a], t.length) == SignedLemmas.arc(t, a, b);
    @ ensures Paper.residue(w[b] - w[a], t.length) != 0;
    @ model static boolean quotient(long[] w, boolean[][] z, long[][] t, \bigint a, \bigint b) {
    @   return Digits.decoded(w, t, a) && Digits.decoded(w, t, b) && between(z, t, a, b, SignedLemmas.arc(t, a, b), t.length)
    @     && FloorLemmas.inside((\bigint) w[b] - w[a], t.length, SignedLemmas.arc(t, a, b)); } @*/

  // Step 3 cannot come back empty.
  /*@ normal_behavior requires Paper.isDigraph(z, t) && Digits.isByDegrees(w, t);
    @ requires Paper.within(a, t.length) && Paper.within(b, t.length) && !SignedLemmas.fits(w, t, a, b);
    @ ensures \result && (!Paper.pairConditions(z, t) || !SignedLemmas.allHold(z, t, a, b));
    @ model static boolean mismatch(long[] w, boolean[][] z, long[][] t, \bigint a, \bigint b) {
    @   return !Paper.pairConditions(z, t) || !SignedLemmas.allHold(z, t, a, b)
    @     || GraphLemmas.oneWay(z, t) && FloorLemmas.sign(0, t.length) && (a == b || quotient(w, z, t, a, b)); } @*/

  /*@ normal_behavior requires Paper.isDigraph(z, t) && Paper.areEntries(w) && Digits.isByDegrees(w, t);
    @ requires Outcome.isOne(o) && o.fault == null && o.zeros == z && o.matrix == t;
    @ requires o.window != null ==> o.window == w && SignedLemmas.allFit(w, t) && (z == null || Paper.pairConditions(z, t));
    @ requires o.certificate != null ==> GraphLemmas.isReason(o.certificate, z, t);
    @ ensures \result && GraphLemmas.answers(o, z, t);
    @ model static boolean verdict(Outcome o, long[] w, boolean[][] z, long[][] t) {
    @   return o.window == null || SignedLemmas.fitting(w, z, t) && sumOfEntries(w, t, t.length) && cancel(t, t.length); } @*/
}
