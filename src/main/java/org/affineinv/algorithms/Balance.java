package org.affineinv.algorithms;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Fits a solution of a partial graph within a limit on entries. The sum of a window is fixed, so a solution that keeps
 * every vertex low can push its highest entry over the limit, where one that lifts the free vertices would not.
 */
public final class Balance {
  private Balance() {}

  /**
   * A solution within the limit, if one exists that does not come within 2n of it at both ends. Otherwise any solution.
   *
   * @param lowest the result of {@link Gains#lowest}
   */
  public static Levels within(long limit, Gains steps, Levels lowest) {
    int n = lowest.level().length;
    // No solution is narrower than the lowest, and none keeps its least entry higher.
    if (Arrays.stream(lowest.level()).anyMatch(level -> level > 2 * limit / n) || top(lowest) <= limit) {
      return lowest;
    }
    long[] low = positions(lowest);
    long[] depth = positions((Levels) steps.negated().lowest());
    long[] room = new long[n];
    Arrays.setAll(room, a -> 2 * limit - depth[a] - low[a]);
    // The least lift that brings the top within the limit leaves the most room at the bottom.
    long tooLittle = 0;
    long enough = 2 * limit;
    while (enough - tooLittle > 1) {
      long lift = tooLittle + (enough - tooLittle) / 2;
      if (top(lifted(low, room, lift)) <= limit) {
        enough = lift;
      } else {
        tooLittle = lift;
      }
    }
    return lifted(low, room, enough);
  }

  private static long top(Levels solution) {
    return Arrays.stream(solution.window()).max().orElseThrow();
  }

  private static long[] positions(Levels solution) {
    int n = solution.level().length;
    return IntStream.range(0, n).mapToLong(a -> n * solution.level()[a] + solution.rank()[a]).toArray();
  }

  /** The entrywise minimum of two solutions meets every step too. Residues that it makes equal have no step between. */
  private static Levels lifted(long[] low, long[] room, long lift) {
    int n = low.length;
    long[] level = new long[n];
    long[] byResidue = new long[n];
    for (int a = 0; a < n; a++) {
      long position = low[a] + Math.min(room[a], lift);
      level[a] = Math.floorDiv(position, n);
      byResidue[a] = (long) n * Math.floorMod(position, n) + a;
    }
    return Levels.inOrder(level, Arrays.stream(byResidue).sorted().mapToInt(key -> (int) (key % n)).toArray());
  }
}
