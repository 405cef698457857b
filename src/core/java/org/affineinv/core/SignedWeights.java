package org.affineinv.core;

/**
 * From a digraph to its table of signed weights, k[b][a] = t(a, b) - t(b, a) for a &lt; b. The table holds all
 * of a tournament that meets the zero weight condition, in the order in which the recogniser reads it.
 */
public /*@ nullable_by_default @*/ final class SignedWeights {
  /**
   * Columns are read this many at a time: one by one, nearly every entry would miss the cache.
   * The contracts spell it out, since OpenJML takes a product with a named constant for a non-linear one.
   */
  static final int STRIP = 56;

  /** The table, or a certificate against the tournament or the zero weight condition. */
  /*@ public normal_behavior
    @ requires Paper.isDigraph(z, t);
    @ ensures \result != null && \result.window == null;
    @ ensures \result.table != null <==> Paper.isTournament(z, t) && Paper.zeroWeightCondition(z, t);
    @ ensures \result.table != null ==> Encoding.encodes(\result.table, t);
    @ ensures \result.table == null ==> Encoding.refutesGraph(\result.certificate, z, t);
    @ assignable \nothing;
    @*/
  public static Outcome of(boolean[][] z, long[][] t) {
    long[][] k = table(t);
    if (k == null || z != null) {
      int[] failure = Conditions.tournamentFailure(z, t);
      if (failure == null) {
        failure = Conditions.zeroWeightFailure(z, t);
      }
      if (failure != null) {
        return Outcome.of(null, null, failure, null);
      }
    }
    //@ assert GraphLemmas.oneWay(z, t);
    return Outcome.of(k, null, null, null);
  }

  /** The table, or null if positive weights make a loop or a two-way edge. */
  /*@ normal_behavior
    @ requires Paper.hasWeights(t);
    @ ensures \result != null
    @   <==> (\forall int a, b; 0 <= a && a <= b && b < t.length; t[a][b] == 0 || t[b][a] == 0);
    @ ensures \result != null ==> Encoding.encodes(\result, t);
    @ assignable \nothing;
    @*/
  static long[][] table(long[][] t) {
    int n = t.length;
    long[][] k = new long[n][];
    long[] strip = null;
    int first = 0;
    int end = 0;
    /*@ loop_invariant 0 <= first && first <= b && b <= end && end <= n && end <= first + STRIP;
      @ loop_invariant end == 0 || Tallies.isStrip(strip, t, first, end);
      @ loop_invariant (\forall int y; 0 <= y && y < b; k[y] != null && k[y].length == y);
      @ loop_invariant (\forall int x, y; 0 <= x && x < y && y < b; k[y][x] == t[x][y] - t[y][x]);
      @ loop_invariant (\forall int x, y; 0 <= x && x <= y && y < b; t[x][y] == 0 || t[y][x] == 0);
      @ decreases n - b;
      @*/
    // This is how to tell KeY that the strip is an array that exists.
    //+KeY@ loop_invariant strip == null || (\exists long[] s; s == strip);
    //+KeY@ loop_writes k[*];
    for (int b = 0; b < n; b++) {
      if (b == end) {
        first = b;
        end = n - b < STRIP ? n : b + STRIP;
        strip = columns(t, first, end);
      }
      long[] row = row(t, b, strip, b - first);
      if (row == null) {
        return null;
      }
      k[b] = row;
    }
    return k;
  }

  /*@ normal_behavior
    @ requires Paper.isMatrix(t) && 0 <= first && first < end && end <= t.length && end <= first + STRIP;
    @ ensures \fresh(\result) && Tallies.isStrip(\result, t, first, end);
    @ assignable \nothing;
    @*/
  static long[] columns(long[][] t, int first, int end) {
    // Longer than a row of t, which is how OpenJML can tell that it is none of them.
    long[] strip = new long[STRIP * end + t.length];
    /*@ loop_invariant 0 <= a && a <= end;
      @ loop_invariant (\forall int x, y; 0 <= x && x < a && first <= y && y < end;
      @   strip[56 * x + y - first] == t[x][y]);
      @ decreases end - a;
      @*/
    //+KeY@ loop_writes strip[*];
    for (int a = 0; a < end; a++) {
      long[] weights = t[a];
      int offset = STRIP * a - first;
      /*@ loop_invariant first <= b && b <= end && offset == 56 * a - first;
        @ loop_invariant (\forall int x, y; 0 <= x && x < a && first <= y && y < end;
        @   strip[56 * x + y - first] == t[x][y]);
        @ loop_invariant (\forall int y; first <= y && y < b; strip[offset + y] == weights[y]);
        @ decreases end - b;
        @*/
      //+KeY@ loop_writes strip[*];
      for (int b = first; b < end; b++) {
        strip[offset + b] = weights[b];
      }
    }
    return strip;
  }

  /** Row b of the table, or null for a loop at b or a two-way edge from b to a smaller vertex. */
  /*@ normal_behavior
    @ requires Paper.hasWeights(t) && Paper.within(b, t.length) && Paper.within(column, STRIP);
    @ requires strip != null && strip.length >= 56 * b;
    @ requires (\forall int x; 0 <= x && x < b; strip[56 * x + column] == t[x][b]);
    @ ensures \result != null <==> (\forall int x; 0 <= x && x <= b; t[x][b] == 0 || t[b][x] == 0);
    @ ensures \result != null ==> \fresh(\result) && \result.length == b
    @   && (\forall int x; 0 <= x && x < b; \result[x] == t[x][b] - t[b][x]);
    @ assignable \nothing;
    @*/
  static long[] row(long[][] t, int b, long[] strip, int column) {
    //@ assert FloorLemmas.limit(t.length);
    if (t[b][b] != 0) {
      return null;
    }
    long[] downward = t[b];
    long[] row = new long[b];
    long twoWay = 0;
    /*@ loop_invariant 0 <= a && a <= b && 0 <= twoWay && twoWay <= 1;
      @ loop_invariant twoWay == 0 <==> (\forall int x; 0 <= x && x < a; t[x][b] == 0 || t[b][x] == 0);
      @ loop_invariant (\forall int x; 0 <= x && x < a; row[x] == t[x][b] - t[b][x]);
      @ decreases b - a;
      @*/
    //+KeY@ loop_writes row[*];
    for (int a = 0; a < b; a++) {
      long up = strip[STRIP * a + column];
      long down = downward[a];
      //@ assert up == t[a][b] && down == t[b][a];
      // Minima compile without a branch, and which of the two weights is zero cannot be predicted.
      twoWay = twoWay + (up < down ? up : down);
      twoWay = twoWay > 1 ? 1 : twoWay;
      row[a] = up - down;
    }
    return twoWay == 0 ? row : null;
  }
}
