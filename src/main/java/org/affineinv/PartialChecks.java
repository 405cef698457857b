package org.affineinv;

import org.affineinv.core.Windows;

/** The checks of the evidence for a partial graph. They share nothing with the search. */
final class PartialChecks {
  private PartialChecks() {}

  /** Whether the inversion graph of w has every edge of g, with its weight. */
  static boolean hasEdges(AffinePermutation w, WeightedDigraph g) {
    long[] window = w.window();
    return w.n() == g.n() && g.edges().allMatch(edge -> window[edge.from() - 1] < window[edge.to() - 1]
        && Windows.weight(window, edge.from() - 1, edge.to() - 1) == edge.weight());
  }

  /** Whether these are 1 to n vertices that go round a cycle of edges of g, with a gain of at least 0. */
  static boolean isCycle(int[] vertices, WeightedDigraph g) {
    if (vertices.length < 1 || vertices.length > g.n()) {
      return false;
    }
    long gain = 0;
    for (int i = 0; i < vertices.length; i++) {
      int a = vertices[i];
      int b = vertices[(i + 1) % vertices.length];
      if (Math.min(a, b) < 1 || Math.max(a, b) > g.n() || !g.hasEdge(a, b) && !g.hasEdge(b, a)) {
        return false;
      }
      gain += g.hasEdge(a, b) ? g.shiftedWeight(a, b) : -(g.shiftedWeight(b, a) + 1);
    }
    return gain >= 0;
  }
}
