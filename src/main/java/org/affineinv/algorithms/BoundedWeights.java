package org.affineinv.algorithms;

import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Lists the permutations with weights up to M, by placing one vertex at a time as the recogniser does. With c vertices
 * placed, a level and a rank make the position c level + rank, and vertex c goes just above some position. It must be
 * less than M laps below the highest vertex and M + 1 laps above the lowest, so its choices are an interval, never empty.
 */
public final class BoundedWeights {
  private final long maxWeight;
  private final long[] level;
  private final int[] rank;
  private final long[] choice;
  private final long[] lastChoice;

  private BoundedWeights(int n, long maxWeight) {
    this.maxWeight = maxWeight;
    level = new long[n];
    rank = new int[n];
    choice = new long[n];
    lastChoice = new long[n];
  }

  public static Stream<long[]> stream(int n, long maxWeight) {
    BoundedWeights search = new BoundedWeights(n, maxWeight);
    return Stream.iterate(search.completeFrom(1), Objects::nonNull, previous -> search.next());
  }

  private long[] completeFrom(int first) {
    for (int c = first; c < level.length; c++) {
      long lowest = 0;
      long highest = 0;
      for (int a = 0; a < c; a++) {
        lowest = Math.min(lowest, c * level[a] + rank[a]);
        highest = Math.max(highest, c * level[a] + rank[a]);
      }
      lastChoice[c] = lowest + (maxWeight + 1) * c - 1;
      place(c, highest - maxWeight * c);
    }
    return new Levels(level, rank).window();
  }

  private long @Nullable [] next() {
    for (int c = level.length - 1; c > 0; c--) {
      moveRanksAbove(rank[c], c, -1);
      if (choice[c] < lastChoice[c]) {
        place(c, choice[c] + 1);
        return completeFrom(c + 1);
      }
    }
    return null;
  }

  private void place(int c, long above) {
    choice[c] = above;
    level[c] = Math.floorDiv(above, c);
    rank[c] = Math.floorMod(above, c) + 1;
    moveRanksAbove(rank[c] - 1, c, 1);
  }

  private void moveRanksAbove(int bound, int count, int by) {
    for (int a = 0; a < count; a++) {
      rank[a] += rank[a] > bound ? by : 0;
    }
  }
}
