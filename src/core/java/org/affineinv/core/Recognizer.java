package org.affineinv.core;

/**
 * The O(n^2) recogniser. It looks for levels L and distinct ranks r with k[b][a] = L_b - L_a - [r_a &gt; r_b],
 * one vertex at a time. The window is then n L + r, shifted to have the right sum.
 */
public /*@ nullable_by_default @*/ final class Recognizer {
  /** A power of two above every rank. */
  static final int SPAN = 16384;

  /*@ normal_behavior
    @ requires Paper.isDigraph(z, t);
    @ ensures GraphLemmas.answers(\result, z, t);
    @ assignable \nothing;
    @*/
  static Outcome decide(boolean[][] z, long[][] t) {
    long[][] k = SignedWeights.table(t);
    // The table has seen all that can go wrong with a pair, unless the edges of weight 0 are given.
    if (k == null || z != null) {
      long[] failure = Conditions.pairFailure(z, t);
      if (failure != null) {
        return Outcome.of(z, t, null, failure);
      }
    }
    //@ assert GraphLemmas.oneWay(z, t);
    return recognize(k, z, t);
  }

  /*@ normal_behavior
    @ requires Paper.isDigraph(z, t) && Paper.isTournament(z, t) && Paper.zeroWeightCondition(z, t);
    @ requires SignedLemmas.encodes(k, t);
    @ ensures GraphLemmas.answers(\result, z, t);
    @ assignable \nothing;
    @*/
  static Outcome recognize(long[][] k, boolean[][] z, long[][] t) {
    long[] level = levels(k);
    int[] found = rankAll(k, level);
    return found[0] == 0 ? yes(k, z, t, level, found) : no(k, z, t, found[1], found[2], found[3]);
  }

  /*@ normal_behavior
    @ requires Paper.isDigraph(z, t) && Paper.isTournament(z, t) && Paper.zeroWeightCondition(z, t);
    @ requires SignedLemmas.encodes(k, t) && SignedLemmas.areLevels(level, k) && SignedLemmas.explain(level, rank, k, k.length);
    @ ensures GraphLemmas.answers(\result, z, t);
    @ assignable \nothing;
    @*/
  static Outcome yes(long[][] k, boolean[][] z, long[][] t, long[] level, int[] rank) {
    //@ assert FloorLemmas.limit(k.length);
    Outcome outcome = Windows.assemble(level, rank, z, t);
    //@ assert SignedLemmas.sufficient(outcome.window, k, z, t);
    return outcome;
  }

  /*@ normal_behavior
    @ requires Paper.isDigraph(z, t) && Paper.isTournament(z, t) && Paper.zeroWeightCondition(z, t);
    @ requires SignedLemmas.encodes(k, t) && SignedLemmas.failsOn(k, a, b, c);
    @ ensures GraphLemmas.answers(\result, z, t);
    @ assignable \nothing;
    @*/
  static Outcome no(long[][] k, boolean[][] z, long[][] t, int a, int b, int c) {
    //@ assert SignedLemmas.failing(k, z, t, a, b, c);
    long[] certificate = Certificates.triangle(t, a, b, c);
    //@ assert GraphLemmas.certified(certificate, z, t, a, b, c);
    return Outcome.of(z, t, null, certificate);
  }

  /** The ranks, of which the first is 0, or else {-1, a, b, c} for a failing path. */
  /*@ normal_behavior
    @ requires SignedLemmas.isTable(k) && SignedLemmas.areLevels(level, k);
    @ ensures \result != null && \result.length >= 1;
    @ ensures \result[0] == 0 ==> SignedLemmas.explain(level, \result, k, k.length);
    @ ensures \result[0] != 0 ==> \result.length == 4 && SignedLemmas.failsOn(k, \result[1], \result[2], \result[3]);
    @ assignable \nothing;
    @*/
  static int[] rankAll(long[][] k, long[] level) {
    // In an array, since KeY forgets in a loop that the value of a local variable exists.
    int[][] ranks = new int[1][];
    ranks[0] = new int[1];
    //@ loop_invariant 1 <= c && c <= k.length && SignedLemmas.explain(level, ranks[0], k, c);
    //@ decreases k.length - c;
    //+KeY@ loop_writes ranks[*];
    for (int c = 1; c < k.length; c++) {
      int below = place(k, c, level, ranks[0]);
      if (below < 0) {
        return FailingPath.through(k, -1 - below, c);
      }
      ranks[0] = inserted(k, c, level, ranks[0], below);
    }
    return ranks[0];
  }

  /*@ normal_behavior
    @ requires SignedLemmas.isTable(k);
    @ ensures SignedLemmas.areLevels(\result, k);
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
    @ requires SignedLemmas.isTable(k) && 1 <= c && c < k.length && SignedLemmas.areLevels(level, k);
    @ requires SignedLemmas.explain(level, rank, k, c);
    @ ensures -c <= \result && \result < c;
    @ ensures \result >= 0
    @   ==> (\forall int a; 0 <= a && a < c; k[c][a] == level[c] - level[a] - (rank[a] > \result ? 1 : 0));
    @ ensures \result < 0 ==> (\exists int b; 0 <= b && b < c && b != -1 - \result;
    @   !Paper.within(k[c][-1 - \result] - SignedLemmas.arc(k, -1 - \result, b) - k[c][b], 2));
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
        //@ assert !Paper.within(k[c][a] - SignedLemmas.arc(k, a, 0) - k[c][0], 2);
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
    //@ assert lowest + SPAN <= highest ==> lo != hi && !Paper.within(k[c][lo] - SignedLemmas.arc(k, lo, hi) - k[c][hi], 2);
    return lowest + SPAN > highest ? highest : -1 - lo;
  }

  /** The ranks in which c has below + 1, and the higher ones have moved up. */
  /*@ normal_behavior
    @ requires SignedLemmas.isTable(k) && 1 <= c && c < k.length && SignedLemmas.areLevels(level, k);
    @ requires SignedLemmas.explain(level, rank, k, c) && Paper.within(below, c);
    @ requires (\forall int a; 0 <= a && a < c; k[c][a] == level[c] - level[a] - (rank[a] > below ? 1 : 0));
    @ ensures SignedLemmas.explain(level, \result, k, c + 1);
    @ assignable \nothing;
    @*/
  static int[] inserted(long[][] k, int c, long[] level, int[] rank, int below) {
    int[] next = new int[c + 1];
    int carry = SPAN - 1 - below;
    /*@ loop_invariant 0 <= a && a <= c;
      @ loop_invariant (\forall int x; 0 <= x && x < a; next[x] == rank[x] + (rank[x] > below ? 1 : 0));
      @ decreases c - a;
      @*/
    //+KeY@ loop_writes next[*];
    for (int a = 0; a < c; a++) {
      // The quotient is [rank[a] > below], in a form that the JIT compiler vectorises.
      next[a] = rank[a] + (rank[a] + carry) / SPAN;
    }
    next[c] = below + 1;
    return next;
  }
}
