package org.affineinv.core;

/** Between windows and graphs: Definition 2.2, and the window of given levels and ranks. */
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

  /**
   * The window w_a = n L_a + r_a + 1 - (the sum of L), as the answer for (z, t). The outcome is made here, since what
   * the provers know of the window's sum would not survive a later write.
   */
  /*@ normal_behavior
    @ requires level != null && 1 <= level.length && level.length <= Limits.MAX_N;
    @ requires RankLemmas.isRanking(rank, level.length);
    @ requires (\forall int a; 0 <= a && a < level.length;
    @   Paper.abs(level[a]) < Paper.floor(Limits.MAX_SIZE, level.length));
    @ ensures Outcome.isOne(\result) && \result.zeros == z && \result.matrix == t;
    @ ensures Paper.isAffinePermutation(\result.window) && Paper.areEntries(\result.window);
    @ ensures \result.window.length == level.length;
    @ ensures (\forall int a, b; 0 <= a && a < b && b < level.length;
    @   Paper.floor(\result.window[b] - \result.window[a], level.length)
    @     == level[b] - level[a] - (rank[a] > rank[b] ? 1 : 0));
    @ assignable \nothing;
    @*/
  static Outcome assemble(long[] level, int[] rank, boolean[][] z, long[][] t) {
    long[] sums = partialSums(level);
    long base = 1 - sums[level.length];
    long[] w = entries(level, rank, base);
    Outcome outcome = Outcomes.of(z, t, w, null);
    //@ assert WindowLemmas.assembled(w, level, rank, sums, base);
    return outcome;
  }

  /*@ normal_behavior
    @ requires level != null && 1 <= level.length && level.length <= Limits.MAX_N;
    @ requires rank != null && level.length <= rank.length && Paper.abs(base - 1) <= Limits.MAX_SIZE;
    @ requires (\forall int a; 0 <= a && a < level.length;
    @   Paper.within(rank[a], level.length) && Paper.abs(level[a]) < Paper.floor(Limits.MAX_SIZE, level.length));
    @ ensures \fresh(\result) && \result != null && \result.length == level.length;
    @ ensures (\forall int a; 0 <= a && a < level.length; Paper.abs(\result[a]) <= Limits.MAX_ENTRY
    @   && Paper.floor(\result[a] - base, level.length) == level[a]
    @   && Paper.residue(\result[a] - base, level.length) == rank[a]);
    @ assignable \nothing;
    @*/
  static long[] entries(long[] level, int[] rank, long base) {
    int n = level.length;
    //@ assert FloorLemmas.limit(n);
    long[] w = new long[n];
    /*@ loop_invariant 0 <= a && a <= n;
      @ loop_invariant (\forall int x; 0 <= x && x < a; Paper.abs(w[x]) <= Limits.MAX_ENTRY
      @   && Paper.floor(w[x] - base, n) == level[x] && Paper.residue(w[x] - base, n) == rank[x]);
      @ decreases n - a;
      @*/
    //+KeY@ loop_writes w[*];
    for (int a = 0; a < n; a++) {
      w[a] = entry(n, level[a], rank[a], base);
    }
    return w;
  }

  /*@ normal_behavior
    @ requires 1 <= n && n <= Limits.MAX_N && Paper.within(rank, n) && Paper.abs(base - 1) <= Limits.MAX_SIZE;
    @ requires Paper.abs(level) < Paper.floor(Limits.MAX_SIZE, n);
    @ ensures Paper.floor(\result - base, n) == level && Paper.residue(\result - base, n) == rank;
    @ ensures Paper.abs(\result) <= Limits.MAX_ENTRY;
    @*/
  //+KeY@ assignable \strictly_nothing;
  //-KeY@ assignable \nothing;
  static long entry(int n, long level, int rank, long base) {
    //@ assert FloorLemmas.scaled(n, n, level) && FloorLemmas.division(Limits.MAX_SIZE, n);
    //@ assert FloorLemmas.monotone(n, level, Paper.floor(Limits.MAX_SIZE, n));
    //@ assert FloorLemmas.unique(n * level + rank, n, level, rank);
    return n * level + rank + base;
  }

  /** All the sums are kept, since an array carries the proof of the window's sum past later writes. */
  /*@ normal_behavior
    @ requires level != null && 1 <= level.length && level.length <= Limits.MAX_N;
    @ requires (\forall int a; 0 <= a && a < level.length;
    @   Paper.abs(level[a]) < Paper.floor(Limits.MAX_SIZE, level.length));
    @ ensures \fresh(\result) && WindowLemmas.arePartialSums(\result, level);
    @ ensures Paper.abs(\result[level.length]) <= Limits.MAX_SIZE;
    @ assignable \nothing;
    @*/
  static long[] partialSums(long[] level) {
    int n = level.length;
    //@ assert FloorLemmas.limit(n);
    long[] sums = new long[n + 1];
    /*@ loop_invariant 0 <= a && a <= n && sums[0] == 0;
      @ loop_invariant Paper.abs(sums[a]) <= a * Paper.floor(Limits.MAX_SIZE, n);
      @ loop_invariant Paper.abs(sums[a]) <= Limits.MAX_SIZE;
      @ loop_invariant (\forall int x, y; 0 <= x && x < y && y <= x + 1 && y <= a; sums[y] == sums[x] + level[x]);
      @ decreases n - a;
      @*/
    //+KeY@ loop_writes sums[*];
    for (int a = 0; a < n; a++) {
      sums[a + 1] = Arithmetic.add(n, a, sums[a], level[a]);
    }
    return sums;
  }
}
