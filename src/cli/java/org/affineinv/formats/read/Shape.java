package org.affineinv.formats.read;

import java.util.List;
import java.util.Locale;

/** What the rows are meant to be. */
enum Shape {
  MATRIX("one row of numbers a line, or rows in brackets: [[0, 1], [0, 0]]", "matrix"),
  EDGES("one edge a line as 'from to weight', or a list: [(3, 1, 2), (4, 1, 1)]", "edges", "links"),
  PAIRS("one pair a line as 'x y', or a list: [(1, 3), (1, 4)]", "pairs", "inversions"),
  WINDOW("the entries of one window: [4, 5, -1, 2]", "window"),
  WINDOWS("one window a line, or a list: [[4, 5, -1, 2], [2, 1, 3, 4]]", "windows", "window"),
  CODE("the weighted in-degrees: [3, 3, 0, 0]", "code"),
  WORD("the letters, from 0 to n - 1: [1, 0, 2] or s1*s0*s2", "word"),
  CORE("every part, largest first: [3, 1, 1]", "core"),
  PARTITION("every part, largest first: [2, 1, 1]", "partition");

  private final String example;
  private final List<String> keys;

  Shape(String example, String... keys) {
    this.example = example;
    this.keys = List.of(keys);
  }

  String advice() {
    return "Paste " + example + ".";
  }

  /** Whether the data may stand under this name, as in a JSON object. */
  boolean isUnder(String key) {
    return keys.contains(key.toLowerCase(Locale.ROOT));
  }

  /** Whether it is any number of short rows. */
  boolean isList() {
    return this == EDGES || this == PAIRS;
  }

  /** Whether it is one row, which may be written as a column. */
  boolean isVector() {
    return this != MATRIX && this != WINDOWS && !isList();
  }
}
