package org.affineinv.core;

/** The definitions, tried on the paper's own examples. Row a of t lists the weights of the edges out of a. */
public /*@ nullable_by_default @*/ final class Examples {
  /*@ model static boolean is(long[] x, \bigint p, \bigint q, \bigint r, \bigint s) {
    @   return x != null && x.length == 4 && x[0] == p && x[1] == q && x[2] == r && x[3] == s; } @*/

  /*@ normal_behavior requires is(w, 4, 5, -1, 2) && Paper.isMatrix(t) && t.length == 4;
    @ requires is(t[0], 0, 0, 0, 0) && is(t[1], 0, 0, 0, 0) && is(t[2], 2, 2, 0, 0) && is(t[3], 1, 1, 0, 0);
    @ ensures \result && Paper.isAffinePermutation(w) && Paper.matchesGraph(w, (boolean[][]) null, t);
    @ ensures Paper.edge((boolean[][]) null, t, 2, 3) && !Paper.edge((boolean[][]) null, t, 3, 2);
    @ ensures Paper.shifted(t, 2, 0) == 1 && Paper.value(w, 7) == 3 && Paper.value(w, 0) == -2;
    @ model static boolean figure1(long[] w, long[][] t) {
    @   return ExampleLemmas.four(w) && FloorLemmas.division(6, 4) && FloorLemmas.division(-1, 4)
    @     && ExampleLemmas.graph(w, t); } @*/

  /*@ normal_behavior requires is(w, 4, 9, -5, 2) && Paper.isMatrix(t) && t.length == 4;
    @ requires is(t[0], 0, 1, 0, 0) && is(t[1], 0, 0, 0, 0) && is(t[2], 3, 4, 0, 1) && is(t[3], 1, 2, 0, 0);
    @ ensures \result && Paper.isAffinePermutation(w) && Paper.matchesGraph(w, (boolean[][]) null, t);
    @ model static boolean figure2(long[] w, long[][] t) {
    @   return ExampleLemmas.four(w) && ExampleLemmas.graph(w, t); } @*/

  // The counterexample of the acknowledgments: 1 -> 2 -> 3 and 1 -> 3, all of weight 1.
  /*@ normal_behavior requires Paper.isMatrix(t) && t.length == 3;
    @ requires (\forall int a, b; 0 <= a && a < 3 && 0 <= b && b < 3; t[a][b] == (a < b ? 1 : 0));
    @ ensures \result && Paper.isTournament((boolean[][]) null, t) && Paper.zeroWeightCondition((boolean[][]) null, t);
    @ ensures !Paper.triangleHolds((boolean[][]) null, t, 0, 1, 2);
    @ model static boolean allOnes(long[][] t) { return true; } @*/

  // Example 2.5.
  /*@ normal_behavior requires is(w, 4, 5, -1, 2) && Paper.isMatrix(t) && t.length == 4;
    @ requires is(t[0], 0, 0, 0, 0) && is(t[1], 0, 0, 0, 0) && is(t[2], 2, 2, 0, 0) && is(t[3], 1, 1, 0, 0);
    @ requires xs != null && ys != null && xs.length == 6 && ys.length == 6;
    @ requires xs[0] == 1 && xs[1] == 1 && xs[2] == 1 && xs[3] == 2 && xs[4] == 2 && xs[5] == 2;
    @ requires ys[0] == 3 && ys[1] == 4 && ys[2] == 7 && ys[3] == 3 && ys[4] == 4 && ys[5] == 7;
    @ ensures \result && Paper.isPairList(4, xs, ys) && Paper.matchesPairs(w, 4, xs, ys);
    @ model static boolean inversionSet(long[] w, long[][] t, long[] xs, long[] ys) {
    @   return figure1(w, t) && ExampleLemmas.strings(t, xs, ys) && InversionLemmas.sameSet(w, t, 4, xs, ys); } @*/
}
