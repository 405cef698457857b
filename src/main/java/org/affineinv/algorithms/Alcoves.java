package org.affineinv.algorithms;

import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Lists the permutations of a bounded {@link Region}, by placing one vertex at a time as the recogniser does. With c
 * vertices placed, a level and a rank make the position c level + rank, and vertex c goes just above some position. Each
 * placed vertex bounds that position from both sides, so the choices are an interval, which is never empty.
 *
 * <p>The order of the list is released, as that of {@code upToWeight}.
 */
public final class Alcoves {
  private final Region.Ceilings ceilings;
  private final long[] level;
  private final int[] rank;
  private final long[] choice;
  private final long[] lastChoice;

  private Alcoves(Region region) {
    int n = region.n();
    ceilings = region.ceilings();
    level = new long[n];
    rank = new int[n];
    choice = new long[n];
    lastChoice = new long[n];
  }

  /** For a region whose windows have entries near the limit at most. It keeps O(n) numbers. */
  public static Stream<long[]> stream(Region region) {
    Alcoves search = new Alcoves(region);
    return Stream.iterate(search.placeFrom(1), Objects::nonNull, previous -> search.next());
  }

  private long[] placeFrom(int first) {
    for (int c = first; c < level.length; c++) {
      long floor = Long.MIN_VALUE;
      long ceiling = Long.MAX_VALUE;
      for (int a = 0; a < c; a++) {
        floor = Math.max(floor, c * (level[a] - ceilings.of(c, a)) + rank[a]);
        ceiling = Math.min(ceiling, c * (level[a] + ceilings.of(a, c)) + rank[a]);
      }
      lastChoice[c] = ceiling - 1;
      place(c, floor);
    }
    return new Levels(level, rank).window();
  }

  private long @Nullable [] next() {
    for (int c = level.length - 1; c > 0; c--) {
      moveRanksAbove(rank[c], c, -1);
      if (choice[c] < lastChoice[c]) {
        place(c, choice[c] + 1);
        return placeFrom(c + 1);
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
