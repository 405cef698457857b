package org.affineinv.core;

/**
 * The O(n^2) recogniser. It looks for levels L and distinct ranks r with k[b][a] = L_b - L_a - [r_a &gt; r_b],
 * one vertex at a time. The window is then n L + r, shifted to have the right sum.
 */
public /*@ nullable_by_default @*/ final class Recognizer {
  /** A power of two above every rank. */
  static final int SPAN = 16384;

  /** The window, or a path that breaks the triangle condition. */
  /*@ public normal_behavior
    @ requires Encoding.isTable(k);
    @ ensures \result != null && (\result.window != null <==> Encoding.shiCondition(k));
    @ ensures \result.window != null
    @   ==> Paper.isAffinePermutation(\result.window) && Encoding.realizes(\result.window, k);
    @ ensures \result.window == null ==> \result.certificate != null && \result.certificate.length == 4
    @   && \result.certificate[0] == Certificates.TRIANGLE
    @   && Encoding.failsOn(k, \result.certificate[1], \result.certificate[2], \result.certificate[3]);
    @ assignable \nothing;
    @*/
  public static Outcome recognize(long[][] k) {
    long[] level = levels(k);
    int[] rank = new int[k.length];
    int[] failure = rankAll(k, level, rank);
    if (failure != null) {
      return Outcome.of(null, null, failure, null);
    }
    //@ assert FloorLemmas.limit(k.length) && GraphLemmas.shi(k, level, rank);
    return Windows.assemble(level, rank);
  }

  /** Finds the ranks, or returns a failing path. */
  /*@ normal_behavior
    @ requires Encoding.isTable(k) && Tallies.areLevels(level, k);
    @ requires rank != null && rank.length == k.length && rank[0] == 0;
    @ ensures \result == null ==> Tallies.explain(level, rank, k, k.length);
    @ ensures \result != null ==> !Encoding.shiCondition(k) && \result.length == 4
    @   && \result[0] == Certificates.TRIANGLE && Encoding.failsOn(k, \result[1], \result[2], \result[3]);
    @ assignable rank[*];
    @*/
  static int[] rankAll(long[][] k, long[] level, int[] rank) {
    //@ loop_invariant 1 <= c && c <= k.length && Tallies.explain(level, rank, k, c);
    //@ decreases k.length - c;
    //@ loop_writes rank[*];
    for (int c = 1; c < k.length; c++) {
      int a = add(k, c, level, rank);
      if (a >= 0) {
        return FailingPath.through(k, a, c);
      }
    }
    return null;
  }

  /** Ranks the vertex c and returns a negative number, or returns a vertex that lies on a failing triangle with c. */
  /*@ normal_behavior
    @ requires Encoding.isTable(k) && 1 <= c && c < k.length && Tallies.areLevels(level, k);
    @ requires Tallies.explain(level, rank, k, c) && rank.length == k.length;
    @ ensures \result < c && (\result < 0 ==> Tallies.explain(level, rank, k, c + 1));
    @ ensures \result >= 0 ==> (\exists int b; 0 <= b && b < c && b != \result;
    @   !Paper.within(k[c][\result] - Encoding.arc(k, \result, b) - k[c][b], 2));
    @ assignable rank[*];
    @*/
  static int add(long[][] k, int c, long[] level, int[] rank) {
    int below = place(k, c, level, rank);
    if (below >= 0) {
      insert(rank, c, below);
    }
    return -1 - below;
  }

  /*@ normal_behavior
    @ requires Encoding.isTable(k);
    @ ensures Tallies.areLevels(\result, k);
    @ assignable \nothing;
    @*/
  static long[] levels(long[][] k) {
    long[] level = new long[k.length];
    //@ loop_invariant 1 <= c && c <= k.length && level[0] == 0;
    //@ loop_invariant (\forall int a; 1 <= a && a < c; level[a] == k[a][0]);
    //@ decreases k.length - c;
    //+KeY@ loop_writes level[*];
    for (int c = 1; c < k.length; c++) {
      level[c] = k[c][0];
    }
    return level;
  }

  /** The rank just below that of the new vertex c. If there is none, -1 - a for a failing triangle on a and c. */
  /*@ normal_behavior
    @ requires Encoding.isTable(k) && 1 <= c && c < k.length && Tallies.areLevels(level, k);
    @ requires Tallies.explain(level, rank, k, c);
    @ ensures -c <= \result && \result < c;
    @ ensures \result >= 0
    @   ==> (\forall int a; 0 <= a && a < c; k[c][a] == level[c] - level[a] - (rank[a] > \result ? 1 : 0));
    @ ensures \result < 0 ==> (\exists int b; 0 <= b && b < c && b != -1 - \result;
    @   !Paper.within(k[c][-1 - \result] - Encoding.arc(k, -1 - \result, b) - k[c][b], 2));
    @*/
  //+KeY@ assignable \strictly_nothing;
  //-KeY@ assignable \nothing;
  static int place(long[][] k, int c, long[] level, int[] rank) {
    //@ assert FloorLemmas.limit(k.length);
    long[] row = k[c];
    long own = level[c];
    int lo = 0;
    int hi = 0;
    int highest = 0;
    int lowest = 0;
    /*@ loop_invariant 1 <= a && a <= c && 0 <= lo && lo < a && 0 <= hi && hi < a;
      @ loop_invariant highest == rank[lo] && own - level[lo] - row[lo] == 0;
      @ loop_invariant lowest == 0 || lowest == rank[hi] - SPAN && own - level[hi] - row[hi] == 1;
      @ loop_invariant (\forall int x; 0 <= x && x < a;
      @   own - level[x] - row[x] == 0 && rank[x] <= highest
      @     || own - level[x] - row[x] == 1 && rank[x] >= lowest + SPAN);
      @ decreases c - a;
      @*/
    //+KeY@ loop_writes \strictly_nothing;
    for (int a = 1; a < c; a++) {
      long e = own - level[a] - row[a];
      if (e < 0 || e > 1) {
        //@ assert !Paper.within(k[c][a] - Encoding.arc(k, a, 0) - k[c][0], 2);
        return -1 - a;
      }
      // The key is negative when e is 1, so no branch depends on e, and the one below is rarely taken.
      int key = rank[a] - SPAN * (int) e;
      if (key > highest || key < lowest) {
        if (key > highest) {
          highest = key;
          lo = a;
        } else {
          lowest = key;
          hi = a;
        }
      }
    }
    //@ assert lowest + SPAN <= highest ==> lo != hi && !Paper.within(k[c][lo] - Encoding.arc(k, lo, hi) - k[c][hi], 2);
    return lowest + SPAN > highest ? highest : -1 - lo;
  }

  /** Gives c the rank below + 1, and moves the higher ranks up. */
  /*@ normal_behavior
    @ requires Tallies.isRanking(rank, c) && Paper.within(below, c) && c < rank.length && c < Limits.MAX_N;
    @ ensures Tallies.isRanking(rank, c + 1) && rank[c] == below + 1;
    @ ensures (\forall int a; 0 <= a && a < c; rank[a] == \old(rank[a]) + (\old(rank[a]) > below ? 1 : 0));
    @ assignable rank[*];
    @*/
  static void insert(int[] rank, int c, int below) {
    int carry = SPAN - 1 - below;
    /*@ loop_invariant 0 <= a && a <= c;
      @ loop_invariant (\forall int x; 0 <= x && x < a; rank[x] == \old(rank[x]) + (\old(rank[x]) > below ? 1 : 0));
      @ loop_invariant (\forall int x; a <= x && x < c; rank[x] == \old(rank[x]));
      @ decreases c - a;
      @*/
    //+KeY@ loop_writes rank[*];
    for (int a = 0; a < c; a++) {
      // The quotient is [rank[a] > below], in a form that the JIT compiler vectorises.
      rank[a] = rank[a] + (rank[a] + carry) / SPAN;
    }
    rank[c] = below + 1;
  }
}
