package org.affineinv.reference;

import org.affineinv.LimitExceededException;
import org.affineinv.WeightedDigraph;

/**
 * Papi's characterization, as Theorem 2.7 states it. Condition (II) runs through every composition of a weight, so the
 * test takes O(n&sup3; M) for weights up to M.
 *
 * <pre>{@code
 * Papi.test(AffinePermutation.of(4, 5, -1, 2).inversionGraph());   // true
 * }</pre>
 */
public final class Papi {
  private static final double MAX_STEPS = 1e9;

  private Papi() {}

  /**
   * Whether the graph is an affine inversion graph.
   *
   * @throws LimitExceededException at once, if n (n&sup2; + the sum of the weights) is over 10<sup>9</sup>
   */
  public static boolean test(WeightedDigraph graph) {
    if (graph.tournamentFailure().isPresent()) {
      return false;
    }
    double n = graph.n();
    if (n * (n * n + graph.edges().mapToDouble(edge -> edge.weight()).sum()) > MAX_STEPS) {
      throw new LimitExceededException("Papi's test has the limit n * (n^2 + the sum of the weights) <= 10^9");
    }
    return graph.edges().filter(edge -> edge.weight() > 0).allMatch(edge -> holdsAt(graph, edge.from(), edge.to()));
  }

  private static boolean holdsAt(WeightedDigraph t, int a, int b) {
    for (int c = 1; c <= t.n(); c++) {
      if (c != a && c != b && !(conditionI(t, a, b, c) && conditionII(t, a, b, c))) {
        return false;
      }
    }
    return true;
  }

  private static boolean conditionI(WeightedDigraph t, int a, int b, int c) {
    return t.weight(b, c) == 0 || t.shiftedWeight(a, c) >= t.shiftedWeight(a, b) + t.shiftedWeight(b, c);
  }

  private static boolean conditionII(WeightedDigraph t, int a, int b, int c) {
    long total = t.shiftedWeight(a, b);
    long leastM = a < c ? 1 : 0;
    long leastR = c < b ? 1 : 0;
    for (long m = leastM; total - m >= leastR; m++) {
      if (t.shiftedWeight(a, c) < m && t.shiftedWeight(c, b) < total - m) {
        return false;
      }
    }
    return true;
  }
}
