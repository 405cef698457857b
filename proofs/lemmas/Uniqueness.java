package org.affineinv.core;

/**
 * Two windows with the same floors of differences differ by a constant. Counted from the first entry, the floors
 * fix the order of the residues, and a ranking is fixed by its order. This is a Java method since it builds arrays.
 */
public /*@ nullable_by_default @*/ final class Uniqueness {
  /*@ requires u != null && v != null;
    @ model static boolean haveSameWeights(long[] u, long[] v) {
    @   return u.length == v.length && (\forall int a, b; 0 <= a && a < u.length && 0 <= b && b < u.length;
    @     Paper.weight(u, a, b) == Paper.weight(v, a, b)); } @*/

  /*@ requires u != null && v != null;
    @ model static boolean haveSameFloors(long[] u, long[] v) {
    @   return u.length == v.length && (\forall int a, b; 0 <= a && a < b && b < u.length;
    @     Paper.floor(u[b] - u[a], u.length) == Paper.floor(v[b] - v[a], u.length)); } @*/

  /*@ requires w != null;
    @ model static boolean areRanks(int[] r, long[] w) {
    @   return RankLemmas.isRanking(r, w.length)
    @     && (\forall int a; 0 <= a && a < w.length; r[a] == Paper.residue(w[a] - w[0], w.length)); } @*/

  /*@ normal_behavior
    @ requires Paper.isAffinePermutation(u) && Paper.isAffinePermutation(v) && haveSameWeights(u, v);
    @ requires Section2.areLongs(u) && Section2.areLongs(v);
    @ ensures (\forall int a; 0 <= a && a < u.length; u[a] == v[a]);
    @ assignable \nothing;
    @*/
  static void byWeights(long[] u, long[] v) {
    //@ assert WindowLemmas.noShift(u, v) && sameFloors(u, v, u.length);
    sameDifferences(u, v);
  }

  /*@ normal_behavior requires Paper.distinctResidues(u) && Paper.distinctResidues(v) && haveSameWeights(u, v);
    @ requires 0 <= a && a < b && b < u.length;
    @ ensures \result && Paper.floor(u[b] - u[a], u.length) == Paper.floor(v[b] - v[a], u.length);
    @ model static boolean sameFloor(long[] u, long[] v, \bigint a, \bigint b) {
    @   return FloorLemmas.difference(u[a], u[b], u.length) && FloorLemmas.difference(v[a], v[b], u.length)
    @     && Paper.weight(u, a, b) == Paper.weight(v, a, b) && Paper.weight(u, b, a) == Paper.weight(v, b, a); } @*/

  /*@ normal_behavior requires Paper.distinctResidues(u) && Paper.distinctResidues(v) && haveSameWeights(u, v);
    @ requires 0 <= i && i <= b && b < u.length;
    @ ensures \result
    @   && (\forall int a; 0 <= a && a < i; Paper.floor(u[b] - u[a], u.length) == Paper.floor(v[b] - v[a], u.length));
    @ measured_by i;
    @ model static boolean sameColumn(long[] u, long[] v, \bigint b, \bigint i) {
    @   return i == 0 || sameColumn(u, v, b, i - 1) && sameFloor(u, v, i - 1, b); } @*/

  /*@ normal_behavior requires Paper.distinctResidues(u) && Paper.distinctResidues(v) && haveSameWeights(u, v);
    @ requires 0 <= j && j <= u.length;
    @ ensures \result && (\forall int a, b; 0 <= a && a < b && b < j;
    @   Paper.floor(u[b] - u[a], u.length) == Paper.floor(v[b] - v[a], u.length));
    @ measured_by j;
    @ model static boolean sameFloors(long[] u, long[] v, \bigint j) {
    @   return j == 0 || sameFloors(u, v, j - 1) && sameColumn(u, v, j - 1, j - 1); } @*/

  /*@ normal_behavior
    @ requires Paper.distinctResidues(u) && Paper.distinctResidues(v) && u.length == v.length;
    @ requires Section2.areLongs(u) && Section2.areLongs(v);
    @ requires haveSameFloors(u, v);
    @ ensures (\forall int a; 0 <= a && a < u.length; u[a] - u[0] == v[a] - v[0]);
    @ assignable \nothing;
    @*/
  static void sameDifferences(long[] u, long[] v) {
    int[] r = ranks(u);
    int[] s = ranks(v);
    //@ assert sameOrder(u, v, r, s) && sameUpTo(u, v, r, s, u.length);
  }

  /*@ normal_behavior
    @ requires Paper.distinctResidues(w) && Section2.areLongs(w);
    @ ensures areRanks(\result, w);
    @ assignable \nothing;
    @*/
  static int[] ranks(long[] w) {
    int[] rank = new int[w.length];
    //@ loop_invariant 0 <= b && b <= w.length;
    //@ loop_invariant (\forall int a; 0 <= a && a < b; rank[a] == Paper.residue(w[a] - w[0], w.length));
    //@ decreases w.length - b;
    //+KeY@ loop_writes rank[*];
    for (int b = 0; b < w.length; b++) {
      rank[b] = rank(w, b);
    }
    //@ assert WindowLemmas.rebase(w, w[0]) && WindowLemmas.columns(w, w[0], w.length);
    return rank;
  }

  /*@ normal_behavior
    @ requires Section2.areLongs(w) && Paper.within(b, w.length);
    @ ensures \result == Paper.residue(w[b] - w[0], w.length);
    @*/
  //+KeY@ assignable \strictly_nothing;
  //-KeY@ assignable \nothing;
  static int rank(long[] w, int b) {
    //@ assert FloorLemmas.difference(w[0], w[b], w.length);
    int difference = Arithmetic.residue(w[b], w.length) - Arithmetic.residue(w[0], w.length);
    return difference < 0 ? difference + w.length : difference;
  }

  /*@ normal_behavior requires u != null && v != null && u.length >= 1 && u.length == v.length;
    @ requires areRanks(r, u) && areRanks(s, v) && haveSameFloors(u, v);
    @ ensures \result && (\forall int a, b; 0 <= a && a < b && b < u.length; (r[a] > r[b]) == (s[a] > s[b]));
    @ model static boolean sameOrder(long[] u, long[] v, int[] r, int[] s) {
    @   return WindowLemmas.columns(u, u[0], u.length) && WindowLemmas.columns(v, v[0], u.length); } @*/

  /*@ normal_behavior requires RankLemmas.isRanking(r, n) && RankLemmas.isRanking(s, n) && Paper.within(c, n);
    @ requires (\forall int a, b; 0 <= a && a < b && b < n; (r[a] > r[b]) == (s[a] > s[b]));
    @ ensures \result && r[c] == s[c];
    @ model static boolean sameRank(int[] r, int[] s, int n, \bigint c) {
    @   return RankLemmas.sameCount(r, s, n, r[c], s[c])
    @     && RankLemmas.exactly(r, n, r[c]) && RankLemmas.exactly(s, n, s[c]); } @*/

  /*@ normal_behavior requires u != null && v != null && u.length == v.length && 0 <= i && i <= u.length;
    @ requires areRanks(r, u) && areRanks(s, v) && haveSameFloors(u, v);
    @ requires (\forall int a, b; 0 <= a && a < b && b < u.length; (r[a] > r[b]) == (s[a] > s[b]));
    @ ensures \result && (\forall int a; 0 <= a && a < i; u[a] - u[0] == v[a] - v[0]);
    @ measured_by i;
    @ model static boolean sameUpTo(long[] u, long[] v, int[] r, int[] s, \bigint i) {
    @   return i == 0 || sameUpTo(u, v, r, s, i - 1) && sameRank(r, s, u.length, i - 1)
    @     && FloorLemmas.determined((\bigint) u[i - 1] - u[0], (\bigint) v[i - 1] - v[0], u.length); } @*/
}
