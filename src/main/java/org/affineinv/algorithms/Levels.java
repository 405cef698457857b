package org.affineinv.algorithms;

import org.affineinv.core.Limits;

/**
 * The window whose entries are n level + rank, plus the constant that makes their sum right.
 *
 * @param level any integers whose differences fit a long
 * @param rank 0, ..., n - 1 in some order
 */
public record Levels(long[] level, int[] rank) {
  /** Whether the levels are so far apart that an entry is over the limit, and {@link #window} could overflow. */
  public boolean areTooFarApart() {
    long limit = 2 * (Limits.MAX_ENTRY / level.length) + 1;
    for (long each : level) {
      if (Math.abs(each - level[0]) > limit) {
        return true;
      }
    }
    return false;
  }

  /** The window, for levels that are not too far apart. */
  public long[] window() {
    int n = level.length;
    long sum = 0;
    for (long each : level) {
      sum += each - level[0];
    }
    long[] window = new long[n];
    for (int a = 0; a < n; a++) {
      window[a] = n * (level[a] - level[0]) - sum + rank[a] + 1;
    }
    return window;
  }
}
