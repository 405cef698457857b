package org.affineinv;

/** A set of indices 0, ..., n - 1 that counts and selects in O(log n): a Fenwick tree. */
final class Counter {
  private final int[] tree;

  Counter(int n) {
    tree = new int[n + 1];
  }

  void add(int index) {
    for (int i = index + 1; i < tree.length; i += i & -i) {
      tree[i]++;
    }
  }

  /** How many members are less than the index. */
  int below(int index) {
    int count = 0;
    for (int i = index; i > 0; i -= i & -i) {
      count += tree[i];
    }
    return count;
  }

  /** The index that is not a member and has so many others before it that are not. */
  int absent(int before) {
    int index = 0;
    int left = before;
    for (int step = Integer.highestOneBit(tree.length); step > 0; step /= 2) {
      if (index + step < tree.length && step - tree[index + step] <= left) {
        index += step;
        left -= step - tree[index];
      }
    }
    return index;
  }
}
