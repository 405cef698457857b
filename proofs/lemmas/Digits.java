package org.affineinv.core;

/**
 * Sums of rows and columns, said so that they survive a write to an array. Neither prover can carry a recursive definition
 * that reads t past a write. So the recursion is on the digits of a number g, to the base 2^60, and "v is the sum of a
 * row" becomes "v is the digit sum of every g that has this row as its digits". Such a g exists, by the last lemmas.
 */
public /*@ nullable_by_default @*/ final class Digits {
  /*@ measured_by k;
    @ model static \bigint digit(\bigint g, \bigint k) {
    @   return k <= 0 ? g - 1152921504606846976L * upper(g) : digit(upper(g), k - 1); } @*/

  /*@ model static \bigint upper(\bigint g) { return g / 1152921504606846976L; } @*/

  /*@ measured_by k;
    @ model static \bigint digitSum(\bigint g, \bigint k) { return k <= 0 ? 0 : digitSum(g, k - 1) + digit(g, k - 1); } @*/

  /*@ model static boolean areBounded(long[] degree, int n) {
    @   return degree != null && degree.length == n + 1
    @     && (\forall int x; 0 <= x && x < n; 0 <= degree[x] && degree[x] <= Limits.MAX_SIZE); } @*/

  // The columns of t are added up, as far as the entry (a, b).
  /*@ requires Paper.isMatrix(t) && degree != null && degree.length > t.length && 0 <= a && (a < t.length || b == 0);
    @ model static boolean areInDegrees(long[] degree, long[][] t, \bigint a, \bigint b) {
    @   return (\forall \bigint x, g; 0 <= x && x < t.length; (\forall int c; 0 <= c && c < t.length; digit(g, c) == t[c][x])
    @     ==> degree[x] == digitSum(g, a) + (x < b ? t[a][x] : 0)); } @*/

  /*@ requires Paper.isMatrix(t) && Paper.within(a, t.length);
    @ model static boolean isRowSum(\bigint sum, long[][] t, \bigint a, \bigint b) {
    @   return (\forall \bigint h; (\forall int c; 0 <= c && c < t.length; digit(h, c) == t[a][c])
    @     ==> sum == digitSum(h, b)); } @*/

  // The first a rows of t are added up.
  /*@ requires Paper.isMatrix(t) && degree != null && degree.length > t.length && a <= t.length;
    @ model static boolean areOutDegrees(long[] degree, long[][] t, \bigint a) {
    @   return (\forall \bigint x, h; 0 <= x && x < a; (\forall int c; 0 <= c && c < t.length; digit(h, c) == t[x][c])
    @     ==> degree[x] == digitSum(h, t.length)); } @*/

  /*@ requires Paper.isMatrix(t);
    @ model static boolean isByDegrees(long[] w, long[][] t) {
    @   return w != null && w.length == t.length && (\forall \bigint x, g; 0 <= x && x < t.length;
    @     (\forall int c; 0 <= c && c < t.length; digit(g, c) == t[c][x])
    @       ==> isRowSum(x + 1 + digitSum(g, t.length) - w[x], t, x, t.length)); } @*/

  /*@ normal_behavior requires 0 <= k;
    @ ensures \result && digitSum(g, k) == (k == 0 ? 0 : digitSum(g, k - 1) + digit(g, k - 1));
    @ model static boolean sumStep(\bigint g, \bigint k) { return true; } @*/

  /*@ normal_behavior requires 0 <= k;
    @ ensures \result && digitSum(g, 0) == 0 && digitSum(g, k + 1) == digitSum(g, k) + digit(g, k);
    @ model static boolean step(\bigint g, \bigint k) { return sumStep(g, 0) && sumStep(g, k + 1); } @*/

  /*@ normal_behavior requires 0 <= k;
    @ ensures \result && (\forall \bigint g; digitSum(g, 0) == 0 && digitSum(g, k + 1) == digitSum(g, k) + digit(g, k));
    @ model static boolean steps(\bigint k) {
    @   return (\forall \bigint g; step(g, k)
    @     && (step(g, k) ==> digitSum(g, 0) == 0 && digitSum(g, k + 1) == digitSum(g, k) + digit(g, k))); } @*/

  /*@ normal_behavior requires 0 <= k;
    @ ensures \result && digit(g, k) == (k == 0 ? g - 1152921504606846976L * upper(g) : digit(upper(g), k - 1));
    @ model static boolean digitStep(\bigint g, \bigint k) { return true; } @*/

  /*@ normal_behavior requires 0 <= rest && Paper.within(g - 1152921504606846976L * rest, Limits.MAX_SIZE);
    @ ensures \result && upper(g) == rest;
    @ model static boolean division(\bigint g, \bigint rest) { return true; } @*/

  // The number whose digits are the last k entries of column x, or else of row x.
  /*@ requires Paper.isMatrix(t) && Paper.within(x, t.length) && k <= t.length;
    @ measured_by k;
    @ model static \bigint spelling(long[][] t, boolean column, \bigint x, \bigint k) {
    @   return k <= 0 ? 0
    @     : (column ? t[t.length - k][x] : t[x][t.length - k]) + 1152921504606846976L * spelling(t, column, x, k - 1); } @*/

  /*@ normal_behavior requires Paper.hasWeights(t) && Paper.within(x, t.length) && 0 <= k && k <= t.length;
    @ ensures \result && spelling(t, column, x, k) >= 0;
    @ measured_by k;
    @ model static boolean natural(long[][] t, boolean column, \bigint x, \bigint k) {
    @   return k == 0 || natural(t, column, x, k - 1); } @*/

  /*@ normal_behavior requires Paper.hasWeights(t) && Paper.within(x, t.length) && Paper.within(j, k) && k <= t.length;
    @ requires c == t.length - k + j;
    @ ensures \result && digit(spelling(t, column, x, k), j) == (column ? t[c][x] : t[x][c]);
    @ measured_by k;
    @ model static boolean spells(long[][] t, boolean column, \bigint x, \bigint k, \bigint j, \bigint c) {
    @   return FloorLemmas.limit(t.length) && natural(t, column, x, k - 1) && (j == 0 || spells(t, column, x, k - 1, j - 1, c))
    @     && division(spelling(t, column, x, k), spelling(t, column, x, k - 1)) && digitStep(spelling(t, column, x, k), j); } @*/

  /*@ normal_behavior requires Paper.hasWeights(t) && Paper.within(x, t.length) && 0 <= k && k <= t.length;
    @ requires g == spelling(t, true, x, t.length) && h == spelling(t, false, x, t.length);
    @ ensures \result && (\forall int c; 0 <= c && c < k; digit(g, c) == t[c][x] && digit(h, c) == t[x][c]);
    @ ensures digitSum(g, k) - digitSum(h, k) == FormulaLemmas.netDegree(t, x, k);
    @ measured_by t.length + 1 + k;
    @ model static boolean prefix(long[][] t, \bigint x, \bigint g, \bigint h, \bigint k) {
    @   return sumStep(g, k) && sumStep(h, k) && (k == 0 || prefix(t, x, g, h, k - 1)
    @     && spells(t, true, x, t.length, k - 1, k - 1) && spells(t, false, x, t.length, k - 1, k - 1)); } @*/

  // The way back to plain sums. The runtime checks leave it out, since these numbers fit no long.
  /*@ normal_behavior requires Paper.hasWeights(t) && isByDegrees(w, t) && Paper.within(x, t.length);
    @ ensures \result && w[x] == x + 1 + FormulaLemmas.netDegree(t, x, t.length);
    @ model static boolean decoded(long[] w, long[][] t, \bigint x) {
    @   return prefix(t, x, spelling(t, true, x, t.length), spelling(t, false, x, t.length), t.length); } @*/
}
