package org.affineinv.core;

/** The arithmetic of Examples, spelt out for n = 4. */
public /*@ nullable_by_default @*/ final class ExampleLemmas {
  /*@ normal_behavior requires w != null && w.length == 4;
    @ ensures \result && Paper.sumOfFirst(w, 4) == w[0] + w[1] + w[2] + w[3];
    @ ensures (\forall int a; 0 <= a && a < 4;
    @   w[a] == 4 * Paper.floor(w[a], 4) + Paper.residue(w[a], 4) && Paper.within(Paper.residue(w[a], 4), 4));
    @ model static boolean four(long[] w) {
    @   return WindowLemmas.sumStep(w, 0) && WindowLemmas.sumStep(w, 1) && WindowLemmas.sumStep(w, 2)
    @     && WindowLemmas.sumStep(w, 3) && WindowLemmas.sumStep(w, 4) && FloorLemmas.division(w[0], 4)
    @     && FloorLemmas.division(w[1], 4) && FloorLemmas.division(w[2], 4) && FloorLemmas.division(w[3], 4); } @*/

  // Each weight is the multiple of 4 that Definition 2.2 rounds to.
  /*@ normal_behavior requires Paper.distinctResidues(w) && w.length == 4 && Paper.isMatrix(t) && t.length == 4;
    @ requires (\forall int a, b; 0 <= a && a < 4 && 0 <= b && b < 4; w[a] >= w[b] && t[a][b] == 0
    @   || w[a] < w[b] && Paper.within(a < b ? w[b] - w[a] - 4 * t[a][b] : w[a] - w[b] + 4 * t[a][b], 4));
    @ ensures \result && Paper.matchesGraph(w, (boolean[][]) null, t);
    @ model static boolean graph(long[] w, long[][] t) {
    @   return four(w) && WindowLemmas.columns(w, 0, 4) && WindowLemmas.graph(w, t); } @*/

  /*@ normal_behavior requires Paper.isMatrix(t) && t.length == 4;
    @ requires Examples.is(t[0], 0, 0, 0, 0) && Examples.is(t[1], 0, 0, 0, 0);
    @ requires Examples.is(t[2], 2, 2, 0, 0) && Examples.is(t[3], 1, 1, 0, 0);
    @ requires xs != null && ys != null && xs.length == 6 && ys.length == 6;
    @ requires xs[0] == 1 && xs[1] == 1 && xs[2] == 1 && xs[3] == 2 && xs[4] == 2 && xs[5] == 2;
    @ requires ys[0] == 3 && ys[1] == 4 && ys[2] == 7 && ys[3] == 3 && ys[4] == 4 && ys[5] == 7;
    @ ensures \result && Paper.isPairList(4, xs, ys) && Paper.isCandidate(t, 4, xs, ys);
    @ model static boolean strings(long[][] t, long[] xs, long[] ys) {
    @   return FloorLemmas.limit(4) && FloorLemmas.division(0, 4) && FloorLemmas.division(1, 4) && FloorLemmas.division(2, 4)
    @     && FloorLemmas.division(3, 4) && FloorLemmas.division(5, 4) && FloorLemmas.division(6, 4); } @*/
}
