package org.affineinv.core;

/** The pigeonhole principle, by induction. A lemma calls itself only with its measure less 1. */
public /*@ nullable_by_default @*/ final class TallyLemmas {
  /*@ normal_behavior requires x != null && 0 <= i && i <= x.length;
    @ ensures \result && 0 <= Tallies.count(x, i, v) && Tallies.count(x, i, v) <= i;
    @ ensures (\forall int a; 0 <= a && a < i; x[a] < v) ==> Tallies.count(x, i, v) == i;
    @ ensures (\forall int a; 0 <= a && a < i; x[a] >= v) ==> Tallies.count(x, i, v) == 0 && Tallies.total(x, i, v) == 0; @*/
  //+KeY@ measured_by i;
  /*@ model static pure boolean range(int[] x, \bigint i, \bigint v) { return i == 0 || range(x, i - 1, v); } @*/

  /*@ normal_behavior requires x != null && 0 <= i && i <= x.length;
    @ ensures \result && Tallies.count(x, i, v) <= Tallies.count(x, i, v + 1);
    @ ensures (\exists int a; 0 <= a && a < i; x[a] == v) ==> Tallies.count(x, i, v) < Tallies.count(x, i, v + 1); @*/
  //+KeY@ measured_by i;
  /*@ model static pure boolean grows(int[] x, \bigint i, \bigint v) { return i == 0 || grows(x, i - 1, v); } @*/

  // Among distinct entries, raising the bound takes in v or nothing.
  /*@ normal_behavior requires Tallies.isRanking(r, n) && 0 <= i && i <= n;
    @ ensures \result && ((\exists int a; 0 <= a && a < i; r[a] == v)
    @   ==> Tallies.count(r, i, v + 1) == Tallies.count(r, i, v) + 1
    @     && Tallies.total(r, i, v + 1) == Tallies.total(r, i, v) + v);
    @ ensures (\forall int a; 0 <= a && a < i; r[a] != v)
    @   ==> Tallies.count(r, i, v + 1) == Tallies.count(r, i, v) && Tallies.total(r, i, v + 1) == Tallies.total(r, i, v); @*/
  //+KeY@ measured_by i;
  /*@ model static pure boolean step(int[] r, int n, \bigint i, \bigint v) { return i == 0 || step(r, n, i - 1, v); } @*/

  // KeY wants a measure to be above those of all the lemmas that are called, hence the offsets below.

  /*@ normal_behavior requires Tallies.isRanking(r, n) && 0 <= d && d <= n;
    @ ensures \result && Tallies.count(r, n, n - d) >= n - d; @*/
  //+KeY@ measured_by n + 1 + d;
  /*@ model static pure boolean atLeast(int[] r, int n, \bigint d) {
    @   return range(r, n, n) && (d == 0 || atLeast(r, n, d - 1) && step(r, n, n, n - d)); } @*/

  // A ranking has v entries below v, and they add up to 0 + ... + (v - 1).
  /*@ normal_behavior requires Tallies.isRanking(r, n) && 0 <= v && v <= n;
    @ ensures \result && Tallies.count(r, n, v) == v && 2 * Tallies.total(r, n, v) == v * (v - 1); @*/
  //+KeY@ measured_by n + n + 2 + v;
  /*@ model static pure boolean exactly(int[] r, int n, \bigint v) {
    @   return range(r, n, 0) && (v == 0 || exactly(r, n, v - 1) && step(r, n, n, v - 1) && atLeast(r, n, n - v));
    @ } @*/

  /*@ normal_behavior requires r != null && s != null && 0 <= i && i <= r.length && i <= s.length;
    @ requires (\forall int a; 0 <= a && a < i; (r[a] < u) == (s[a] < v));
    @ ensures \result && Tallies.count(r, i, u) == Tallies.count(s, i, v); @*/
  //+KeY@ measured_by i;
  /*@ model static pure boolean sameCount(int[] r, int[] s, \bigint i, int u, int v) {
    @   return i == 0 || sameCount(r, s, i - 1, u, v); } @*/
}
