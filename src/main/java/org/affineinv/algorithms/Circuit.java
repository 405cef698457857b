package org.affineinv.algorithms;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/**
 * A directed cycle.
 *
 * @param vertices counted from 1, and starting at the smallest
 */
public record Circuit(List<Integer> vertices) implements Placing {
  /** The parent of an index that no arc enters. */
  static final int NONE = -1;

  /** A cycle of the arcs from {@code parent[a]} to a, in O(n). */
  static Optional<Circuit> among(int[] parent) {
    // The walk, counted from 1, that first met each index.
    int[] met = new int[parent.length];
    for (int walk = 1; walk <= parent.length; walk++) {
      int a = walk - 1;
      while (a != NONE && met[a] == 0) {
        met[a] = walk;
        a = parent[a];
      }
      if (a != NONE && met[a] == walk) {
        return Optional.of(through(a, parent));
      }
    }
    return Optional.empty();
  }

  private static Circuit through(int start, int[] parent) {
    List<Integer> vertices = new ArrayList<>();
    int a = start;
    do {
      vertices.add(a + 1);
      a = parent[a];
    } while (a != start);
    Collections.reverse(vertices);
    Collections.rotate(vertices, -vertices.indexOf(Collections.min(vertices)));
    return new Circuit(vertices);
  }
}
