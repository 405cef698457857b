package org.affineinv.formats.draw;

import java.util.List;
import org.affineinv.Completion;
import org.affineinv.Edge;
import org.affineinv.LimitExceededException;
import org.affineinv.WeightedDigraph;

/**
 * What a picture has, and where, before {@link Picture} puts it in a language. A graph has vertices and arcs, and a Hasse
 * diagram has windows and lines.
 */
public record Figure(List<Vertex> vertices, List<Arc> arcs, List<Window> windows, List<Line> lines) {
  private static final int MAX_N = 40;

  /** The vertices and edges of a certificate are marked, and drawn in red. */
  record Vertex(int number, boolean marked, Point center, int radius) {}

  /** The weight goes at the label, this share of the way along, or beside it where no white can be put behind it. */
  record Arc(Edge edge, boolean marked, Curve curve, double share, Point label, Point beside) {}

  record Window(String text, Point center, double width) {}

  record Line(String lower, String upper, Point from, Point to) {}

  /** Marks these vertices and the edges among them. A loop is marked only if its vertex is alone. */
  public static Figure of(WeightedDigraph graph, List<Integer> marked) {
    checkSize(graph.n());
    return GraphLayout.of(graph, graph.vertexOrder(), marked, among(graph, marked));
  }

  /** Just the vertices of a certificate, and the edges among them. */
  public static Figure ofFault(WeightedDigraph graph, List<Integer> vertices) {
    return FaultLayout.of(vertices, among(graph, vertices));
  }

  private static List<Edge> among(WeightedDigraph graph, List<Integer> vertices) {
    return graph.edges().filter(edge -> vertices.contains(edge.from()) && vertices.contains(edge.to())
        && (edge.from() != edge.to() || vertices.size() == 1)).toList();
  }

  public List<Edge> edges() {
    return arcs.stream().map(Arc::edge).toList();
  }

  /** A partial graph: in the order of the window that was found, or with its failure marked. A cycle's chords are not. */
  public static Figure of(WeightedDigraph graph, Completion answer) {
    checkSize(graph.n());
    if (answer instanceof Completion.Found yes) {
      return GraphLayout.of(graph, yes.permutation().vertexOrder(), List.of(), List.of());
    }
    return answer instanceof Completion.Cycle cycle
        ? GraphLayout.of(graph, graph.vertexOrder(), cycle.vertices(), cycle.edges(graph))
        : of(graph, ((Completion.BadEdge) answer).certificate().vertices());
  }

  public static void checkSize(int n) {
    if (n > MAX_N) {
      throw new LimitExceededException("n = " + n + " is over the limit of " + MAX_N + " for a picture");
    }
  }

  /** The width of the box that holds a weight. */
  static int room(long weight) {
    return 4 + 7 * Long.toString(weight).length();
  }
}
