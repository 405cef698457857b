package org.affineinv.formats.read;

import org.jspecify.annotations.Nullable;

/**
 * A square JSON array of plain numbers, which is nearly every line of a large batch. The general reader takes twice as
 * long. This takes a line whole or not at all, so every error is still the general reader's.
 */
final class PlainMatrix {
  private static final long LARGEST = 100_000_000_000_000_000L;

  private PlainMatrix() {}

  static long @Nullable [][] read(String line) {
    if (!line.startsWith("[[") || !line.endsWith("]]")) {
      return null;
    }
    // From here on, the last two brackets stop every loop.
    int n = 1;
    for (int i = 2; line.charAt(i) != ']'; i++) {
      n += line.charAt(i) == ',' ? 1 : 0;
    }
    long[][] t = new long[n][];
    int i = 1;
    for (int a = 0; a < n; a++) {
      t[a] = new long[n];
      i = line.charAt(i) == '[' ? fill(t[a], line, i + 1) : line.length();
      if (a + 1 < n ? i >= line.length() - 2 || line.charAt(i) != ',' : i != line.length() - 1) {
        return null;
      }
      i += a + 1 < n && line.charAt(i + 1) == ' ' ? 2 : 1;
    }
    return t;
  }

  /** Returns the place after the row's closing bracket, or the end of the line if the row is not plain. */
  private static int fill(long[] row, String line, int from) {
    int i = from;
    int b = 0;
    char c;
    do {
      c = line.charAt(i++);
      long value = (c == ' ' ? line.charAt(i++) : c) - '0';
      if (value < 0 || value > 9) {
        return line.length();
      }
      // It stops after a leading zero or too many digits, where no comma then follows.
      for (c = line.charAt(i++); c >= '0' && c <= '9' && value > 0 && value < LARGEST; c = line.charAt(i++)) {
        value = 10 * value + c - '0';
      }
      row[b++] = value;
    } while (c == ',' && b < row.length);
    return c == ']' && b == row.length ? i : line.length();
  }
}
