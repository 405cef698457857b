package org.affineinv.algorithms;

/** An array that adds to all entries from an index on, and finds the least of a range, each in O(log n). */
final class RangeMinimum {
  private final int leaves;

  /** The least entry under each node, less that under its parent. */
  private final long[] excess;

  /** Pads the values with zeros, up to a power of two. */
  RangeMinimum(long[] values) {
    leaves = Integer.highestOneBit(2 * values.length - 1);
    excess = new long[2 * leaves];
    System.arraycopy(values, 0, excess, leaves, values.length);
    for (int node = leaves - 1; node > 0; node--) {
      lift(node);
    }
  }

  private void lift(int node) {
    long least = Math.min(excess[2 * node], excess[2 * node + 1]);
    excess[2 * node] -= least;
    excess[2 * node + 1] -= least;
    excess[node] += least;
  }

  void addFrom(int index, long amount) {
    excess[leaves + index] += amount;
    for (int node = leaves + index; node > 1; node /= 2) {
      // A left child's sibling lies wholly after the index.
      excess[node | 1] += (~node & 1) * amount;
      lift(node / 2);
    }
  }

  /** The least of all entries, padding included. */
  long least() {
    return excess[1];
  }

  /**
   * The least entry from first to last, both included. If last is before first, the range goes round the end, over any
   * padding, and the entries from index 0 on count for so much more.
   */
  long least(int first, int last, long more) {
    boolean round = last < first;
    long fromFirst = 0;
    long toLast = 0;
    for (int left = leaves + first, right = leaves + last; left > 1; left /= 2, right /= 2) {
      fromFirst += excess[left];
      toLast += excess[right];
      if (round || left / 2 != right / 2) {
        // A sibling on the wrong side counts as Long.MAX_VALUE. A branch would be guessed wrong half the time.
        fromFirst = Math.min(fromFirst, excess[left ^ 1] | (left & 1) * Long.MAX_VALUE);
        toLast = Math.min(toLast, excess[right ^ 1] | (~right & 1) * Long.MAX_VALUE);
      }
    }
    return excess[1] + Math.min(fromFirst, round ? toLast + more : toLast);
  }
}
