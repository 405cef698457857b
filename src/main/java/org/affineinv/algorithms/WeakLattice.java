package org.affineinv.algorithms;

import java.util.Arrays;

/**
 * Meets and joins of k windows in the left weak order, in O(k n&sup2;) time and O(k n) space.
 *
 * <p>Call floor((w(b) - w(a)) / n) the laps from a to b: on an edge they are its shifted weight. The order of the result's
 * entries is found first. Then the vertices are placed in that order, each as low as the earlier ones allow for a join, and as
 * high for a meet. Longer paths need no look of their own: an earlier vertex already lies as far out as the paths to it demand.
 */
public final class WeakLattice {
  private final int n;
  private final long[][] levels;
  private final long[][] residues;

  private WeakLattice(long[][] windows) {
    n = windows[0].length;
    levels = new long[windows.length][n];
    residues = new long[windows.length][n];
    for (int i = 0; i < windows.length; i++) {
      for (int a = 0; a < n; a++) {
        levels[i][a] = Math.floorDiv(windows[i][a], n);
        residues[i][a] = Math.floorMod(windows[i][a], n);
      }
    }
  }

  /** The join, or a cycle of positive edges. Two vertices that no positive path joins keep their natural order. */
  public static Placing join(long[][] windows) {
    WeakLattice given = new WeakLattice(windows);
    return new Precedence(given.n, given::positiveEdges).smallestFirst(order -> given.placeLow(order, Long.MAX_VALUE));
  }

  /** The least window that has the edges of this one, with each weight at least what it was or at least the given one. */
  public static Levels clamped(long[] window, long weight) {
    return new WeakLattice(new long[][] {window}).placeLow(InDegrees.order(window), weight);
  }

  /** The meet. Two vertices are inverted unless a path of upward edges joins them, and such edges have no cycle. */
  public static Levels meet(long[][] windows) {
    WeakLattice given = new WeakLattice(windows);
    return (Levels) new Precedence(given.n, given::upwardEdges).largestFirst(given::placeHigh);
  }

  /** The laps from a to each vertex: the most over the windows, or else the fewest. */
  private long[] laps(int a, boolean most) {
    long[] laps = new long[n];
    for (int i = 0; i < levels.length; i++) {
      long[] level = levels[i];
      long[] residue = residues[i];
      for (int b = 0; b < n; b++) {
        long here = level[b] - level[a] + (residue[b] - residue[a] >> 63);
        // Chosen without a branch, which would be guessed wrong half the time.
        long change = here - laps[b];
        laps[b] += i == 0 ? change : change & (most ? -change : change) >> 63;
      }
    }
    return laps;
  }

  /** The ends of the edges from a that have a positive weight in some window. */
  private int[] positiveEdges(int a) {
    long[] laps = laps(a, true);
    int[] ends = new int[n];
    int count = 0;
    for (int b = 0; b < n; b++) {
      ends[count] = b;
      count += isNotNegative(b < a ? laps[b] : laps[b] - 1);
    }
    return Arrays.copyOf(ends, count);
  }

  /** The larger vertices to which a has an edge in some window. */
  private int[] upwardEdges(int a) {
    long[] laps = laps(a, true);
    int[] ends = new int[n];
    int count = 0;
    for (int b = a + 1; b < n; b++) {
      ends[count] = b;
      count += isNotNegative(laps[b]);
    }
    return Arrays.copyOf(ends, count);
  }

  private static int isNotNegative(long x) {
    return (int) (~x >>> 63);
  }

  private Levels placeLow(int[] order, long enoughWeight) {
    Bounds floors = new Bounds(n, true);
    for (int i = 1; i < n; i++) {
      long[] laps = laps(order[i - 1], true);
      for (int j = i; j < n; j++) {
        long enough = order[i - 1] < order[j] ? enoughWeight : enoughWeight - 1;
        floors.tighten(order[j], order[i - 1], Math.min(enough, Math.max(0, laps[order[j]])));
      }
      floors.place(order[i], order[i]);
    }
    return floors.placed();
  }

  private Levels placeHigh(int[] order) {
    Bounds ceilings = new Bounds(n, false);
    for (int i = 1; i < n; i++) {
      long[] laps = laps(order[i - 1], false);
      // The next vertex stays below all later ones, and so below their ceilings.
      int lowest = order[i];
      for (int j = i; j < n; j++) {
        ceilings.tighten(order[j], order[i - 1], Math.max(0, laps[order[j]]) + 1);
        lowest = ceilings.tighter(order[j], lowest);
      }
      ceilings.place(order[i], lowest);
    }
    return ceilings.placed();
  }
}
