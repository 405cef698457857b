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
    // A small matrix is read directly. The strip is never as long as a row, which is how OpenJML tells them apart.
    long[] strip = new long[n <= STRIP ? 0 : STRIP * n];
    //@ loop_invariant 0 <= first && first < n + STRIP && Tallies.hasRows(k, t, 0, first < n ? first : n);
    //@ decreases n + STRIP - first;
    //@ loop_writes k[*], strip[*];
    for (int first = 0; first < n; first += STRIP) {
      int end = n - first < STRIP ? n : first + STRIP;
      if (strip.length > 0) {
        copyColumns(t, first, end, strip);
      }
      long[][] part = rows(t, first, end, strip);
      if (part == null) {
        return null;
      }
      //@ loop_invariant first <= b && b <= end && Tallies.hasRows(k, t, 0, b);
      //@ decreases end - b;
      //+KeY@ loop_writes k[*];
      for (int b = first; b < end; b++) {
        k[b] = part[b];
      }
    }
    return k;
  }

  /**
   * A table that has only the rows first, ..., end - 1, or null if one of them has a loop or a two-way edge. It does
   * not fill the caller's table, since OpenJML cannot show that a row may be stored in an array it was handed.
   */
  /*@ normal_behavior
    @ requires Paper.hasWeights(t) && 0 <= first && first < end && end <= t.length && end <= first + STRIP;
    @ requires strip != null && (strip.length == 0 || Tallies.isStrip(strip, t, first, end));
    @ ensures \result != null ==> \fresh(\result) && Tallies.hasRows(\result, t, first, end);
    @ ensures \result == null ==> (\exists int a, b; 0 <= a && a <= b && b < t.length; t[a][b] != 0 && t[b][a] != 0);
    @ assignable \nothing;
    @*/
  static long[][] rows(long[][] t, int first, int end, long[] strip) {
    long[][] part = new long[end][];
    //@ loop_invariant first <= b && b <= end && Tallies.hasRows(part, t, first, b);
    //@ decreases end - b;
    //+KeY@ loop_writes part[*];
    for (int b = first; b < end; b++) {
      long[] row = row(t, b, strip, b - first);
      if (row == null) {
        return null;
      }
      part[b] = row;
    }
    return part;
  }

  /*@ normal_behavior
    @ requires Paper.isMatrix(t) && 0 <= first && first < end && end <= t.length && end <= first + STRIP;
    @ requires strip != null && strip.length == 56 * t.length;
    @ ensures Tallies.isStrip(strip, t, first, end);
    @ assignable strip[*];
    @*/
  static void copyColumns(long[][] t, int first, int end, long[] strip) {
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
  }

  /** Row b of the table, or null for a loop at b or a two-way edge from b to a smaller vertex. */
  /*@ normal_behavior
    @ requires Paper.hasWeights(t) && Paper.within(b, t.length) && Paper.within(column, STRIP);
    @ requires strip != null && (strip.length == 0 || strip.length >= 56 * b);
    @ requires strip.length == 0 || (\forall int x; 0 <= x && x < b; strip[56 * x + column] == t[x][b]);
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
      long up = strip.length == 0 ? t[a][b] : strip[STRIP * a + column];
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
