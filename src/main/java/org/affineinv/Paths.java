package org.affineinv;

import java.util.Arrays;
import org.affineinv.algorithms.Levels;
import org.affineinv.core.Windows;

/** Section 3's statements on the paths and subgraphs of an inversion graph, read off the window. */
final class Paths {
  private Paths() {}

  static int triangleIdentity(long[] w, int a, int b, int c) {
    return (int) (weight(w, a, b) + weight(w, b, c) - weight(w, a, c));
  }

  static int slack(long[] w, int[] path) {
    if (path.length < 2) {
      throw new IllegalArgumentException("a path needs at least two vertices");
    }
    long along = 0;
    for (int i = 1; i < path.length; i++) {
      along += shiftedWeight(w, path[i - 1], path[i]);
    }
    return (int) (shiftedWeight(w, path[0], path[path.length - 1]) - along);
  }

  private static long shiftedWeight(long[] w, int a, int b) {
    return weight(w, a, b) - (a > b ? 1 : 0);
  }

  private static long weight(long[] w, int a, int b) {
    if (w[Checks.index(a, w.length)] >= w[Checks.index(b, w.length)]) {
      throw new IllegalArgumentException(a + " -> " + b + " is no edge, since w(" + a + ") is not below w(" + b + ")");
    }
    return Windows.weight(w, a - 1, b - 1);
  }

  static Levels induced(long[] w, int[] vertices) {
    int[] kept = Checks.subset(vertices, w.length);
    int[] residues = Arrays.stream(kept).map(index -> Math.floorMod(w[index], w.length)).toArray();
    int[] sorted = Arrays.stream(residues).sorted().toArray();
    return new Levels(Arrays.stream(kept).mapToLong(index -> Math.floorDiv(w[index], w.length)).toArray(),
        Arrays.stream(residues).map(residue -> Arrays.binarySearch(sorted, residue)).toArray());
  }
}
