package org.affineinv.formats.read;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** One row of numbers, as written. The parser fills one of these again and again. */
final class Row {
  private long[] cells = new long[8];
  private int size;
  private long line;
  private String label = "";
  private boolean bracketed;
  private boolean delimited;

  /** The keys of the last cells, where JSON or a dictionary gave them. */
  private final List<String> keys = new ArrayList<>();

  void add(long value, long at) {
    if (size == 0) {
      line = at;
    }
    if (size == cells.length) {
      cells = Arrays.copyOf(cells, 2 * size);
    }
    cells[size++] = value;
  }

  void clear() {
    size = 0;
    label = "";
    keys.clear();
  }

  int size() {
    return size;
  }

  long get(int index) {
    return cells[index];
  }

  long[] copy() {
    return Arrays.copyOf(cells, size);
  }

  long line() {
    return line;
  }

  List<String> keys() {
    return keys;
  }

  /** The name before the numbers, or "". */
  String label() {
    return label;
  }

  void label(String name) {
    label = name;
  }

  boolean isBracketed() {
    return bracketed;
  }

  /** Whether commas or the like, and not spaces, stand between the numbers. */
  boolean isDelimited() {
    return delimited;
  }

  void describe(boolean inBrackets, boolean withDelimiters) {
    bracketed = inBrackets;
    delimited = withDelimiters;
  }
}
