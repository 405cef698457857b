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

  Bounds(int n, int first, boolean floors) {
    this.floors = floors;
    level = new long[n];
    rank = new int[n];
    boundLevel = new long[n];
    anchor = new int[n];
    Arrays.fill(boundLevel, floors ? Long.MIN_VALUE : Long.MAX_VALUE);
    Arrays.fill(rank, -1);
    rank[first] = 0;
  }

  /** Bounds b by so many laps above the placed vertex a, unless its bound is tighter already. */
  void tighten(int b, int a, long laps) {
    if (isTighter(level[a] + laps, a, b)) {
      boundLevel[b] = level[a] + laps;
      anchor[b] = a;
    }
  }

  /** The one of two vertices whose bound is tighter. */
  int tighter(int a, int b) {
    return isTighter(boundLevel[a], anchor[a], b) ? a : b;
  }

  private boolean isTighter(long atLevel, int atAnchor, int b) {
    return floors == (atLevel == boundLevel[b] ? rank[atAnchor] > rank[anchor[b]] : atLevel > boundLevel[b]);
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
