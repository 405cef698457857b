package org.affineinv.algorithms;

import java.util.Arrays;
import java.util.Optional;

/**
 * Bounds on the signed weights, as a convex region of the points x = w / n. The bounds lo &le; k(a, b) &le; hi, for
 * a &lt; b, say that x(b) - x(a) is less than hi + 1, and x(a) - x(b) less than -lo.
 *
 * <p>The ceilings are tight: no path from a to b has ceilings that add up to less than its own. So whenever some vertices
 * are placed within their ceilings, there is room for the next one.
 */
public record Region(int n, Ceilings ceilings) {
  /** The ceiling of a difference that has none. */
  public static final long NONE = Long.MAX_VALUE;

  /** For two different indices, the integer that x(b) - x(a) stays below. */
  @FunctionalInterface
  public interface Ceilings {
    long of(int a, int b);
  }

  /** No weight is over the given one. */
  public static Region upToWeight(int n, long maxWeight) {
    return new Region(n, (a, b) -> a < b ? maxWeight + 1 : maxWeight);
  }

  /** Each signed weight is between those of two windows. */
  public static Region between(long[] u, long[] v) {
    return new Region(u.length, (a, b) -> Math.floorDiv(Math.max(u[b] - u[a], v[b] - v[a]), u.length) + 1);
  }

  /**
   * Tightens any ceilings by Floyd and Warshall's method, in O(n&sup3;). They leave no room if a cycle adds up to 0 or less.
   *
   * @param given each at most 2<sup>60</sup> / n in absolute value, or {@link #NONE}, as on the diagonal
   */
  public static Optional<Region> tightened(long[][] given) {
    long[][] ceiling = Arrays.stream(given).map(long[]::clone).toArray(long[][]::new);
    Work work = Work.unlimited();
    for (int b = 0; b < ceiling.length; b++) {
      work.spend(ceiling.length);
      // Stopping at the first such cycle keeps every sum that of a path, so none overflows.
      if (ceiling[b][b] <= 0) {
        return Optional.empty();
      }
      for (long[] row : ceiling) {
        if (row[b] != NONE) {
          lower(row, row[b], ceiling[b]);
        }
      }
    }
    return Optional.of(new Region(ceiling.length, (a, b) -> ceiling[a][b]));
  }

  private static void lower(long[] row, long first, long[] onward) {
    for (int c = 0; c < row.length; c++) {
      if (onward[c] != NONE) {
        row[c] = Math.min(row[c], first + onward[c]);
      }
    }
  }

  /** Whether every difference has a ceiling. */
  public boolean isBounded() {
    for (int a = 1; a < n; a++) {
      if (ceilings.of(0, a) == NONE || ceilings.of(a, 0) == NONE) {
        return false;
      }
    }
    return true;
  }

  /** Whether all entries of all windows of a bounded region are within this limit in absolute value. */
  public boolean hasEntriesWithin(long limit) {
    // The entry w(a) is a + its in-degree - its out-degree, and its n - 1 differences can reach their ceilings together.
    for (int a = 0; a < n; a++) {
      long[] above = new long[n];
      long[] below = new long[n];
      for (int b = 0; b < n; b++) {
        above[b] = a == b ? 1 - limit : ceilings.of(b, a);
        below[b] = a == b ? -n - limit : ceilings.of(a, b);
      }
      if (Periodic.sum(above).signum() > 0 || Periodic.sum(below).signum() > 0) {
        return false;
      }
    }
    return true;
  }
}
