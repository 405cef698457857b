package org.affineinv.formats.read;

import java.util.BitSet;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.affineinv.Edge;
import org.affineinv.WeightedDigraph;

/** Makes a graph of rows 'from to weight', or of rows 'from to' that count 1 each. */
final class EdgeRows {
  private final Columns rows;
  private final int first;

  EdgeRows(Columns rows, boolean zeroBased) {
    this.rows = rows;
    first = zeroBased ? 0 : 1;
  }

  /** With n = 0 the largest label is n. */
  WeightedDigraph graph(int given, boolean complete) {
    int n = Math.max(given, 1);
    for (int i = 0; i < rows.size(); i++) {
      n = Math.max(n, Math.max(checkLabel(i, 0, given), checkLabel(i, 1, given)));
    }
    Iterable<Edge> edges = rows.hasWeights() ? weighted(n) : counted(n);
    return complete ? WeightedDigraph.ofEdges(n, edges) : WeightedDigraph.ofEdgesCompleted(n, edges);
  }

  private int checkLabel(int index, int role, int given) {
    long label = rows.get(index, role);
    if (label < first) {
      throw new InputException(rows.line(index), label == 0 ? "there is a vertex 0; if labels start there, add --zero-based"
          : "the vertex " + label + " is negative");
    }
    if (label - first >= (given > 0 ? given : WeightedDigraph.MAX_N)) {
      throw new InputException(rows.line(index), "the vertex " + label + " is "
          + (given > 0 ? "beyond n = " + given : "over the limit of " + WeightedDigraph.MAX_N + " vertices"));
    }
    return vertex(index, role);
  }

  private int vertex(int index, int role) {
    return (int) rows.get(index, role) - first + 1;
  }

  private int cell(int index, int n) {
    return (vertex(index, 0) - 1) * n + vertex(index, 1) - 1;
  }

  private Iterable<Edge> weighted(int n) {
    BitSet seen = new BitSet();
    for (int i = 0; i < rows.size(); i++) {
      int cell = cell(i, n);
      if (rows.get(i, 2) < 0) {
        throw new InputException(rows.line(i), "the weight " + rows.get(i, 2) + " is negative");
      }
      if (seen.get(cell)) {
        int earlier = IntStream.range(0, i).filter(j -> cell(j, n) == cell).findFirst().orElseThrow();
        throw new InputException(rows.line(i), "the edge " + rows.get(i, 0) + " -> " + rows.get(i, 1)
            + " is also on line " + rows.line(earlier) + "; give it once, with its whole weight");
      }
      seen.set(cell);
    }
    return () -> IntStream.range(0, rows.size()).mapToObj(i -> new Edge(vertex(i, 0), vertex(i, 1), rows.get(i, 2)))
        .iterator();
  }

  private Iterable<Edge> counted(int n) {
    Map<Integer, Long> counts = new TreeMap<>();
    IntStream.range(0, rows.size()).forEach(i -> counts.merge(cell(i, n), 1L, Long::sum));
    return counts.entrySet().stream().map(e -> new Edge(e.getKey() / n + 1, e.getKey() % n + 1, e.getValue())).toList();
  }
}
