package org.affineinv;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;

/**
 * The answer for a partial graph, with its evidence. It is only a claim: {@link PartialGraphs#verify} checks it.
 *
 * <pre>{@code
 * if (PartialGraphs.complete(graph) instanceof Completion.Cycle no) {
 *   System.out.println(no.explain(graph));
 * }
 * }</pre>
 */
public sealed interface Completion {
  /** Yes: the inversion graph of this permutation has all the edges. Those of others may have them too. */
  record Found(AffinePermutation permutation) implements Completion {
    /** Refuses null. */
    public Found {
      Objects.requireNonNull(permutation, "permutation");
    }
  }

  /**
   * No, for an edge that no inversion graph has.
   *
   * @param certificate a {@link Certificate.Loop}, {@link Certificate.TwoWay} or {@link Certificate.ZeroWeight}. No
   *     other kind verifies
   */
  record BadEdge(Certificate certificate) implements Completion {
    /** Refuses null. */
    public BadEdge {
      Objects.requireNonNull(certificate, "certificate");
    }
  }

  /**
   * No, for a cycle whose gain is at least 0. A step along an edge of shifted weight s gains s, and a step against it
   * gains -(s + 1). In an inversion graph, every cycle has a negative gain.
   *
   * <p>The methods throw {@link IllegalArgumentException} if the cycle does not hold for the graph. Their examples are
   * for the cycle [1, 2, 3] and the edges 1 &rarr; 2, 2 &rarr; 3 and 1 &rarr; 3, each of weight 1.
   *
   * @param vertices each is joined to the next, and the last to the first, by a given edge in either direction
   */
  record Cycle(List<Integer> vertices) implements Completion {
    /** Copies the list. */
    public Cycle {
      vertices = List.copyOf(vertices);
    }

    /** The given edge of each step: {@code [1 -> 2: 1, 2 -> 3: 1, 1 -> 3: 1]}. */
    public List<Edge> edges(WeightedDigraph graph) {
      if (!graph.verifyPartial(this)) {
        throw new IllegalArgumentException(this + " does not hold for this graph");
      }
      List<Edge> edges = new ArrayList<>();
      for (int i = 0; i < vertices.size(); i++) {
        int a = vertices.get(i);
        int b = vertices.get((i + 1) % vertices.size());
        edges.add(graph.hasEdge(a, b) ? new Edge(a, b, graph.weight(a, b)) : new Edge(b, a, graph.weight(b, a)));
      }
      return List.copyOf(edges);
    }

    /** The gain of each step: [1, 1, -2]. Their sum fits a long. */
    public List<Long> gains(WeightedDigraph graph) {
      List<Long> gains = new ArrayList<>();
      for (Edge edge : edges(graph)) {
        int a = vertices.get(gains.size());
        gains.add(gain(graph, a, edge.from() == a ? edge.to() : edge.from()));
      }
      return List.copyOf(gains);
    }

    /** The gain of a step between two vertices that an edge joins. */
    static long gain(WeightedDigraph graph, int a, int b) {
      return graph.hasEdge(a, b) ? graph.shiftedWeight(a, b) : -1 - graph.shiftedWeight(b, a);
    }

    /** Sentences that a reader can check by hand, around {@code t~(1,2) + t~(2,3) - (t~(1,3) + 1) = 1 + 1 - 2 = 0}. */
    public String explain(WeightedDigraph graph) {
      List<Edge> edges = edges(graph);
      List<Long> gains = gains(graph);
      StringBuilder terms = new StringBuilder();
      StringBuilder values = new StringBuilder();
      for (int i = 0; i < edges.size(); i++) {
        String shifted = "t~(" + edges.get(i).from() + "," + edges.get(i).to() + ")";
        boolean along = edges.get(i).from() == vertices.get(i);
        terms.append(sign(i, along)).append(along ? shifted : "(" + shifted + " + 1)");
        values.append(sign(i, gains.get(i) >= 0)).append(Math.abs(gains.get(i)));
      }
      return "The cycle " + vertices.stream().map(String::valueOf).collect(Collectors.joining(", ")) + " gains " + terms
          + " = " + values + " = " + gains.stream().mapToLong(Long::longValue).sum()
          + ", but in an inversion graph every cycle gains less than 0."
          + " A step along an edge gains its shifted weight t~, and a step against it loses t~ + 1.";
    }

    private static String sign(int step, boolean plus) {
      if (step == 0) {
        return plus ? "" : "-";
      }
      return plus ? " + " : " - ";
    }
  }
}
