package org.affineinv.algorithms;

import java.math.BigInteger;
import java.util.Arrays;
import org.affineinv.LimitExceededException;

/** A count for each of many rows of n numbers. It is a hash table in flat arrays, which knows how much memory it takes. */
final class Tally {
  /** A count and its slots in the table, for a count of up to 128 bits. */
  private static final int BYTES_BESIDE_A_ROW = 84;
  private static final long MOST_BYTES = 1L << 33;

  private final int n;
  private final long memory;
  private long[] rows;
  private BigInteger[] counts = new BigInteger[1];
  /** For each slot, 1 more than the index of its row, or 0. At most half are taken. */
  private int[] slots = new int[2];
  private int size;

  /** Two of these are in use at a time, and one may be growing, so each gets a third of the heap. */
  Tally(int n) {
    this(n, Math.min(Runtime.getRuntime().maxMemory() / 3, MOST_BYTES));
  }

  Tally(int n, long memory) {
    this.n = n;
    this.memory = memory;
    rows = new long[n];
  }

  int size() {
    return size;
  }

  long[] row(int index) {
    return Arrays.copyOfRange(rows, n * index, n * index + n);
  }

  BigInteger count(int index) {
    return counts[index];
  }

  void add(long[] row, BigInteger count) {
    int slot = slot(row);
    if (slots[slot] != 0) {
      counts[slots[slot] - 1] = counts[slots[slot] - 1].add(count);
      return;
    }
    if (size == counts.length) {
      grow();
      slot = slot(row);
    }
    System.arraycopy(row, 0, rows, n * size, n);
    counts[size++] = count;
    slots[slot] = size;
  }

  /** Where the row is, or would go. */
  private int slot(long[] row) {
    long hash = 0;
    for (long entry : row) {
      hash = (hash ^ entry) * 0x9E3779B97F4A7C15L;
    }
    int slot = (int) (hash >>> Long.numberOfLeadingZeros(slots.length - 1));
    while (slots[slot] != 0 && !Arrays.equals(rows, n * (slots[slot] - 1), n * slots[slot], row, 0, n)) {
      slot = (slot + 1) & (slots.length - 1);
    }
    return slot;
  }

  private void grow() {
    if (2L * size * (Long.BYTES * n + BYTES_BESIDE_A_ROW) > memory) {
      throw new LimitExceededException("the elements of one length need more than " + (memory >> 20)
          + " MB, which is the limit: a third of Java's heap. Raise -Xmx, as in -Xmx4g");
    }
    rows = Arrays.copyOf(rows, 2 * rows.length);
    counts = Arrays.copyOf(counts, 2 * size);
    slots = new int[4 * size];
    for (int index = 0; index < size; index++) {
      slots[slot(row(index))] = index + 1;
    }
  }
}
