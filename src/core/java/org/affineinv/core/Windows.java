package org.affineinv.core;

/** From a window to its graph, by Definition 2.2. */
public /*@ nullable_by_default @*/ final class Windows {
  /** The adjacency matrix of G_w. */
  /*@ public normal_behavior
    @ requires Paper.distinctResidues(w) && w.length <= Limits.MAX_N && Paper.areEntries(w);
    @ ensures Paper.isMatrix(\result) && Paper.matchesGraph(w, (boolean[][]) null, \result);
    @ assignable \nothing;
    @*/
  public static long[][] inversionGraph(long[] w) {
    int n = w.length;
    long[][] t = new long[n][];
    /*@ loop_invariant 0 <= a && a <= n;
      @ loop_invariant (\forall int x; 0 <= x && x < a; t[x] != null && t[x].length == n);
      @ loop_invariant (\forall int x, y; 0 <= x && x < a && 0 <= y && y < n; t[x][y] == Paper.weight(w, x, y));
      @ decreases n - a;
      @*/
    //+KeY@ loop_writes t[*];
    for (int a = 0; a < n; a++) {
      t[a] = row(w, a);
    }
    //@ assert WindowLemmas.graph(w, t);
    return t;
  }

  /*@ normal_behavior
    @ requires Paper.areEntries(w) && Paper.within(a, w.length);
    @ ensures \fresh(\result) && \result != null && \result.length == w.length;
    @ ensures (\forall int y; 0 <= y && y < w.length; \result[y] == Paper.weight(w, a, y));
    @ assignable \nothing;
    @*/
  static long[] row(long[] w, int a) {
    long[] row = new long[w.length];
    //@ loop_invariant 0 <= b && b <= w.length;
    //@ loop_invariant (\forall int y; 0 <= y && y < b; row[y] == Paper.weight(w, a, y));
    //@ decreases w.length - b;
    //+KeY@ loop_writes row[*];
    for (int b = 0; b < w.length; b++) {
      row[b] = weight(w, a, b);
    }
    return row;
  }

  /*@ public normal_behavior
    @ requires w != null && Paper.within(a, w.length) && Paper.within(b, w.length);
    @ requires Paper.abs(w[a]) <= Limits.MAX_ENTRY && Paper.abs(w[b]) <= Limits.MAX_ENTRY;
    @ ensures \result == Paper.weight(w, a, b);
    @*/
  //+KeY@ assignable \strictly_nothing;
  //-KeY@ assignable \nothing;
  public static long weight(long[] w, int a, int b) {
    if (w[a] >= w[b]) {
      return 0;
    }
    //@ assert FloorLemmas.sign(w[b] - w[a], w.length) && FloorLemmas.sign(w[a] - w[b], w.length);
    return a < b ? Arithmetic.floor(w[b] - w[a], w.length) : -Arithmetic.floor(w[a] - w[b], w.length);
  }
}
