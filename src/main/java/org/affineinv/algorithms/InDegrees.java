package org.affineinv.algorithms;

import java.math.BigInteger;
import java.util.Arrays;

/** Theorem 2.4 both ways, in O(n log n), whatever the size of the entries. */
public final class InDegrees {
  private InDegrees() {}

  /** The indices of a window by increasing entry. */
  public static int[] order(long[] window) {
    return places(sorted(window), window);
  }

  private static long[] sorted(long[] window) {
    long[] sorted = window.clone();
    Arrays.sort(sorted);
    return sorted;
  }

  /** The index in the window of each of its entries, which the residue tells. */
  private static int[] places(long[] entries, long[] window) {
    int n = window.length;
    int[] byResidue = new int[n];
    for (int a = 0; a < n; a++) {
      byResidue[Math.floorMod(window[a], n)] = a;
    }
    int[] places = new int[n];
    Arrays.setAll(places, i -> byResidue[Math.floorMod(entries[i], n)]);
    return places;
  }

  /** The number of inversions. It holds for entries up to 2^62 + 2n, since each in-degree then fits a long. */
  public static BigInteger length(long[] window) {
    return Periodic.sum(of(window));
  }

  /** Adds up Lemma 3.1 over the vertices with smaller entries. */
  public static long[] of(long[] window) {
    int n = window.length;
    long[] sorted = sorted(window);
    int[] order = places(sorted, window);
    long[] inOrder = new long[n];
    Counter places = new Counter(n);
    Counter residues = new Counter(n);
    long levels = 0;
    for (int i = 0; i < n; i++) {
      long level = Math.floorDiv(sorted[i], n);
      inOrder[i] = i * level - levels + residues.add((int) (sorted[i] - n * level)) - places.add(order[i]);
      levels += level;
    }
    // In a loop of their own, the scattered writes overlap and do not push the counters out of the cache.
    long[] degrees = new long[n];
    for (int i = 0; i < n; i++) {
      degrees[order[i]] = inOrder[i];
    }
    return degrees;
  }

  /**
   * Hands out the values of w(1), w(2), ... in increasing order. Each goes to a new vertex, or is a repeat: n above an
   * earlier one. The in-degree of b counts the repeats before it and the earlier vertices to its right, so the next
   * vertex is the leftmost that waits for the fewest repeats. Repeats go round the vertices in the order of their
   * residues, so any number of them is one division.
   */
  public static Levels decode(long[] degrees) {
    int n = degrees.length;
    Countdown waiting = Countdown.of(degrees.clone());
    int[] vertex = waiting.index();
    long[] repeats = waiting.value();
    long[] level = new long[n];
    // The slot at which each vertex enters the list of residues, last vertex first.
    long[] slots = new long[n];
    long laps = 0;
    for (int i = 1; i < n; i++) {
      long next = slots[n - i] + 1 + (repeats[i] - repeats[i - 1]);
      slots[n - 1 - i] = next % i;
      laps += next / i;
      level[vertex[i]] = laps;
    }
    // The last to enter at slot 0 heads the list. Without it, those that entered later have a slot less.
    int[] byResidue = Countdown.of(slots).index();
    int[] rank = new int[n];
    for (int r = 0; r < n; r++) {
      rank[vertex[n - 1 - byResidue[r]]] = r;
    }
    return new Levels(level, rank);
  }
}
