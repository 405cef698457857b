package org.affineinv.algorithms;

import java.math.BigInteger;
import java.util.Arrays;
import org.affineinv.LimitExceededException;

/**
 * A set of keys, each with a count of any size. A row is a key and then the digits of its count, the lowest first. The rows
 * lie in one array, since the time goes to waiting for memory, and so the table also knows how much of that it takes.
 */
final class Tally {
  private static final int DIGIT_BITS = 62;
  /** Fewer than 2^30 counts are added into one, so a highest digit below this leaves room. */
  private static final long ROOMY = 1L << 32;
  private static final long MOST_BYTES = 1L << 32;

  private final int key;
  private final int width;
  private final long memory;
  private long[] rows;
  /** For each slot, 1 more than the index of its row, or 0. At most half are taken. */
  private int[] slots;
  private int size;

  /** Two tables are in use at a time, and one may be growing, so each gets a third of the heap. */
  Tally(int key, int digits) {
    this(key, key + digits, 1, Math.min(Runtime.getRuntime().maxMemory() / 3, MOST_BYTES));
  }

  /** The room is a power of 2. */
  Tally(int key, int width, int room, long memory) {
    this.key = key;
    this.width = width;
    this.memory = memory;
    rows = new long[0];
    resize(room);
  }

  /** An empty table of about this size, with enough digits for sums of these counts. */
  Tally successor() {
    boolean full = false;
    for (int index = 1; index <= size && width > key; index++) {
      full |= rows[width * index - 1] >= ROOMY;
    }
    return new Tally(key, full ? width + 1 : width, Integer.highestOneBit(Math.max(1, 2 * size - 1)), memory);
  }

  int size() {
    return size;
  }

  long[] row(int index) {
    return Arrays.copyOfRange(rows, width * index, width * index + width);
  }

  BigInteger count(int index) {
    BigInteger count = BigInteger.ZERO;
    for (int i = width - 1; i >= key; i--) {
      count = count.shiftLeft(DIGIT_BITS).add(BigInteger.valueOf(rows[width * index + i]));
    }
    return count;
  }

  /** Adds the count of the row to that of its key. The row may lack the highest digits. */
  void add(long[] row) {
    int slot = slot(row, 0);
    if (slots[slot] == 0) {
      if (2 * size == slots.length) {
        resize(2 * size);
        slot = slot(row, 0);
      }
      System.arraycopy(row, 0, rows, width * size, row.length);
      slots[slot] = ++size;
      return;
    }
    int start = width * (slots[slot] - 1);
    long carry = 0;
    for (int i = key; i < width; i++) {
      long sum = rows[start + i] + (i < row.length ? row[i] : 0) + carry;
      carry = sum >> DIGIT_BITS;
      rows[start + i] = sum - (carry << DIGIT_BITS);
    }
  }

  /** Where the key that starts at this place of the array is, or would go. */
  private int slot(long[] array, int start) {
    long hash = 0;
    for (int i = 0; i < key; i++) {
      hash = (hash ^ array[start + i]) * 0x9E3779B97F4A7C15L;
    }
    int slot = (int) (hash >>> Long.numberOfLeadingZeros(slots.length - 1));
    while (slots[slot] != 0 && !hasKey(slots[slot] - 1, array, start)) {
      slot = (slot + 1) & (slots.length - 1);
    }
    return slot;
  }

  /** A key is mostly one long, for which this is faster than Arrays.equals. */
  private boolean hasKey(int index, long[] array, int start) {
    int same = 0;
    while (same < key && rows[width * index + same] == array[start + same]) {
      same++;
    }
    return same == key;
  }

  private void resize(int room) {
    if ((width + 1L) * Long.BYTES * room > memory) {
      throw new LimitExceededException("the elements of one length need more than " + (memory >> 20)
          + " MB. The limit is a third of Java's heap, which -Xmx sets, and at most " + (MOST_BYTES >> 20) + " MB");
    }
    rows = Arrays.copyOf(rows, width * room);
    slots = new int[2 * room];
    for (int index = 0; index < size; index++) {
      slots[slot(rows, width * index)] = index + 1;
    }
  }
}
