package org.affineinv.formats.draw;

import java.util.List;
import org.affineinv.Completion;
import org.affineinv.Edge;
import org.affineinv.LimitExceededException;
import org.affineinv.WeightedDigraph;

/**
 * A graph laid out like the paper's figures: the vertices in order on a line, neighbours joined straight and the rest
 * by arcs above. An edge that points backward, which no inversion graph has, runs below. Lengths are in points.
 *
 * @param marked the vertices of a certificate, drawn in red
 * @param markedEdges its edges, also in red
 */
public record Figure(WeightedDigraph graph, List<Integer> order, List<Integer> marked, List<Edge> markedEdges, double step) {
  static final double RADIUS = 11;
  private static final int MAX_N = 40;

  /** A point, with y upward. */
  record Point(double x, double y) {
    Point toward(Point other, double distance) {
      double share = distance / Math.hypot(other.x - x, other.y - y);
      return new Point(x + share * (other.x - x), y + share * (other.y - y));
    }
  }

  /** An edge as a cubic curve, and the place of its weight. */
  record Arc(Edge edge, boolean marked, Point start, Point first, Point second, Point end, Point label) {}

  /** Marks these vertices and the edges among them. A loop is marked only if its vertex is alone. */
  public static Figure of(WeightedDigraph graph, List<Integer> marked) {
    checkSize(graph.n());
    return of(graph, graph.vertexOrder(), marked, graph.edges().filter(edge -> marked.contains(edge.from())
        && marked.contains(edge.to()) && (edge.from() != edge.to() || marked.size() == 1)).toList());
  }

  /** A partial graph: in the order of the window that was found, or with its failure marked. A cycle's chords are not. */
  public static Figure of(WeightedDigraph graph, Completion answer) {
    checkSize(graph.n());
    if (answer instanceof Completion.Found yes) {
      return of(graph, yes.permutation().vertexOrder(), List.of(), List.of());
    }
    return answer instanceof Completion.Cycle cycle ? of(graph, graph.vertexOrder(), cycle.vertices(), cycle.edges(graph))
        : of(graph, ((Completion.BadEdge) answer).certificate().vertices());
  }

  private static Figure of(WeightedDigraph graph, List<Integer> order, List<Integer> marked, List<Edge> markedEdges) {
    int digits = Long.toString(graph.edges().mapToLong(Edge::weight).max().orElse(0)).length();
    return new Figure(graph, order, marked, markedEdges, 56 + 7 * digits + Math.max(0, 3 * (graph.n() - 4)));
  }

  public static void checkSize(int n) {
    if (n > MAX_N) {
      throw new LimitExceededException("n = " + n + " is over the limit of " + MAX_N + " for a picture");
    }
  }

  Point center(int vertex) {
    return new Point(step * order.indexOf(vertex), 0);
  }

  /** The marked ones come last, so that they lie on top. */
  List<Arc> arcs() {
    return graph.edges().map(this::arc).sorted((a, b) -> Boolean.compare(a.marked, b.marked)).toList();
  }

  private Arc arc(Edge edge) {
    Point from = center(edge.from());
    Point to = center(edge.to());
    int span = order.indexOf(edge.to()) - order.indexOf(edge.from());
    // Longer arcs leave more steeply, so that their ends fan out round a vertex.
    double angle = Math.toRadians(span == 1 ? 0 : 100 * (1 - 1 / (1 + 0.3 * Math.max(2, Math.abs(span)) - 0.15)));
    double reach = span == 0 ? 4 * RADIUS : step * Math.abs(span) * 0.36;
    double dx = reach * (span == 0 ? 0.5 : Math.signum(span) * Math.cos(angle));
    double dy = reach * (span == 0 ? -1 : Math.signum(span) * Math.sin(angle));
    Point first = new Point(from.x + dx, dy);
    Point second = new Point(to.x - dx, dy);
    Point start = from.toward(first, RADIUS);
    Point end = to.toward(second, RADIUS + 1);
    double top = (start.y + end.y + 6 * dy) / 8;
    return new Arc(edge, markedEdges.contains(edge), start, first, second, end,
        new Point((from.x + to.x) / 2, span == 1 ? -9 : top));
  }
}
