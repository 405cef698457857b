package org.affineinv.core;

/** The check of a yes. */
public /*@ nullable_by_default @*/ final class ClaimedWindows {
  /*@ normal_behavior
    @ requires 1 <= n && n <= Limits.MAX_N;
    @ ensures \result == (Paper.areEntries(w) && w.length == n && Paper.isAffinePermutation(w));
    @*/
  //+KeY@ assignable \strictly_nothing;
  //-KeY@ assignable \nothing;
  static boolean isAffinePermutation(long[] w, int n) {
    return w != null && w.length == n && Inputs.firstOutside(w, -Limits.MAX_ENTRY, Limits.MAX_ENTRY + 1, n) == n
        && hasDistinctResidues(w) && hasSum(w);
  }

  /*@ normal_behavior
    @ requires Paper.areEntries(w) && w.length >= 1;
    @ ensures \result == Paper.distinctResidues(w);
    @*/
  //+KeY@ assignable \strictly_nothing;
  //-KeY@ assignable \nothing;
  static boolean hasDistinctResidues(long[] w) {
    int n = w.length;
    /*@ loop_invariant 0 <= b && b <= n;
      @ loop_invariant (\forall int x, y; 0 <= x && x < y && y < b; Paper.residue(w[x], n) != Paper.residue(w[y], n));
      @ decreases n - b;
      @*/
    //+KeY@ loop_writes \strictly_nothing;
    for (int b = 0; b < n; b++) {
      int residue = Arithmetic.residue(w[b], n);
      //@ loop_invariant 0 <= a && a <= b && (\forall int x; 0 <= x && x < a; Paper.residue(w[x], n) != residue);
      //@ decreases b - a;
      //+KeY@ loop_writes \strictly_nothing;
      for (int a = 0; a < b; a++) {
        if (Arithmetic.residue(w[a], n) == residue) {
          return false;
        }
      }
    }
    return true;
  }

  /** The sum may pass a long, so it is kept as two digits to the base 10^9. */
  /*@ normal_behavior
    @ requires Paper.areEntries(w) && 1 <= w.length && w.length <= Limits.MAX_N;
    @ ensures \result == (2 * Paper.sumOfFirst(w, w.length) == w.length * (w.length + 1));
    @*/
  //+KeY@ assignable \strictly_nothing;
  //-KeY@ assignable \nothing;
  static boolean hasSum(long[] w) {
    long n = w.length;
    long high = 0;
    long low = 0;
    //@ assert WindowLemmas.sumStep(w, 0) && FloorLemmas.monotone(n, n, 10001) && FloorLemmas.monotone(n, 0, n);
    /*@ loop_invariant 0 <= a && a <= n && Paper.sumOfFirst(w, a) == 1000000000 * high + low;
      @ loop_invariant 0 <= low && low < 1000000000 && Paper.abs(high) <= 3000000000L * a;
      @ decreases n - a;
      @*/
    //+KeY@ loop_writes \strictly_nothing;
    for (int a = 0; a < n; a++) {
      //@ assert WindowLemmas.sumStep(w, a + 1) && FloorLemmas.division((\bigint) low + w[a], 1000000000);
      high = high + Arithmetic.floor(low + w[a], 1000000000);
      low = Arithmetic.residue(low + w[a], 1000000000);
    }
    return high == 0 && 2 * low == n * n + n;
  }

  /** Whether G_w is the digraph, or with partial whether it has the digraph's edges. */
  /*@ normal_behavior
    @ requires Paper.isDigraph(z, t) && Paper.areEntries(w) && w.length == t.length;
    @ ensures partial ==> \result == Edges.matchesEdges(w, z, t);
    @ ensures !partial ==> \result == Paper.matchesGraph(w, z, t);
    @*/
  //+KeY@ assignable \strictly_nothing;
  //-KeY@ assignable \nothing;
  static boolean agrees(long[] w, boolean[][] z, long[][] t, boolean partial) {
    int n = t.length;
    /*@ loop_invariant 0 <= a && a <= n;
      @ loop_invariant (\forall int x, y; 0 <= x && x < a && 0 <= y && y < n; partial && !Paper.edge(z, t, x, y)
      @   || Paper.edge(z, t, x, y) == (w[x] < w[y]) && t[x][y] == Paper.weight(w, x, y));
      @ decreases n - a;
      @*/
    //+KeY@ loop_writes \strictly_nothing;
    for (int a = 0; a < n; a++) {
      /*@ loop_invariant 0 <= b && b <= n;
        @ loop_invariant (\forall int y; 0 <= y && y < b; partial && !Paper.edge(z, t, a, y)
        @   || Paper.edge(z, t, a, y) == (w[a] < w[y]) && t[a][y] == Paper.weight(w, a, y));
        @ decreases n - b;
        @*/
      //+KeY@ loop_writes \strictly_nothing;
      for (int b = 0; b < n; b++) {
        boolean edge = Conditions.edge(z, t, a, b);
        if ((edge || !partial) && (edge != (w[a] < w[b]) || t[a][b] != Windows.weight(w, a, b))) {
          return false;
        }
      }
    }
    return true;
  }
}
