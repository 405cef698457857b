package org.affineinv.algorithms;

import java.util.Arrays;

/** The group's operations on windows. Entries may be somewhat over the limit, as those of a step on the way are. */
public final class Products {
  private Products() {}

  /** The value w(x). */
  static long value(long[] w, long x) {
    int a = Periodic.vertex(x, w.length);
    return x + (w[a - 1] - a);
  }

  /** The window of the inverse, whose entries are at most 2n further from 0. */
  public static long[] inverse(long[] w) {
    long[] inverse = new long[w.length];
    for (int a = 1; a <= w.length; a++) {
      int b = Periodic.vertex(w[a - 1], w.length);
      inverse[b - 1] = a + b - w[a - 1];
    }
    return inverse;
  }

  /** The window of u after v. */
  public static long[] times(long[] u, long[] v) {
    return Arrays.stream(v).map(x -> value(u, x)).toArray();
  }

  /** The product of any number of windows, the last applied first. An entry beyond a long is Long.MAX_VALUE. */
  public static long[] product(long[][] factors) {
    int n = factors[0].length;
    long[] product = new long[n];
    // Moves that cancel in the end can pass a long on the way, so only the vertex is followed.
    long[] moves = new long[factors.length + 1];
    for (int start = 1; start <= n; start++) {
      moves[factors.length] = start;
      int a = start;
      for (int i = factors.length - 1; i >= 0; i--) {
        moves[i] = factors[i][a - 1] - a;
        a = Periodic.vertex(factors[i][a - 1], n);
      }
      var entry = Periodic.sum(moves);
      product[start - 1] = entry.bitLength() < Long.SIZE ? entry.longValue() : Long.MAX_VALUE;
    }
    return product;
  }
}
