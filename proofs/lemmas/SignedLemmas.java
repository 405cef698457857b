package org.affineinv.core;

/** The signed weights t[a][b] - t[b][a], against a window and against the conditions. Vertices count from 0. */
public /*@ nullable_by_default @*/ final class SignedLemmas {
  /*@ requires w != null && Paper.isMatrix(t);
    @ model static boolean realizes(long[] w, long[][] t) {
    @   return w.length == t.length && (\forall int a, b; 0 <= a && a < b && b < t.length;
    @     t[a][b] - t[b][a] == Paper.floor(w[b] - w[a], t.length)); } @*/

  // s(a, b) of docs/algorithm.md. In a tournament, the shifted weight of a -> b if that is an edge, and else negative.
  /*@ requires Paper.isMatrix(t) && Paper.within(a, t.length) && Paper.within(b, t.length);
    @ model static \bigint arc(long[][] t, \bigint a, \bigint b) { return t[a][b] - t[b][a] - (a > b ? 1 : 0); } @*/

  /*@ requires Paper.isMatrix(t);
    @ model static boolean areThree(long[][] t, \bigint a, \bigint b, \bigint c) {
    @   return Paper.within(a, t.length) && Paper.within(b, t.length) && Paper.within(c, t.length)
    @     && a != b && b != c && a != c; } @*/

  // Equation 1.2 on the three rotations of (a, b, c), and on every path through a, b and a third vertex.
  /*@ requires Paper.isSquare(z, t) && Paper.within(a, t.length) && Paper.within(b, t.length) && Paper.within(c, t.length);
    @ model static boolean holdsRound(boolean[][] z, long[][] t, \bigint a, \bigint b, \bigint c) {
    @   return Paper.triangleHolds(z, t, a, b, c) && Paper.triangleHolds(z, t, b, c, a) && Paper.triangleHolds(z, t, c, a, b);
    @ } @*/

  /*@ requires Paper.isSquare(z, t) && Paper.within(a, t.length) && Paper.within(b, t.length);
    @ model static boolean allHold(boolean[][] z, long[][] t, \bigint a, \bigint b) {
    @   return (\forall int c; 0 <= c && c < t.length; holdsRound(z, t, a, b, c) && holdsRound(z, t, b, a, c)); } @*/

  // An entry with this weight and shifted weight is right for the difference d of two entries of a window.
  /*@ requires n > 0;
    @ model static boolean isRight(\bigint d, int n, \bigint weight, \bigint shifted) {
    @   return Paper.floor(d, n) <= shifted && (weight == 0 || Paper.floor(d, n) == shifted && Paper.residue(d, n) != 0); } @*/

  /*@ requires Paper.isMatrix(t) && w != null && w.length == t.length && Paper.within(a, t.length) && Paper.within(b, t.length);
    @ model static boolean fits(long[] w, long[][] t, \bigint a, \bigint b) {
    @   return isRight(w[b] - w[a], t.length, t[a][b], Paper.shifted(t, a, b)); } @*/

  /*@ requires Paper.isMatrix(t) && w != null && w.length == t.length;
    @ model static boolean allFit(long[] w, long[][] t) {
    @   return (\forall int a, b; 0 <= a && a < t.length && 0 <= b && b < t.length; fits(w, t, a, b)); } @*/

  // The same with no division. The shift is 0 or 1.
  /*@ normal_behavior requires n > 0 && weight >= 0 && Paper.isZeroOrOne(shift) && (n == 1 ==> d == 0 && shift == 0);
    @ ensures \result && isRight(d, n, weight, weight - shift) == (d == 0 && shift == 0 && weight == 0
    @   || Paper.within((d + (shift == 1 ? n : 0) > 1 ? d + (shift == 1 ? n : 0) : 1) - n * weight - 1, n - 1));
    @ model static boolean byProduct(\bigint d, int n, \bigint weight, \bigint shift) {
    @   return FloorLemmas.division(d, n) && FloorLemmas.monotone(n, 0, weight)
    @     && FloorLemmas.monotone(n, Paper.floor(d, n), weight) && FloorLemmas.monotone(n, weight, Paper.floor(d, n))
    @     && FloorLemmas.monotone(n, Paper.floor(d, n), weight - 1) && FloorLemmas.monotone(n, weight - 1, Paper.floor(d, n));
    @ } @*/

  /*@ normal_behavior requires Paper.hasWeights(t) && w != null && w.length == t.length && allFit(w, t);
    @ requires 0 <= i && i <= b + 1 && Paper.within(b, t.length);
    @ ensures \result && (\forall int a; 0 <= a && a < i;
    @   (t[a][b] == 0 || t[b][a] == 0) && t[a][b] - t[b][a] == Paper.floor(w[b] - w[a], t.length));
    @ ensures (\forall int a; 0 <= a && a < i; a == b || Paper.residue(w[a], w.length) != Paper.residue(w[b], w.length));
    @ measured_by i;
    @ model static boolean column(long[] w, long[][] t, \bigint b, \bigint i) {
    @   return i == 0 || column(w, t, b, i - 1) && fits(w, t, i - 1, b) && fits(w, t, b, i - 1)
    @     && FloorLemmas.difference(w[i - 1], w[b], t.length) && FloorLemmas.difference(w[b], w[i - 1], t.length); } @*/

  /*@ normal_behavior requires Paper.hasWeights(t) && w != null && w.length == t.length && allFit(w, t);
    @ requires 0 <= j && j <= t.length;
    @ ensures \result && (\forall int a, b; 0 <= a && a <= b && b < j;
    @   (t[a][b] == 0 || t[b][a] == 0) && t[a][b] - t[b][a] == Paper.floor(w[b] - w[a], t.length));
    @ ensures (\forall int a, b; 0 <= a && a < b && b < j; Paper.residue(w[a], w.length) != Paper.residue(w[b], w.length));
    @ measured_by t.length + 1 + j;
    @ model static boolean columns(long[] w, long[][] t, \bigint j) {
    @   return j == 0 || columns(w, t, j - 1) && column(w, t, j - 1, j); } @*/

  /*@ normal_behavior requires Paper.isDigraph(z, t) && w != null && w.length == t.length && allFit(w, t);
    @ requires z == null || Paper.pairConditions(z, t);
    @ ensures \result && Paper.distinctResidues(w) && realizes(w, t) && Paper.pairConditions(z, t);
    @ model static boolean signs(long[] w, boolean[][] z, long[][] t) { return columns(w, t, t.length); } @*/

  // If every entry fits, the graph is that of w.
  /*@ normal_behavior requires Paper.isDigraph(z, t) && w != null && w.length == t.length && allFit(w, t);
    @ requires z == null || Paper.pairConditions(z, t);
    @ ensures \result && Paper.distinctResidues(w) && Paper.matchesGraph(w, z, t);
    @ model static boolean fitting(long[] w, boolean[][] z, long[][] t) { return signs(w, z, t) && sufficient(w, z, t); } @*/

  // A tournament with the zero weight condition is determined by its signed weights.
  /*@ normal_behavior requires Paper.isDigraph(z, t) && Paper.pairConditions(z, t);
    @ requires Paper.distinctResidues(w) && realizes(w, t);
    @ ensures \result && Paper.matchesGraph(w, z, t);
    @ model static boolean sufficient(long[] w, boolean[][] z, long[][] t) {
    @   return WindowLemmas.columns(w, 0, w.length) && GraphLemmas.oneWay(z, t); } @*/

  /*@ normal_behavior requires Paper.isDigraph(z, t) && Paper.pairConditions(z, t);
    @ requires Paper.within(a, t.length) && Paper.within(b, t.length) && a != b;
    @ ensures \result && Paper.edge(z, t, a, b) == (arc(t, a, b) >= 0);
    @ ensures Paper.shifted(t, a, b) == (arc(t, a, b) >= 0 ? arc(t, a, b) : a < b ? 0 : -1);
    @ model static boolean edge(boolean[][] z, long[][] t, \bigint a, \bigint b) { return true; } @*/

  // Shi's inequality.
  /*@ normal_behavior requires Paper.isDigraph(z, t) && Paper.pairConditions(z, t);
    @ requires areThree(t, a, b, c) && allHold(z, t, a, b);
    @ ensures \result && Paper.isZeroOrOne(arc(t, c, b) - arc(t, c, a) - arc(t, a, b));
    @ model static boolean shi(boolean[][] z, long[][] t, \bigint a, \bigint b, \bigint c) {
    @   return holdsRound(z, t, a, b, c) && holdsRound(z, t, b, a, c) && edge(z, t, a, b) && edge(z, t, b, a)
    @     && edge(z, t, a, c) && edge(z, t, c, a) && edge(z, t, b, c) && edge(z, t, c, b); } @*/
}
