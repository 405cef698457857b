package org.affineinv.formats.read;

import java.util.List;
import java.util.Locale;
import org.affineinv.AffinePermutation;
import org.affineinv.WeightedDigraph;

/** What the rows are meant to be. */
enum Shape {
  MATRIX(WeightedDigraph.MAX_N + 1, "one row of numbers a line, or rows in brackets: [[0, 1], [0, 0]]", "matrix"),
  EDGES(5, "one edge a line as 'from to weight', or a list: [(3, 1, 2), (4, 1, 1)]", "edges"),
  PAIRS(4, "one pair a line as 'x y', or a list: [(1, 3), (1, 4)]", "pairs", "inversions"),
  WINDOW(AffinePermutation.MAX_N, "the entries of one window: [4, 5, -1, 2]", "window"),
  SHIFTED_WINDOW(AffinePermutation.MAX_N, "the entries of one window: [2, 3, 5, 8]", "window"),
  WINDOWS(AffinePermutation.MAX_N + 1, "one window a line, or a list: [[4, 5, -1, 2], [2, 1, 3, 4]]", "windows"),
  CODE(AffinePermutation.MAX_N, "the weighted in-degrees: [3, 3, 0, 0]", "code"),
  WORD(100_000_000, "the letters, from 0 to n - 1: [1, 0, 2] or s1*s0*s2", "word"),
  CORE(10_000_000, "every part, largest first: [3, 1, 1]", "core"),
  PARTITION(10_000_000, "every part, largest first: [2, 1, 1]", "partition");

  private final int widest;
  private final String example;
  private final List<String> keys;

  Shape(int widest, String example, String... keys) {
    this.widest = widest;
    this.example = example;
    this.keys = List.of(keys);
  }

  /** The most numbers in a row, a label or two indices included. */
  int widest() {
    return widest;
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

  /** Whether it is one row of any length, even 0, which therefore does not tell n. */
  boolean isFree() {
    return this == WORD || this == CORE || this == PARTITION;
  }
}
