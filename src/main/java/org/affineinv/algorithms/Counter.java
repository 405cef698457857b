package org.affineinv.algorithms;

/**
 * A set of indices 0, ..., n - 1 that counts in O(log n). It is a bit for each index and a Fenwick tree over the words,
 * so that a million indices fit in the cache.
 */
final class Counter {
  private final long[] words;
  private final int[] tree;

  Counter(int n) {
    words = new long[n / Long.SIZE + 1];
    tree = new int[words.length];
  }

  /** Adds the index, and returns how many members are less than it. */
  int add(int index) {
    int word = index / Long.SIZE;
    long bit = 1L << index;
    int below = Long.bitCount(words[word] & bit - 1);
    for (int i = word; i > 0; i -= i & -i) {
      below += tree[i];
    }
    words[word] |= bit;
    for (int i = word + 1; i < tree.length; i += i & -i) {
      tree[i]++;
    }
    return below;
  }
}
