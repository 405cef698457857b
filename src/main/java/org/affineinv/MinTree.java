package org.affineinv;

import java.util.Arrays;

/** An array with searches for small entries in O(log n): a segment tree. */
final class MinTree {
  /** Above every entry, and still so after any number of calls to {@link #takeLeftmostMin}. */
  private static final long GONE = Long.MAX_VALUE;

  private final int leaves;

  /** The least entry under each node, leaving out what was subtracted at the nodes above it. */
  private final long[] min;

  /** What was subtracted from all the entries under an inner node. */
  private final int[] subtracted;

  MinTree(long[] values) {
    leaves = Integer.highestOneBit(2 * values.length - 1);
    min = new long[2 * leaves];
    subtracted = new int[2 * leaves];
    Arrays.fill(min, GONE);
    System.arraycopy(values, 0, min, leaves, values.length);
    for (int node = leaves - 1; node > 0; node--) {
      update(node);
    }
  }

  private void update(int node) {
    min[node] = Math.min(min[2 * node], min[2 * node + 1]) - subtracted[node];
  }

  long min() {
    return min[1];
  }

  /** Removes the leftmost least entry, subtracts 1 from all to its left, and returns its index. */
  int takeLeftmostMin() {
    int leaf = 1;
    while (leaf < leaves) {
      leaf = min[2 * leaf] <= min[2 * leaf + 1] ? 2 * leaf : 2 * leaf + 1;
    }
    min[leaf] = GONE;
    for (int node = leaf; node > 1; node /= 2) {
      // Of two siblings, the even one is on the left.
      subtracted[node ^ 1] += node % 2;
      min[node ^ 1] -= node % 2;
      update(node / 2);
    }
    return leaf - leaves;
  }

  /** The first index, from the given one on, whose entry is below the bound, or -1. Nothing may have been taken. */
  int firstBelow(int from, long bound) {
    if (from == leaves) {
      return -1;
    }
    int node = leaves + from;
    while (min[node] >= bound) {
      // On to the next subtree to the right. A power of two has wrapped round to the left edge.
      node++;
      if (Integer.bitCount(node) == 1) {
        return -1;
      }
      node >>= Integer.numberOfTrailingZeros(node);
    }
    while (node < leaves) {
      node = min[2 * node] < bound ? 2 * node : 2 * node + 1;
    }
    return node - leaves;
  }
}
