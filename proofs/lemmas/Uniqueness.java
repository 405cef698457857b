package org.affineinv.core;

/**
 * Two windows with the same floors of differences differ by a constant. Counted from the first entry, the floors
 * fix the order of the residues, and a ranking is fixed by its order. This is a Java method since it builds arrays.
 */
public /*@ nullable_by_default @*/ final class Uniqueness {
  /*@ normal_behavior
    @ requires Paper.distinctResidues(u) && Paper.distinctResidues(v) && u.length == v.length;
    @ requires Paper.areLongs(u) && Paper.areLongs(v);
    @ requires (\forall int a, b; 0 <= a && a < b && b < u.length;
    @   Paper.floor(u[b] - u[a], u.length) == Paper.floor(v[b] - v[a], u.length));
    @ ensures (\forall int a; 0 <= a && a < u.length; u[a] - u[0] == v[a] - v[0]);
    @ assignable \nothing;
    @*/
  static void sameDifferences(long[] u, long[] v) {
    int[] r = ranks(u);
    int[] s = ranks(v);
    //@ assert sameOrder(u, v, r, s) && sameUpTo(u, v, r, s, u.length);
  }

  /*@ normal_behavior
    @ requires Paper.distinctResidues(w) && Paper.areLongs(w);
    @ ensures Tallies.isRanking(\result, w.length);
    @ ensures (\forall int a; 0 <= a && a < w.length; \result[a] == Paper.residue(w[a] - w[0], w.length));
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
    @ requires Paper.areLongs(w) && Paper.within(b, w.length);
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
    @ requires Tallies.isRanking(r, u.length) && Tallies.isRanking(s, u.length);
    @ requires (\forall int a; 0 <= a && a < u.length; r[a] == Paper.residue(u[a] - u[0], u.length));
    @ requires (\forall int a; 0 <= a && a < u.length; s[a] == Paper.residue(v[a] - v[0], u.length));
    @ requires (\forall int a, b; 0 <= a && a < b && b < u.length;
    @   Paper.floor(u[b] - u[a], u.length) == Paper.floor(v[b] - v[a], u.length));
    @ ensures \result && (\forall int a, b; 0 <= a && a < b && b < u.length; (r[a] > r[b]) == (s[a] > s[b]));
    @ model static pure boolean sameOrder(long[] u, long[] v, int[] r, int[] s) {
    @   return WindowLemmas.columns(u, u[0], u.length) && WindowLemmas.columns(v, v[0], u.length); } @*/

  /*@ normal_behavior requires Tallies.isRanking(r, n) && Tallies.isRanking(s, n) && Paper.within(c, n);
    @ requires (\forall int a, b; 0 <= a && a < b && b < n; (r[a] > r[b]) == (s[a] > s[b]));
    @ ensures \result && r[c] == s[c];
    @ model static pure boolean sameRank(int[] r, int[] s, int n, \bigint c) {
    @   return TallyLemmas.sameCount(r, s, n, r[c], s[c])
    @     && TallyLemmas.exactly(r, n, r[c]) && TallyLemmas.exactly(s, n, s[c]); } @*/

  /*@ normal_behavior requires u != null && v != null && u.length == v.length && 0 <= i && i <= u.length;
    @ requires Tallies.isRanking(r, u.length) && Tallies.isRanking(s, u.length);
    @ requires (\forall int a; 0 <= a && a < u.length; r[a] == Paper.residue(u[a] - u[0], u.length));
    @ requires (\forall int a; 0 <= a && a < u.length; s[a] == Paper.residue(v[a] - v[0], u.length));
    @ requires (\forall int a, b; 0 <= a && a < b && b < u.length;
    @   Paper.floor(u[b] - u[a], u.length) == Paper.floor(v[b] - v[a], u.length));
    @ requires (\forall int a, b; 0 <= a && a < b && b < u.length; (r[a] > r[b]) == (s[a] > s[b]));
    @ ensures \result && (\forall int a; 0 <= a && a < i; u[a] - u[0] == v[a] - v[0]); @*/
  //+KeY@ measured_by i;
  /*@ model static pure boolean sameUpTo(long[] u, long[] v, int[] r, int[] s, \bigint i) {
    @   return i == 0 || sameUpTo(u, v, r, s, i - 1) && sameRank(r, s, u.length, i - 1)
    @     && FloorLemmas.determined((\bigint) u[i - 1] - u[0], (\bigint) v[i - 1] - v[0], u.length); } @*/
}
