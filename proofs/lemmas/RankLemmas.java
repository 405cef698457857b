package org.affineinv.core;

/** Rankings, and the pigeonhole principle by induction. OpenJML has no \sum or \num_of. */
public /*@ nullable_by_default @*/ final class RankLemmas {
  // How many of the first i entries are below v.
  /*@ requires x != null && 0 <= i && i <= x.length;
    @ measured_by i;
    @ model static \bigint count(int[] x, \bigint i, \bigint v) {
    @   return i <= 0 ? 0 : count(x, i - 1, v) + (x[i - 1] < v ? 1 : 0); } @*/

  // The first n entries are 0, ..., n - 1 in some order.
  /*@ model static boolean isRanking(int[] r, \bigint n) {
    @   return r != null && 0 <= n && n <= r.length
    @     && (\forall int a; 0 <= a && a < n; 0 <= r[a] && r[a] < n)
    @     && (\forall int a, b; 0 <= a && a < b && b < n; r[a] != r[b]); } @*/

  /*@ normal_behavior requires x != null && 0 <= i && i <= x.length;
    @ ensures \result && 0 <= count(x, i, v) && count(x, i, v) <= i;
    @ ensures (\forall int a; 0 <= a && a < i; x[a] < v) ==> count(x, i, v) == i;
    @ ensures (\forall int a; 0 <= a && a < i; x[a] >= v) ==> count(x, i, v) == 0;
    @ measured_by i;
    @ model static boolean range(int[] x, \bigint i, \bigint v) { return i == 0 || range(x, i - 1, v); } @*/

  /*@ normal_behavior requires x != null && 0 <= i && i <= x.length;
    @ ensures \result && count(x, i, v) <= count(x, i, v + 1);
    @ ensures (\exists int a; 0 <= a && a < i; x[a] == v) ==> count(x, i, v) < count(x, i, v + 1);
    @ measured_by i;
    @ model static boolean grows(int[] x, \bigint i, \bigint v) { return i == 0 || grows(x, i - 1, v); } @*/

  // Among distinct entries, raising the bound takes in v or nothing.
  /*@ normal_behavior requires isRanking(r, n) && 0 <= i && i <= n;
    @ ensures \result && ((\exists int a; 0 <= a && a < i; r[a] == v) ==> count(r, i, v + 1) == count(r, i, v) + 1);
    @ ensures (\forall int a; 0 <= a && a < i; r[a] != v) ==> count(r, i, v + 1) == count(r, i, v);
    @ measured_by i;
    @ model static boolean step(int[] r, int n, \bigint i, \bigint v) { return i == 0 || step(r, n, i - 1, v); } @*/

  // KeY wants a measure to be above those of all the lemmas that are called, hence the offsets below.

  /*@ normal_behavior requires isRanking(r, n) && 0 <= d && d <= n;
    @ ensures \result && count(r, n, n - d) >= n - d;
    @ measured_by n + 1 + d;
    @ model static boolean atLeast(int[] r, int n, \bigint d) {
    @   return range(r, n, n) && (d == 0 || atLeast(r, n, d - 1) && step(r, n, n, n - d)); } @*/

  // A ranking has v entries below v.
  /*@ normal_behavior requires isRanking(r, n) && 0 <= v && v <= n;
    @ ensures \result && count(r, n, v) == v;
    @ measured_by n + n + 2 + v;
    @ model static boolean exactly(int[] r, int n, \bigint v) {
    @   return range(r, n, 0) && (v == 0 || exactly(r, n, v - 1) && step(r, n, n, v - 1) && atLeast(r, n, n - v));
    @ } @*/

  /*@ normal_behavior requires r != null && s != null && 0 <= i && i <= r.length && i <= s.length;
    @ requires (\forall int a; 0 <= a && a < i; (r[a] < u) == (s[a] < v));
    @ ensures \result && count(r, i, u) == count(s, i, v);
    @ measured_by i;
    @ model static boolean sameCount(int[] r, int[] s, \bigint i, int u, int v) {
    @   return i == 0 || sameCount(r, s, i - 1, u, v); } @*/
}
