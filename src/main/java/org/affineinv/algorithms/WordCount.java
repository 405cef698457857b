package org.affineinv.algorithms;

import java.math.BigInteger;

/**
 * Counts what {@link WordSearch} lists, one letter at a time. Prefixes are counted together if they leave the same
 * element to be spelt, and bar the same descents of it.
 */
public final class WordCount {
  private WordCount() {}

  /** The reduced words of a window of this length, or only the least one of each commutation class. */
  public static BigInteger of(long[] window, int length, boolean classes) {
    int n = window.length;
    // Entry i of a row is twice that of the inverse of what is left, plus 1 if the letter i is barred.
    long[] start = Products.inverse(window);
    for (int i = 0; i < n; i++) {
      start[i] *= 2;
    }
    Tally layer = new Tally(n);
    layer.add(start, BigInteger.ONE);
    for (int letters = 0; letters < length; letters++) {
      Tally next = new Tally(n);
      for (int index = 0; index < layer.size(); index++) {
        extend(layer.row(index), layer.count(index), classes, next);
      }
      layer = next;
    }
    return layer.count(0);
  }

  private static void extend(long[] row, BigInteger count, boolean classes, Tally next) {
    int n = row.length;
    long[] rest = new long[n];
    for (int i = 0; i < n; i++) {
      rest[i] = row[i] >> 1;
    }
    int[] descents = new int[n];
    int found = 0;
    for (int i = 0; i < n; i++) {
      descents[found] = i;
      found += Words.isDescent(rest, i) ? 1 : 0;
    }
    long[] after = new long[n];
    for (int d = 0; d < found; d++) {
      int letter = descents[d];
      if ((row[letter] & 1) == 0) {
        System.arraycopy(rest, 0, after, 0, n);
        Words.swap(after, letter);
        for (int i = 0; i < n; i++) {
          after[i] *= 2;
        }
        for (int e = 0; classes && e < found; e++) {
          int other = descents[e];
          after[other] += Words.commute(other, letter, n) ? e < d ? 1 : row[other] & 1 : 0;
        }
        next.add(after, count);
      }
    }
  }
}
