package org.affineinv.algorithms;

import java.util.Arrays;

/**
 * A window that grows by one vertex at a time. Each vertex yet to come has a bound, a whole number of laps above a
 * placed vertex, its anchor. The bounds are all floors or all ceilings.
 */
final class Bounds {
  private final boolean floors;
  private final long[] level;
  private final int[] rank;
  private final long[] boundLevel;
  private final int[] anchor;

  /** The first vertex is in place from the start, at level 0 and rank 0, whichever it is. */
  Bounds(int n, boolean floors) {
    this.floors = floors;
    level = new long[n];
    rank = new int[n];
    boundLevel = new long[n];
    anchor = new int[n];
    Arrays.fill(boundLevel, floors ? -1 : Long.MAX_VALUE);
  }

  /** Bounds b by so many laps above the placed vertex a, unless its bound is tighter already. */
  void tighten(int b, int a, long laps) {
    long mask = ifTighter(level[a] + laps, a, b);
    boundLevel[b] += level[a] + laps - boundLevel[b] & mask;
    anchor[b] += a - anchor[b] & (int) mask;
  }

  /** The one of two vertices whose bound is tighter. */
  int tighter(int a, int b) {
    return ifTighter(boundLevel[a], anchor[a], b) != 0 ? a : b;
  }

  /** All ones if this bound is tighter than that of b, and 0 if it is looser. A branch would often be guessed wrong. */
  private long ifTighter(long atLevel, int atAnchor, int b) {
    long lower = atLevel - boundLevel[b] + (rank[atAnchor] - rank[anchor[b]] >> 31) >> 63;
    return floors ? ~lower : lower;
  }

  /** Puts a just inside the bound of b. */
  void place(int a, int b) {
    int at = rank[anchor[b]] + (floors ? 1 : 0);
    for (int other = 0; other < rank.length; other++) {
      rank[other] += rank[other] >= at ? 1 : 0;
    }
    rank[a] = at;
    level[a] = boundLevel[b];
  }

  Levels placed() {
    return new Levels(level, rank);
  }
}
