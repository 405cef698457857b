package org.affineinv.formats.read;

import org.jspecify.annotations.Nullable;

/**
 * A short cut for nearly every line of a batch: a square JSON array of plain numbers. It takes a line whole or not at
 * all, so everything else, every error included, is still the general reader's.
 */
final class PlainMatrix {
  /** Ten times this is within the limit on weights for any matrix that fits the buffer. */
  private static final long LARGEST = 100_000_000_000_000L;

  private final char[] chars;
  private int at;

  /** Starts at the first bracket. A line end must follow somewhere, which is what stops every loop here. */
  PlainMatrix(char[] chars, int from) {
    this.chars = chars;
    at = from + 1;
  }

  /** Where the line ends, once it has been read. */
  int end() {
    return at - 1;
  }

  long @Nullable [][] read() {
    int n = 1;
    for (int i = at; chars[i] != ']' && chars[i] != '\n'; i++) {
      n += chars[i] == ',' ? 1 : 0;
    }
    long[][] t = new long[n][];
    for (int a = 0; a < n; a++) {
      long[] row = new long[n];
      if (next() != '[' || !fill(row) || next() != (a + 1 < n ? ',' : ']')) {
        return null;
      }
      t[a] = row;
    }
    return next() == '\n' ? t : null;
  }

  private char next() {
    char c = chars[at++];
    while (c == ' ') {
      c = chars[at++];
    }
    return c;
  }

  /** Reads the numbers of a row, and its closing bracket. */
  private boolean fill(long[] row) {
    char[] text = chars;
    int i = at;
    int b = 0;
    char c;
    do {
      do {
        c = text[i++];
      } while (c == ' ');
      long value = c - '0';
      if (value < 0 || value > 9) {
        return false;
      }
      // It stops after a leading zero or too many digits, where no comma then follows.
      for (c = text[i++]; c >= '0' && c <= '9' && value > 0 && value < LARGEST; c = text[i++]) {
        value = 10 * value + c - '0';
      }
      row[b++] = value;
    } while (c == ',' && b < row.length);
    at = i;
    return c == ']' && b == row.length;
  }
}
