package org.affineinv;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.affineinv.algorithms.Balance;
import org.affineinv.algorithms.Circuit;
import org.affineinv.algorithms.Gains;
import org.affineinv.algorithms.Levels;
import org.affineinv.algorithms.Placing;
import org.affineinv.core.Limits;

/**
 * Whether some inversion graph has all the edges of a graph, with their weights. A pair that has no edge is unknown, so
 * the graph is usually made by {@link WeightedDigraph#ofEdges}.
 */
public final class PartialGraphs {
  private PartialGraphs() {}

  /**
   * Finds a permutation that has the edges, or the reason that none has. It reads the graph in O(n&sup2;), and searches
   * its m edges in O(n m). The answer has passed {@link #verify}.
   *
   * <pre>{@code
   * PartialGraphs.complete(WeightedDigraph.ofEdges(3, List.of(new Edge(3, 1, 2))));   // Found[permutation=(5, 0, 1)]
   * }</pre>
   *
   * @throws LimitExceededException if the answer is yes, but each such window has an entry over 2<sup>61</sup> in
   *     absolute value. It may also be thrown if each comes within 2n of both 2<sup>61</sup> and -2<sup>61</sup>
   */
  public static Completion complete(WeightedDigraph graph) {
    int[][] ends = neighbours(graph);
    Completion answer = badEdge(graph, ends).<Completion>map(Completion.BadEdge::new).orElseGet(() -> search(graph, ends));
    if (!verify(graph, answer)) {
      throw new IllegalStateException("the search gave " + answer + ", which fails its check");
    }
    return answer;
  }

  /**
   * Whether the evidence of an answer holds for this graph. It does not run the search.
   *
   * <pre>{@code
   * var graph = WeightedDigraph.ofEdges(3, List.of(new Edge(1, 2, 1), new Edge(2, 3, 1), new Edge(1, 3, 1)));
   * PartialGraphs.verify(graph, new Completion.Cycle(List.of(1, 2, 3)));   // true
   * PartialGraphs.verify(graph, new Completion.Cycle(List.of(3, 2, 1)));   // false: this way round it gains -3
   * }</pre>
   */
  public static boolean verify(WeightedDigraph graph, Completion answer) {
    return graph.verifyPartial(answer);
  }

  /** For each index, those that an edge joins it to, in either direction. */
  private static int[][] neighbours(WeightedDigraph graph) {
    int n = graph.n();
    // Read by rows only, since at this size a column costs a cache miss for each entry.
    IntStream.Builder[] ends = new IntStream.Builder[n];
    Arrays.setAll(ends, a -> IntStream.builder());
    for (int a = 0; a < n; a++) {
      for (int b = 0; b < n; b++) {
        if (graph.hasEdge(a + 1, b + 1)) {
          ends[a].add(b);
          ends[b].add(a);
        }
      }
    }
    return Arrays.stream(ends).map(row -> row.build().toArray()).toArray(int[][]::new);
  }

  private static Optional<Certificate> badEdge(WeightedDigraph graph, int[][] ends) {
    for (int a = 1; a <= graph.n(); a++) {
      for (int index : ends[a - 1]) {
        int b = index + 1;
        if (a == b) {
          return Optional.of(new Certificate.Loop(a));
        }
        // A pair is met first from its smaller vertex.
        if (graph.hasEdge(b, a) && graph.hasEdge(a, b)) {
          return Optional.of(new Certificate.TwoWay(a, b));
        }
        if (graph.hasEdge(b, a) && graph.shiftedWeight(b, a) < 0) {
          return Optional.of(new Certificate.ZeroWeight(a, b));
        }
      }
    }
    return Optional.empty();
  }

  private static Completion search(WeightedDigraph graph, int[][] ends) {
    long[][] gain = new long[graph.n()][];
    Arrays.setAll(gain, a -> Arrays.stream(ends[a]).mapToLong(b -> Completion.Cycle.gain(graph, a + 1, b + 1)).toArray());
    Gains steps = new Gains(ends, gain);
    Placing found = steps.lowest();
    if (found instanceof Circuit circuit) {
      return new Completion.Cycle(circuit.vertices());
    }
    Levels fitted = Balance.within(Limits.MAX_ENTRY, steps, (Levels) found);
    if (fitted.areTooFarApart() || !Arrays.stream(fitted.window()).allMatch(Checks::isEntry)) {
      throw Checks.tooLarge("no cycle rules the edges out, but an entry of the window that has them");
    }
    return new Completion.Found(new AffinePermutation(fitted.window()));
  }
}
