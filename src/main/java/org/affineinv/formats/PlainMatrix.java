package org.affineinv.formats;

import org.jspecify.annotations.Nullable;

/**
 * A short cut for nearly every line of a batch: a square JSON array of small plain numbers. It takes a line whole or
 * not at all, so everything else, every error included, is still the general reader's.
 */
final class PlainMatrix {
  private static final long LARGEST = 1_000_000_000;

  private final char[] chars;
  private final int end;
  private int at;

  private PlainMatrix(char[] chars, int from, int end) {
    this.chars = chars;
    this.end = end;
    at = from;
  }

  /** Reads from just after the first bracket, and wants the line to end before the given end. */
  static long @Nullable [][] read(char[] chars, int from, int end) {
    int n = 1;
    for (int i = from; i < end && chars[i] != ']' && chars[i] != '\n'; i++) {
      n += chars[i] == ',' ? 1 : 0;
    }
    return 2L * n * n > end - from ? null : new PlainMatrix(chars, from, end).rows(n);
  }

  private long @Nullable [][] rows(int n) {
    long[][] t = new long[n][];
    for (int a = 0; a < n; a++) {
      long[] row = new long[n];
      if (!take('[')) {
        return null;
      }
      for (int b = 0; b < n; b++) {
        row[b] = number();
        if (row[b] < 0 || !take(b + 1 < n ? ',' : ']')) {
          return null;
        }
      }
      if (!take(a + 1 < n ? ',' : ']')) {
        return null;
      }
      t[a] = row;
    }
    return take('\n') ? t : null;
  }

  private void skipSpaces() {
    while (at < end && chars[at] == ' ') {
      at++;
    }
  }

  private boolean take(char wanted) {
    skipSpaces();
    return at < end && chars[at++] == wanted;
  }

  /** Negative if there is none. It stops after a leading zero or too many digits, where no comma then follows. */
  private long number() {
    skipSpaces();
    long value = -1;
    while (value != 0 && value < LARGEST && at < end && chars[at] >= '0' && chars[at] <= '9') {
      value = 10 * Math.max(value, 0) + chars[at++] - '0';
    }
    return value;
  }
}
