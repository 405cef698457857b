package org.affineinv.algorithms;

import java.util.Arrays;

/**
 * Packs the windows below a given one, in Bruhat order, into few longs. Their entries are between its least and its greatest.
 * Each entry has a spare bit, its flag.
 */
final class Packing {
  private final long least;
  private final long mask;
  /** For each entry, the long that holds it and the place of its flag there. The entry itself is just above the flag. */
  private final int[] word;
  private final int[] shift;

  Packing(long[] top) {
    least = Arrays.stream(top).min().orElseThrow();
    int bits = 1 + Long.SIZE - Long.numberOfLeadingZeros(Arrays.stream(top).max().orElseThrow() - least);
    mask = (1L << bits - 1) - 1;
    word = new int[top.length];
    shift = new int[top.length];
    Arrays.setAll(word, a -> a / (Long.SIZE / bits));
    Arrays.setAll(shift, a -> a % (Long.SIZE / bits) * bits);
  }

  int longs() {
    return word[word.length - 1] + 1;
  }

  long[] pack(long[] window) {
    long[] packed = new long[longs()];
    for (int a = 0; a < word.length; a++) {
      packed[word[a]] += window[a] - least << shift[a] + 1;
    }
    return packed;
  }

  long[] unpack(long[] packed) {
    long[] window = new long[word.length];
    for (int a = 0; a < word.length; a++) {
      window[a] = least + (packed[word[a]] >>> shift[a] + 1 & mask);
    }
    return window;
  }

  /** Takes an amount from one entry, and adds it to another. */
  void move(long[] packed, int from, int to, long amount) {
    packed[word[from]] -= amount << shift[from] + 1;
    packed[word[to]] += amount << shift[to] + 1;
  }

  /** 0 or 1. */
  long flag(long[] packed, int a) {
    return packed[word[a]] >>> shift[a] & 1;
  }

  void setFlag(long[] packed, int a, boolean on) {
    packed[word[a]] = packed[word[a]] & ~(1L << shift[a]) | (on ? 1L : 0) << shift[a];
  }
}
