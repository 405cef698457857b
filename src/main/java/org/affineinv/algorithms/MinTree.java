package org.affineinv.algorithms;

import java.util.Arrays;

/** An array with searches for small entries in O(log n): a segment tree. */
public final class MinTree {
  private final int leaves;

  /** The least entry under each node. */
  private final long[] min;

  public MinTree(long[] values) {
    leaves = Integer.highestOneBit(2 * values.length - 1);
    min = new long[2 * leaves];
    Arrays.fill(min, Long.MAX_VALUE);
    System.arraycopy(values, 0, min, leaves, values.length);
    for (int node = leaves - 1; node > 0; node--) {
      min[node] = Math.min(min[2 * node], min[2 * node + 1]);
    }
  }

  /** The first index, from the given one on, whose entry is below the bound, or -1. */
  public int firstBelow(int from, long bound) {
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
