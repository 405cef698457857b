package org.affineinv.core;

/** The inversions of w, string by string: S(a, b) is {0, ..., t_w(b, a) - 1}. */
public /*@ nullable_by_default @*/ final class InversionLemmas {
  // For d not a multiple of n, d > n q exactly when its floor is at least q.
  /*@ normal_behavior requires n > 0 && Paper.residue(d, n) != 0;
    @ ensures \result && (d > n * q) == (Paper.floor(d, n) >= q);
    @ model static boolean exceeds(\bigint d, int n, \bigint q) {
    @   return FloorLemmas.division(d, n) && FloorLemmas.monotone(n, Paper.floor(d, n), q)
    @     && FloorLemmas.monotone(n, q - 1, Paper.floor(d, n)); } @*/

  // The same for numbers: u and v are the entries of w at the vertices of x and y.
  /*@ normal_behavior requires n > 0 && (Paper.vertex(x, n) == Paper.vertex(y, n) ==> u == v);
    @ requires Paper.vertex(x, n) != Paper.vertex(y, n) ==> Paper.residue(u, n) != Paper.residue(v, n);
    @ ensures \result && (x < y && u + (x - 1 - Paper.vertex(x, n)) > v + (y - 1 - Paper.vertex(y, n)))
    @   == Paper.within(Paper.floor(y - x, n),
    @     v < u ? Paper.abs(Paper.floor(Paper.vertex(y, n) < Paper.vertex(x, n) ? u - v : v - u, n)) : 0);
    @ model static boolean compare(int n, \bigint x, \bigint y, \bigint u, \bigint v) {
    @   return FloorLemmas.difference(x - 1, y - 1, n) && FloorLemmas.difference(u, v, n)
    @     && FloorLemmas.difference(v, u, n) && FloorLemmas.division(x - 1, n) && FloorLemmas.division(y - 1, n)
    @     && (Paper.vertex(x, n) == Paper.vertex(y, n)
    @       || exceeds(u - v, n, Paper.floor(y - 1, n) - Paper.floor(x - 1, n))); } @*/

  /*@ normal_behavior requires Paper.distinctResidues(w);
    @ ensures \result && (x < y && Paper.value(w, x) > Paper.value(w, y)) == Paper.within(
    @   Paper.floor(y - x, w.length), Paper.weight(w, Paper.vertex(y, w.length), Paper.vertex(x, w.length)));
    @ ensures Paper.within(Paper.vertex(x, w.length), w.length) && Paper.within(Paper.vertex(y, w.length), w.length);
    @ model static boolean byWeight(long[] w, \bigint x, \bigint y) {
    @   return FloorLemmas.difference(x - 1, y - 1, w.length)
    @     && compare(w.length, x, y, w[Paper.vertex(x, w.length)], w[Paper.vertex(y, w.length)]); } @*/

  // If G_w is the candidate, then (x, y) is in R exactly when it is an inversion.
  /*@ normal_behavior requires Paper.isPairList(n, xs, ys) && Paper.isCandidate(t, n, xs, ys);
    @ requires Paper.distinctResidues(w) && Paper.matchesGraph(w, (boolean[][]) null, t);
    @ ensures \result && Paper.contains(n, xs, ys, x, y) == (x < y && Paper.value(w, x) > Paper.value(w, y));
    @ model static boolean samePair(long[] w, long[][] t, int n, long[] xs, long[] ys, \bigint x, \bigint y) {
    @   return byWeight(w, x, y) && SetLemmas.byString(n, xs, ys, x, y)
    @     && SetLemmas.depth(t, n, xs, ys, Paper.vertex(x, n), Paper.vertex(y, n), Paper.floor(y - x, n)); } @*/

  // The pair of 1..n x Z at depth j of S(a, b).
  /*@ normal_behavior requires Paper.within(a, n) && Paper.within(b, n);
    @ requires y == b + 1 + n * (j + (a > b ? 1 : 0));
    @ ensures \result && Paper.vertex(a + 1, n) == a && Paper.vertex(y, n) == b && Paper.floor(y - (a + 1), n) == j;
    @ model static boolean representative(int n, \bigint a, \bigint b, \bigint j, \bigint y) {
    @   return FloorLemmas.unique(a, n, 0, a) && FloorLemmas.unique(y - 1, n, j + (a > b ? 1 : 0), b)
    @     && FloorLemmas.difference(a, y - 1, n); } @*/

  /*@ normal_behavior requires Paper.isPairList(n, xs, ys) && Paper.distinctResidues(w);
    @ requires Paper.matchesPairs(w, n, xs, ys) && 1 <= x && x <= n;
    @ ensures \result && Paper.inString(n, xs, ys, Paper.vertex(x, n), Paper.vertex(y, n), Paper.floor(y - x, n))
    @   == Paper.within(Paper.floor(y - x, n), Paper.weight(w, Paper.vertex(y, n), Paper.vertex(x, n)));
    @ model static boolean stringAt(long[] w, int n, long[] xs, long[] ys, \bigint x, \bigint y) {
    @   return byWeight(w, x, y) && SetLemmas.byString(n, xs, ys, x, y); } @*/

  // The strings of Inv(w).
  /*@ normal_behavior requires Paper.isPairList(n, xs, ys) && Paper.distinctResidues(w);
    @ requires Paper.matchesPairs(w, n, xs, ys) && Paper.within(a, n) && Paper.within(b, n);
    @ ensures \result && Paper.inString(n, xs, ys, a, b, j) == Paper.within(j, Paper.weight(w, b, a));
    @ model static boolean string(long[] w, int n, long[] xs, long[] ys, \bigint a, \bigint b, \bigint j) {
    @   return representative(n, a, b, j, b + 1 + n * (j + (a > b ? 1 : 0)))
    @     && stringAt(w, n, xs, ys, a + 1, b + 1 + n * (j + (a > b ? 1 : 0))); } @*/

  /*@ normal_behavior requires Paper.isPairList(n, xs, ys) && Paper.distinctResidues(w);
    @ requires Paper.matchesPairs(w, n, xs, ys);
    @ ensures \result && Paper.contains(n, xs, ys, x, y)
    @   == Paper.within(Paper.floor(y - x, n), Paper.weight(w, Paper.vertex(y, n), Paper.vertex(x, n)));
    @ model static boolean membership(long[] w, int n, long[] xs, long[] ys, \bigint x, \bigint y) {
    @   return FloorLemmas.difference(x - 1, y - 1, n) && SetLemmas.byString(n, xs, ys, x, y)
    @     && string(w, n, xs, ys, Paper.vertex(x, n), Paper.vertex(y, n), Paper.floor(y - x, n)); } @*/

  // Condition (III) of Theorem 2.1 is necessary.
  /*@ normal_behavior requires Paper.isPairList(n, xs, ys) && Refutation.refutesSet(cert, n, xs, ys);
    @ ensures \result && !(Paper.distinctResidues(w) && Paper.matchesPairs(w, n, xs, ys));
    @ model static boolean ruledOut(Refutation cert, long[] w, int n, long[] xs, long[] ys) {
    @   return !Paper.distinctResidues(w) || !Paper.matchesPairs(w, n, xs, ys)
    @     || membership(w, n, xs, ys, cert.x, cert.y) && membership(w, n, xs, ys, cert.x, cert.missingY)
    @       && FloorLemmas.difference((\bigint) cert.x - 1, (\bigint) cert.y - 1, n)
    @       && FloorLemmas.sign((\bigint) cert.missingY - cert.x, n)
    @       && FloorLemmas.ordered((\bigint) cert.missingY - cert.x, (\bigint) cert.y - cert.x, n); } @*/

  /*@ normal_behavior requires Paper.isPairList(n, xs, ys) && Paper.isCandidate(t, n, xs, ys);
    @ requires Paper.distinctResidues(w) && Paper.matchesPairs(w, n, xs, ys);
    @ requires Paper.within(a, n) && Paper.within(b, n);
    @ ensures \result && Paper.within(j, t[b][a]) == Paper.within(j, Paper.weight(w, b, a));
    @ model static boolean sameDepth(
    @     long[] w, long[][] t, int n, long[] xs, long[] ys, \bigint a, \bigint b, \bigint j) {
    @   return string(w, n, xs, ys, a, b, j); } @*/

  /*@ normal_behavior requires Paper.isPairList(n, xs, ys) && Paper.isCandidate(t, n, xs, ys);
    @ requires Paper.distinctResidues(w) && Paper.matchesPairs(w, n, xs, ys);
    @ requires Paper.within(a, n) && Paper.within(b, n);
    @ ensures \result && t[b][a] == Paper.weight(w, b, a);
    @ model static boolean entry(long[] w, long[][] t, int n, long[] xs, long[] ys, \bigint a, \bigint b) {
    @   return sameDepth(w, t, n, xs, ys, a, b, t[b][a]) && sameDepth(w, t, n, xs, ys, a, b, Paper.weight(w, b, a));
    @ } @*/

  /*@ normal_behavior requires Paper.isPairList(n, xs, ys) && Paper.isCandidate(t, n, xs, ys);
    @ requires Paper.distinctResidues(w) && Paper.matchesPairs(w, n, xs, ys) && Paper.within(b, n);
    @ requires 0 <= i && i <= n;
    @ ensures \result && (\forall int a; 0 <= a && a < i; t[b][a] == Paper.weight(w, b, a));
    @ measured_by i;
    @ model static boolean row(long[] w, long[][] t, int n, long[] xs, long[] ys, \bigint b, \bigint i) {
    @   return i == 0 || row(w, t, n, xs, ys, b, i - 1) && entry(w, t, n, xs, ys, i - 1, b); } @*/

  /*@ normal_behavior requires Paper.isPairList(n, xs, ys) && Paper.isCandidate(t, n, xs, ys);
    @ requires Paper.distinctResidues(w) && Paper.matchesPairs(w, n, xs, ys) && 0 <= j && j <= n;
    @ ensures \result && (\forall int b, a; 0 <= b && b < j && 0 <= a && a < n; t[b][a] == Paper.weight(w, b, a));
    @ measured_by n + 1 + j;
    @ model static boolean rows(long[] w, long[][] t, int n, long[] xs, long[] ys, \bigint j) {
    @   return j == 0 || rows(w, t, n, xs, ys, j - 1) && row(w, t, n, xs, ys, j - 1, n); } @*/

  // If R = Inv(w), then the candidate is G_w.
  /*@ normal_behavior requires Paper.isPairList(n, xs, ys) && Paper.isCandidate(t, n, xs, ys);
    @ ensures \result && (Paper.distinctResidues(w) && Paper.matchesPairs(w, n, xs, ys)
    @   ==> Paper.matchesGraph(w, (boolean[][]) null, t));
    @ model static boolean sameGraph(long[] w, long[][] t, int n, long[] xs, long[] ys) {
    @   return !Paper.distinctResidues(w) || !Paper.matchesPairs(w, n, xs, ys)
    @     || rows(w, t, n, xs, ys, n) && WindowLemmas.graph(w, t); } @*/

  // Over all the integers there is no induction, so the lemma goes under a quantifier, beside what it gives.
  // It is named twice, or Z3 may look only at the other conjunct and give up.
  /*@ normal_behavior requires Paper.isPairList(n, xs, ys) && Paper.isCandidate(t, n, xs, ys);
    @ requires Paper.distinctResidues(w) && Paper.matchesGraph(w, (boolean[][]) null, t);
    @ ensures \result && Paper.matchesPairs(w, n, xs, ys);
    @ model static boolean sameSet(long[] w, long[][] t, int n, long[] xs, long[] ys) {
    @   return (\forall \bigint x, y; samePair(w, t, n, xs, ys, x, y) && (samePair(w, t, n, xs, ys, x, y)
    @       ==> Paper.contains(n, xs, ys, x, y) == (x < y && Paper.value(w, x) > Paper.value(w, y)))); } @*/

  /*@ normal_behavior requires Paper.isPairList(n, xs, ys) && Paper.isCandidate(t, n, xs, ys);
    @ ensures \result
    @   && (Paper.distinctResidues(w) ==> Paper.matchesPairs(w, n, xs, ys) == Paper.matchesGraph(w, (boolean[][]) null, t));
    @ model static boolean standsFor(long[] w, long[][] t, int n, long[] xs, long[] ys) {
    @   return sameGraph(w, t, n, xs, ys)
    @     && (!Paper.distinctResidues(w) || !Paper.matchesGraph(w, (boolean[][]) null, t) || sameSet(w, t, n, xs, ys)); } @*/

  // Either answer for a set, in the paper's terms.
  /*@ normal_behavior requires Paper.isPairList(n, xs, ys) && SetLemmas.answers(o, n, xs, ys);
    @ ensures \result && (o.window != null ==> Paper.matchesPairs(o.window, n, xs, ys));
    @ ensures o.window == null ==> !(Paper.distinctResidues(w) && Paper.matchesPairs(w, n, xs, ys));
    @ ensures o.matrix != null && Paper.distinctResidues(w)
    @   ==> Paper.matchesPairs(w, n, xs, ys) == Paper.matchesGraph(w, (boolean[][]) null, o.matrix);
    @ model static boolean verdict(Outcome o, int n, long[] xs, long[] ys, long[] w) {
    @   return (o.matrix != null || ruledOut(o.certificate, w, n, xs, ys)) && (o.matrix == null
    @     || standsFor(w, o.matrix, n, xs, ys) && (o.window == null || sameSet(o.window, o.matrix, n, xs, ys))
    @       && (o.window != null || GraphLemmas.ruledOut(o.certificate, o.zeros, o.matrix, w))); } @*/

  /*@ normal_behavior requires Paper.isPairList(n, xs, ys) && Paper.distinctResidues(u) && Paper.distinctResidues(v);
    @ requires Paper.matchesPairs(u, n, xs, ys) && Paper.matchesPairs(v, n, xs, ys);
    @ requires Paper.within(a, n) && Paper.within(b, n);
    @ ensures \result && Paper.weight(u, a, b) == Paper.weight(v, a, b);
    @ model static boolean sameWeight(long[] u, long[] v, int n, long[] xs, long[] ys, \bigint a, \bigint b) {
    @   return string(u, n, xs, ys, b, a, Paper.weight(u, a, b)) && string(v, n, xs, ys, b, a, Paper.weight(u, a, b))
    @     && string(u, n, xs, ys, b, a, Paper.weight(v, a, b)) && string(v, n, xs, ys, b, a, Paper.weight(v, a, b)); } @*/

  /*@ normal_behavior requires Paper.isPairList(n, xs, ys) && Paper.distinctResidues(u) && Paper.distinctResidues(v);
    @ requires Paper.matchesPairs(u, n, xs, ys) && Paper.matchesPairs(v, n, xs, ys);
    @ ensures \result && Uniqueness.haveSameWeights(u, v);
    @ model static boolean sameWeights(long[] u, long[] v, int n, long[] xs, long[] ys) {
    @   return (\forall int a, b; 0 <= a && a < n && 0 <= b && b < n;
    @     sameWeight(u, v, n, xs, ys, a, b) && (sameWeight(u, v, n, xs, ys, a, b)
    @       ==> Paper.weight(u, a, b) == Paper.weight(v, a, b))); } @*/
}
