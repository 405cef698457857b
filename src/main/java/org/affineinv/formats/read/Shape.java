package org.affineinv.formats.read;

import java.util.Set;
import org.affineinv.AffinePermutation;
import org.affineinv.WeightedDigraph;

/** What the rows are meant to be. */
enum Shape {
  MATRIX(WeightedDigraph.MAX_N + 1, Set.of("matrix")),
  EDGES(4, Set.of("edges")),
  PAIRS(3, Set.of("pairs", "inversions")),
  WINDOW(AffinePermutation.MAX_N, Set.of("window")),
  CODE(AffinePermutation.MAX_N, Set.of("code"));

  private final int widest;
  private final Set<String> keys;

  Shape(int widest, Set<String> keys) {
    this.widest = widest;
    this.keys = keys;
  }

  /** The most numbers in a row, a label or an index included. */
  int widest() {
    return widest;
  }

  /** Whether a JSON object may hold the data under this key. */
  boolean isUnder(String key) {
    return keys.contains(key);
  }

  boolean isVector() {
    return this == WINDOW || this == CODE;
  }
}
