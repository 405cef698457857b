package org.affineinv;

import java.util.Arrays;
import org.affineinv.core.Limits;

/** Theorem 2.4 both ways, in O(n log n), whatever the size of the entries. */
final class InDegrees {
  private InDegrees() {}

  /** The indices of a window by increasing entry. An entry's residue tells its place, so bare values are sorted. */
  static int[] order(long[] window) {
    int n = window.length;
    int[] place = new int[n];
    for (int a = 0; a < n; a++) {
      place[Math.floorMod(window[a], n)] = a;
    }
    long[] sorted = window.clone();
    Arrays.sort(sorted);
    int[] order = new int[n];
    Arrays.setAll(order, i -> place[Math.floorMod(sorted[i], n)]);
    return order;
  }

  /** Adds up Lemma 3.1 over the vertices with smaller entries. */
  static long[] of(long[] window) {
    int n = window.length;
    long[] degrees = new long[n];
    Counter places = new Counter(n);
    Counter residues = new Counter(n);
    long count = 0;
    long levels = 0;
    for (int b : order(window)) {
      long level = Math.floorDiv(window[b], n);
      int residue = Math.floorMod(window[b], n);
      degrees[b] = count * level - levels + residues.below(residue) - places.below(b);
      places.add(b);
      residues.add(residue);
      levels += level;
      count++;
    }
    return degrees;
  }

  /**
   * Hands out the values of w(1), w(2), ... in increasing order. Each goes to a new vertex, or is a repeat: n above an
   * earlier one. The in-degree of b counts the repeats before it and the earlier vertices to its right, so the next
   * vertex is the leftmost that waits for the fewest repeats. Repeats go round the vertices in the order of their
   * residues, so any number of them is one division.
   */
  static AffinePermutation decode(long[] degrees) {
    int n = degrees.length;
    check(degrees);
    MinTree waiting = new MinTree(degrees);
    long[] level = new long[n];
    int[] vertex = new int[n];
    int[] slot = new int[n];
    vertex[0] = waiting.takeLeftmostMin();
    long repeats = 0;
    for (int i = 1; i < n; i++) {
      long next = slot[i - 1] + 1 + (waiting.min() - repeats);
      repeats = waiting.min();
      vertex[i] = waiting.takeLeftmostMin();
      slot[i] = (int) (next % i);
      level[vertex[i]] = level[vertex[i - 1]] + next / i;
    }
    // Vertex i was inserted at slot i of the list of residues. Backwards, each slot is a rank among those still free.
    int[] rank = new int[n];
    Counter taken = new Counter(n);
    for (int i = n - 1; i >= 0; i--) {
      rank[vertex[i]] = taken.absent(slot[i]);
      taken.add(rank[vertex[i]]);
    }
    return Periodic.assemble(level, rank);
  }

  private static void check(long[] degrees) {
    Checks.size(degrees.length, AffinePermutation.MAX_N);
    boolean zero = false;
    for (int a = 0; a < degrees.length; a++) {
      if (degrees[a] < 0) {
        throw new IllegalArgumentException("in-degree " + (a + 1) + " is " + degrees[a] + ", but must not be negative");
      }
      if (degrees[a] > 3 * Limits.MAX_ENTRY) {
        throw Checks.tooLarge("an entry of the window");
      }
      zero |= degrees[a] == 0;
    }
    if (!zero) {
      throw new IllegalArgumentException("no in-degree is 0, but that of the smallest window entry always is");
    }
  }
}
