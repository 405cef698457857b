package org.affineinv.algorithms;

/** What one pass over a window tells of its inversions. */
public final class Patterns {
  private Patterns() {}

  /** Whether no x &lt; y &lt; z have w(x) &gt; w(y) &gt; w(z). */
  public static boolean avoids321(long[] w) {
    int n = w.length;
    // Beyond one period to either side, values are only less extreme.
    long[] leastAfter = new long[n];
    long least = Long.MAX_VALUE;
    long greatest = Long.MIN_VALUE;
    for (long entry : w) {
      least = Math.min(least, entry + n);
      greatest = Math.max(greatest, entry - n);
    }
    for (int a = n - 1; a >= 0; a--) {
      leastAfter[a] = least;
      least = Math.min(least, w[a]);
    }
    for (int a = 0; a < n; a++) {
      if (greatest > w[a] && w[a] > leastAfter[a]) {
        return false;
      }
      greatest = Math.max(greatest, w[a]);
    }
    return true;
  }

  /** The largest weight of the inversion graph. */
  public static long largestWeight(long[] w) {
    long largest = 0;
    long least = w[0];
    long greatest = w[0];
    for (long entry : w) {
      largest = Math.max(largest, Math.max(Math.floorDiv(entry - least, w.length), -Math.floorDiv(entry - greatest, w.length)));
      least = Math.min(least, entry);
      greatest = Math.max(greatest, entry);
    }
    return largest;
  }
}
