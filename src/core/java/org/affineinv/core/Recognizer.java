package org.affineinv.core;

/**
 * The O(n^2) recogniser of docs/algorithm.md, with vertices from 0. It looks for levels L and distinct ranks r that give
 * each signed weight as k(a, b) = L_b - L_a - [r_a &gt; r_b], one vertex at a time. The window is then n L + r, shifted to
 * have the right sum.
 */
public /*@ nullable_by_default @*/ final class Recognizer {
  /*@ normal_behavior
    @ requires Paper.isDigraph(z, t);
    @ ensures GraphLemmas.answers(\result, z, t);
    @ assignable \nothing;
    @*/
  static Outcome decide(boolean[][] z, long[][] t) {
    Refutation failure = Conditions.pairFailure(z, t);
    if (failure != null) {
      return Outcomes.of(z, t, null, failure);
    }
    Outcome outcome = recognize(z, t);
    //@ assert SignedLemmas.verdict(outcome, z, t);
    return outcome;
  }

  /*@ normal_behavior
    @ requires Paper.hasWeights(t);
    @ ensures SignedLemmas.answers(\result, z, t);
    @ assignable \nothing;
    @*/
  static Outcome recognize(boolean[][] z, long[][] t) {
    long[] level = levels(t);
    // The ranks so far. They are kept in an array, since KeY forgets in a loop that the value of a local variable exists.
    int[][] ranks = new int[1][];
    ranks[0] = new int[1];
    //@ loop_invariant 1 <= c && c <= t.length && SignedLemmas.explain(level, ranks[0], t, c);
    //@ decreases t.length - c;
    //+KeY@ loop_writes ranks[*];
    for (int c = 1; c < t.length; c++) {
      long[] e = borrows(t, level, c);
      int lo = highestZero(e, ranks[0]);
      Refutation failure = failure(t, level, ranks[0], e, lo, c);
      if (failure != null) {
        return Outcomes.of(z, t, null, failure);
      }
      ranks[0] = inserted(t, level, ranks[0], e, lo, c);
    }
    return yes(z, t, level, ranks[0]);
  }

  /** k(a, b). */
  /*@ normal_behavior
    @ requires Paper.hasWeights(t) && Paper.within(a, t.length) && Paper.within(b, t.length);
    @ ensures \result == t[a][b] - t[b][a] && Paper.abs(\result) < Paper.floor(Limits.MAX_SIZE, t.length);
    @*/
  //+KeY@ assignable \strictly_nothing;
  //-KeY@ assignable \nothing;
  static long signedWeight(long[][] t, int a, int b) {
    //@ assert FloorLemmas.limit(t.length) && Paper.isWeight(t[a][b], t.length) && Paper.isWeight(t[b][a], t.length);
    return t[a][b] - t[b][a];
  }

  /** L_c = k(0, c). */
  /*@ normal_behavior
    @ requires Paper.hasWeights(t);
    @ ensures SignedLemmas.areLevels(\result, t);
    @ assignable \nothing;
    @*/
  static long[] levels(long[][] t) {
    // One entry too long, since only its length tells OpenJML that this array is no row of t.
    long[] level = new long[t.length + 1];
    /*@ loop_invariant 0 <= c && c <= t.length && level[0] == 0 && (\forall int a; 0 <= a && a < c;
      @   level[a] == t[0][a] - t[a][0] && Paper.abs(level[a]) < Paper.floor(Limits.MAX_SIZE, t.length));
      @ decreases t.length - c;
      @*/
    //+KeY@ loop_writes level[*];
    for (int c = 0; c < t.length; c++) {
      level[c] = signedWeight(t, 0, c);
    }
    return prefix(level, t.length);
  }

  /*@ normal_behavior
    @ requires x != null && 0 <= n && n <= x.length;
    @ ensures \result != null && \result.length == n && (\forall int a; 0 <= a && a < n; \result[a] == x[a]);
    @ assignable \nothing;
    @*/
  static long[] prefix(long[] x, int n) {
    long[] copy = new long[n];
    //@ loop_invariant 0 <= i && i <= n && (\forall int a; 0 <= a && a < i; copy[a] == x[a]);
    //@ decreases n - i;
    //+KeY@ loop_writes copy[*];
    for (int i = 0; i < n; i++) {
      copy[i] = x[i];
    }
    return copy;
  }

  /** e_a = L_c - L_a - k(a, c) for each a before c. It has to equal [r_a &gt; r_c]. */
  /*@ normal_behavior
    @ requires Paper.hasWeights(t) && SignedLemmas.areLevels(level, t) && 1 <= c && c < t.length;
    @ ensures SignedLemmas.areBorrows(\result, level, t, c);
    @ assignable \nothing;
    @*/
  static long[] borrows(long[][] t, long[] level, int c) {
    //@ assert FloorLemmas.limit(t.length);
    long[] e = new long[c];
    //@ loop_invariant 0 <= a && a <= c;
    //@ loop_invariant (\forall int x; 0 <= x && x < a; e[x] == level[c] - level[x] - (t[x][c] - t[c][x]));
    //@ decreases c - a;
    //+KeY@ loop_writes e[*];
    for (int a = 0; a < c; a++) {
      e[a] = level[c] - level[a] - signedWeight(t, a, c);
    }
    return e;
  }

  /** Of the vertices with e = 0, the one of highest rank. Vertex 0 is always among them. */
  /*@ normal_behavior
    @ requires e != null && rank != null && 1 <= e.length && e.length <= rank.length && e[0] == 0;
    @ ensures SignedLemmas.isHighestZero(\result, e, rank);
    @*/
  //+KeY@ assignable \strictly_nothing;
  //-KeY@ assignable \nothing;
  static int highestZero(long[] e, int[] rank) {
    int lo = 0;
    //@ loop_invariant 1 <= a && a <= e.length && 0 <= lo && lo < a && e[lo] == 0;
    //@ loop_invariant (\forall int x; 0 <= x && x < a; e[x] == 0 ==> rank[x] <= rank[lo]);
    //@ decreases e.length - a;
    //+KeY@ loop_writes \strictly_nothing;
    for (int a = 1; a < e.length; a++) {
      if (e[a] == 0 && rank[a] > rank[lo]) {
        lo = a;
      }
    }
    return lo;
  }

  /** Steps 1 and 2: a failing triangle with c, or null if c fits just above lo. */
  /*@ normal_behavior
    @ requires Paper.hasWeights(t) && SignedLemmas.areLevels(level, t) && 1 <= c && c < t.length;
    @ requires SignedLemmas.explain(level, rank, t, c) && SignedLemmas.areBorrows(e, level, t, c);
    @ requires SignedLemmas.isHighestZero(lo, e, rank);
    @ ensures \result == null ==> SignedLemmas.fitsAbove(lo, e, rank);
    @ ensures \result != null ==> SignedLemmas.isFailure(\result, t);
    @ assignable \nothing;
    @*/
  static Refutation failure(long[][] t, long[] level, int[] rank, long[] e, int lo, int c) {
    int a = Inputs.firstOutside(e, 0, 2, c);
    if (a < c) {
      //@ assert SignedLemmas.stepOne(t, level, e, a, c);
      return FailingPath.through(t, a, 0, c);
    }
    int hi = firstOneBelow(e, rank, rank[lo]);
    if (hi < c) {
      //@ assert SignedLemmas.stepTwo(t, level, rank, e, lo, hi, c);
      return FailingPath.through(t, lo, hi, c);
    }
    return null;
  }

  /** The first vertex with e = 1 and a rank below the bound, or else the length of e. */
  /*@ normal_behavior
    @ requires e != null && rank != null && e.length <= rank.length;
    @ ensures 0 <= \result && \result <= e.length && (\result < e.length ==> e[\result] == 1 && rank[\result] < bound);
    @ ensures (\forall int x; 0 <= x && x < \result; e[x] == 1 ==> rank[x] >= bound);
    @*/
  //+KeY@ assignable \strictly_nothing;
  //-KeY@ assignable \nothing;
  static int firstOneBelow(long[] e, int[] rank, int bound) {
    //@ loop_invariant 0 <= a && a <= e.length && (\forall int x; 0 <= x && x < a; e[x] == 1 ==> rank[x] >= bound);
    //@ decreases e.length - a;
    //+KeY@ loop_writes \strictly_nothing;
    for (int a = 0; a < e.length; a++) {
      if (e[a] == 1 && rank[a] < bound) {
        return a;
      }
    }
    return e.length;
  }

  /** Step 3: c gets the rank just above that of lo, and the vertices with e = 1 move up to make room. */
  /*@ normal_behavior
    @ requires Paper.isMatrix(t) && level != null && level.length == t.length && 1 <= c && c < t.length;
    @ requires SignedLemmas.explain(level, rank, t, c) && SignedLemmas.areBorrows(e, level, t, c);
    @ requires Paper.within(lo, c) && SignedLemmas.fitsAbove(lo, e, rank);
    @ ensures SignedLemmas.explain(level, \result, t, c + 1);
    @ assignable \nothing;
    @*/
  static int[] inserted(long[][] t, long[] level, int[] rank, long[] e, int lo, int c) {
    int[] next = new int[c + 1];
    /*@ loop_invariant 0 <= a && a <= c;
      @ loop_invariant (\forall int x; 0 <= x && x < a; next[x] == rank[x] + (rank[x] > rank[lo] ? 1 : 0));
      @ decreases c - a;
      @*/
    //+KeY@ loop_writes next[*];
    for (int a = 0; a < c; a++) {
      next[a] = rank[a] + (int) e[a];
    }
    next[c] = rank[lo] + 1;
    return next;
  }

  /*@ normal_behavior
    @ requires Paper.hasWeights(t) && SignedLemmas.areLevels(level, t) && SignedLemmas.explain(level, rank, t, t.length);
    @ ensures SignedLemmas.answers(\result, z, t);
    @ assignable \nothing;
    @*/
  static Outcome yes(boolean[][] z, long[][] t, long[] level, int[] rank) {
    return Windows.assemble(level, rank, z, t);
  }
}
