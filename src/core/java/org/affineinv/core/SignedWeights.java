package org.affineinv.core;

/**
 * From a digraph to its table of signed weights, k[b][a] = t(a, b) - t(b, a) for a &lt; b. The table holds all
 * of a tournament that meets the zero weight condition, in the order in which the recogniser reads it.
 */
public /*@ nullable_by_default @*/ final class SignedWeights {
  /** The table, or null if positive weights make a loop or a two-way edge. */
  /*@ normal_behavior
    @ requires Paper.hasWeights(t);
    @ ensures \result != null
    @   <==> (\forall int a, b; 0 <= a && a <= b && b < t.length; t[a][b] == 0 || t[b][a] == 0);
    @ ensures \result != null ==> SignedLemmas.encodes(\result, t);
    @ assignable \nothing;
    @*/
  static long[][] table(long[][] t) {
    long[][] k = new long[t.length][];
    //@ loop_invariant 0 <= b && b <= t.length && SignedLemmas.hasRows(k, t, b);
    //@ decreases t.length - b;
    //+KeY@ loop_writes k[*];
    for (int b = 0; b < t.length; b++) {
      long[] row = row(t, b);
      if (row == null) {
        return null;
      }
      k[b] = row;
    }
    return k;
  }

  /** Row b of the table, or null for a loop at b or a two-way edge from b to a smaller vertex. */
  /*@ normal_behavior
    @ requires Paper.hasWeights(t) && Paper.within(b, t.length);
    @ ensures \result != null <==> (\forall int x; 0 <= x && x <= b; t[x][b] == 0 || t[b][x] == 0);
    @ ensures \result != null ==> \fresh(\result) && \result.length == b
    @   && (\forall int x; 0 <= x && x < b; \result[x] == t[x][b] - t[b][x]);
    @ assignable \nothing;
    @*/
  static long[] row(long[][] t, int b) {
    //@ assert FloorLemmas.limit(t.length);
    if (t[b][b] != 0) {
      return null;
    }
    long[] downward = t[b];
    long[] row = new long[b];
    long twoWay = 0;
    // Every other column is read backward, and so starts in the rows that are still in the cache.
    boolean forward = b % 2 == 0;
    /*@ loop_invariant 0 <= i && i <= b && 0 <= twoWay && twoWay <= 1;
      @ loop_invariant twoWay == 0
      @   <==> (\forall int x; (forward ? 0 : b - i) <= x && x < (forward ? i : b); t[x][b] == 0 || t[b][x] == 0);
      @ loop_invariant (\forall int x; (forward ? 0 : b - i) <= x && x < (forward ? i : b); row[x] == t[x][b] - t[b][x]);
      @ decreases b - i;
      @*/
    //+KeY@ loop_writes row[*];
    for (int i = 0; i < b; i++) {
      int a = forward ? i : b - 1 - i;
      long up = t[a][b];
      long down = downward[a];
      // Minima compile without a branch, and which of the two weights is zero cannot be predicted.
      twoWay = twoWay + (up < down ? up : down);
      twoWay = twoWay > 1 ? 1 : twoWay;
      row[a] = up - down;
    }
    return twoWay == 0 ? row : null;
  }
}
