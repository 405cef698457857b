package org.affineinv.formats.read;

import java.util.AbstractList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.affineinv.Edge;
import org.affineinv.WeightedDigraph;

/** Makes a graph of rows 'from to weight', or of rows 'from to' that count 1 each. */
final class EdgeRows {
  private final ListRows rows;
  private final int first;
  private final Reading reading;

  EdgeRows(ListRows rows, boolean zeroBased, Reading reading) {
    this.rows = rows;
    this.reading = reading;
    first = zeroBased ? 0 : 1;
  }

  /** Checks the rows. With no n given, it is the largest label. The graph takes n * n words, so it is made on demand. */
  Supplier<WeightedDigraph> graph(int given, boolean asListed) {
    checkForSizes();
    int n = Math.max(given, 1);
    for (int i = 0; i < rows.size(); i++) {
      n = Math.max(n, Math.max(checkLabel(rows.get(i, 0), rows.line(i), given), checkLabel(rows.get(i, 1), rows.line(i), given)));
    }
    for (Map.Entry<Long, Long> vertex : rows.vertices().entrySet()) {
      n = Math.max(n, checkLabel(vertex.getKey(), vertex.getValue(), given));
    }
    reading.limit().check(n);
    reading.counts().checkEdges(n, given > 0, rows.size());
    Iterable<Edge> edges = rows.hasWeights() ? weighted(n) : counted(n);
    int vertices = n;
    reading.close(() -> Notes.count(vertices, "vertex") + " and " + Notes.count(rows.size(), "edge") + rows.describe());
    return () -> asListed ? WeightedDigraph.ofEdges(vertices, edges) : WeightedDigraph.ofEdgesCompleted(vertices, edges);
  }

  /** Many formats start with the number of vertices and the number of rows to come, which looks like an edge. */
  private void checkForSizes() {
    long[] row = rows.bareFirst();
    int count = rows.size() - 1;
    if (row.length == 0 || count == 0
        || IntStream.rangeClosed(1, count).anyMatch(i -> Math.max(rows.get(i, 0), rows.get(i, 1)) - first >= row[0])) {
      return;
    }
    boolean counts = row[row.length - 1] == count;
    if (counts && (row[0] == row[1] || row.length == 2 && row[1] > row[0])) {
      throw new InputException(rows.line(0), "this row may give the numbers of vertices and edges; if so, delete it and add -n "
          + row[0] + ", and if it is an edge, move it down").explained();
    }
    if (row[0] == row[1] || counts && row.length == 2 && (count > 1 || rows.get(1, 0) != row[0])) {
      reading.note(rows.line(0), "took this row as an edge, though it may give the numbers of vertices and edges");
    }
  }

  /** Returns the vertex, counted from 1. */
  private int checkLabel(long label, long line, int given) {
    if (label < first) {
      throw new InputException(line, label == 0 ? "there is a vertex 0; if labels start there, add --zero-based"
          + (Caption.counts(rows.bareFirst()) && line == rows.line(0) ? ", and if this row is a header, delete it" : "")
          : "the vertex " + label + " is negative").explained();
    }
    if (label - first >= (given > 0 ? given : WeightedDigraph.MAX_N)) {
      throw new InputException(line, "the vertex " + label + " is "
          + (given > 0 ? "beyond n = " + given : "over the limit of " + WeightedDigraph.MAX_N + " vertices")).explained();
    }
    return (int) label - first + 1;
  }

  private int vertex(int index, int role) {
    return (int) rows.get(index, role) - first + 1;
  }

  private int cell(int index, int n) {
    return (vertex(index, 0) - 1) * n + vertex(index, 1) - 1;
  }

  private static Edge edge(int cell, int n, long weight) {
    return new Edge(cell / n + 1, cell % n + 1, weight);
  }

  private Iterable<Edge> weighted(int n) {
    BitSet seen = new BitSet();
    int[] cells = new int[rows.size()];
    long[] weights = new long[rows.size()];
    for (int i = 0; i < rows.size(); i++) {
      int cell = cell(i, n);
      if (rows.get(i, 2) < 0) {
        throw new InputException(rows.line(i), "the weight " + rows.get(i, 2) + " is negative");
      }
      if (seen.get(cell)) {
        int earlier = IntStream.range(0, i).filter(j -> cells[j] == cell).findFirst().orElseThrow();
        throw new InputException(rows.line(i), "the edge " + rows.get(i, 0) + " -> " + rows.get(i, 1)
            + " is also on line " + rows.line(earlier) + "; give it once, with its whole weight");
      }
      seen.set(cell);
      cells[i] = cell;
      weights[i] = rows.get(i, 2);
    }
    // A matrix in long form has a row for each cell, perhaps but for the diagonal.
    if (!rows.hasArrows() && (n > 1 && rows.size() == n * n || n > 2 && rows.size() == n * (n - 1))
        && IntStream.range(0, rows.size()).filter(i -> rows.get(i, 2) > 0).count() <= n * (n - 1) / 2) {
      reading.note(rows.line(0), "took the rows of weight 0 as edges, though they may be the empty cells of a matrix");
    }
    return view(n, cells, weights);
  }

  /** It keeps no hold on the rows, which take more memory than the graph that is about to be made. */
  private static List<Edge> view(int n, int[] cells, long[] weights) {
    return new AbstractList<>() {
      @Override
      public Edge get(int i) {
        return edge(cells[i], n, weights[i]);
      }

      @Override
      public int size() {
        return cells.length;
      }
    };
  }

  private Iterable<Edge> counted(int n) {
    Map<Integer, Long> counts = new TreeMap<>();
    IntStream.range(0, rows.size()).forEach(i -> counts.merge(cell(i, n), 1L, Long::sum));
    // Repeats show that rows are meant to be counted. Without any, the weights may have been lost on the way.
    if (rows.size() > 0 && counts.size() == rows.size()) {
      reading.note(rows.line(0), "the edges have no weights, so each counts 1");
    }
    return counts.entrySet().stream().map(e -> edge(e.getKey(), n, e.getValue())).toList();
  }
}
