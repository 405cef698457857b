package org.affineinv.formats.read;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.affineinv.Edge;
import org.affineinv.WeightedDigraph;

/** Makes edges of rows 'from to weight', or of rows 'from to' that count 1 each. */
final class Edges {
  private final Rows rows;
  private final Options options;
  private final int first;
  private int n;

  /** With no n given, it is the largest label. */
  Edges(Rows rows, Options options, int given) {
    this.rows = rows;
    this.options = options;
    first = options.zeroBased() ? 0 : 1;
    n = Math.max(given, 1);
    if (n > WeightedDigraph.MAX_N) {
      throw new InputException("n = " + n + " is over the limit of " + WeightedDigraph.MAX_N).explained();
    }
    for (int i = 0; i < rows.size(); i++) {
      count(rows.raw(i, 0), rows.at(i), given);
      count(rows.raw(i, 1), rows.at(i), given);
    }
    rows.vertices.forEach(vertex -> count(vertex.label(), vertex.at(), given));
  }

  private void count(long label, int at, int given) {
    if (label < first) {
      throw rows.text.refusal(at, label == 0 ? "there is a vertex 0; if labels start there, add --zero-based"
          : "the vertex " + label + " is negative");
    }
    if (label - first >= (given > 0 ? given : WeightedDigraph.MAX_N)) {
      throw rows.text.refusal(at, "the vertex " + label + " is "
          + (given > 0 ? "beyond n = " + given : "over the limit of " + WeightedDigraph.MAX_N + " vertices"));
    }
    n = Math.max(n, (int) label - first + 1);
  }

  int n() {
    return n;
  }

  List<Edge> list() {
    boolean weighted = rows.size() == 0 || rows.width(0) == 3;
    if (options.weights() == Options.Weights.SIGNED) {
      if (!weighted) {
        throw rows.error(0, "--signed takes rows 'a b k', and these have no k").explained();
      }
      return signed();
    }
    return weighted ? weighted() : counted();
  }

  private Edge edge(int row, long weight) {
    return new Edge((int) rows.raw(row, 0) - first + 1, (int) rows.raw(row, 1) - first + 1, weight);
  }

  private int cell(Edge edge) {
    return (edge.from() - 1) * n + edge.to() - 1;
  }

  private List<Edge> weighted() {
    BitSet seen = new BitSet();
    List<Edge> edges = new ArrayList<>(rows.size());
    for (int i = 0; i < rows.size(); i++) {
      Edge edge = edge(i, rows.raw(i, 2));
      if (edge.weight() < 0) {
        throw rows.error(i, "the weight " + edge.weight() + " is negative; " + Weighing.OPTIONS).explained();
      }
      if (seen.get(cell(edge))) {
        int earlier = IntStream.range(0, i).filter(j -> cell(edges.get(j)) == cell(edge)).findFirst().orElseThrow();
        throw rows.error(i, "the edge " + rows.raw(i, 0) + " -> " + rows.raw(i, 1) + " is also on line "
            + rows.text.line(rows.at(earlier)) + "; give it once, with its whole weight").explained();
      }
      seen.set(cell(edge));
      edges.add(edge);
    }
    // A matrix in long form has a row for each cell, perhaps but for the diagonal.
    if (rows.isTable() && (n > 1 && edges.size() == n * n || n > 2 && edges.size() == n * (n - 1))
        && edges.stream().anyMatch(edge -> edge.weight() == 0)) {
      throw rows.text.twoReadings(rows.at(0), "the rows of weight 0", "edges", "write them with arrows, as 1 -> 2: 0",
          "the empty cells of a matrix", "delete them");
    }
    return edges;
  }

  /** Without a repeat, nothing shows that rows are meant to be counted. */
  private List<Edge> counted() {
    Map<Integer, Edge> edges = new TreeMap<>();
    for (int i = 0; i < rows.size(); i++) {
      Edge edge = edge(i, 1);
      edges.merge(cell(edge), edge, (old, again) -> new Edge(old.from(), old.to(), old.weight() + 1));
    }
    if (edges.size() == rows.size() && !options.multigraph()) {
      throw rows.text.twoReadings(rows.at(0), "these edges", "of weight 1 each", "add --multigraph",
          "edges that have lost their weights", "write 'from to weight'");
    }
    return List.copyOf(edges.values());
  }

  /** The row a b k says that t(a, b) - t(b, a) = k. So b a -k says the same, and a a 0 nothing. */
  private List<Edge> signed() {
    Map<Integer, Edge> edges = new TreeMap<>();
    for (int i = 0; i < rows.size(); i++) {
      Edge row = edge(i, rows.raw(i, 2));
      Edge edge = row.weight() > 0 || row.weight() == 0 && row.from() < row.to() ? row
          : new Edge(row.to(), row.from(), -row.weight());
      int pair = Math.min(cell(row), cell(new Edge(row.to(), row.from(), 0)));
      if (row.from() == row.to() ? row.weight() != 0 : !edges.computeIfAbsent(pair, absent -> edge).equals(edge)) {
        throw rows.error(i, "Shi coordinates have k(a, b) = -k(b, a), and one value for each pair; this row breaks that")
            .explained();
      }
    }
    return List.copyOf(edges.values());
  }
}
