package org.affineinv.formats.draw;

import java.util.ArrayList;
import java.util.List;
import org.affineinv.Edge;
import org.affineinv.WeightedDigraph;

/**
 * A graph laid out like the paper's figures: the vertices in order on a line, neighbours joined straight and the rest
 * by arcs above. An edge that points backward, which no inversion graph has, runs below.
 */
final class GraphLayout {
  /** Up to this n the arrowheads are apart, and the weights are off the crossings. */
  private static final int ROOMY = 8;
  private static final double FIRST_ANGLE = 32;
  private static final double CLEAR = 3;
  private static final int PIECES = 240;
  /** TeX has no length over 16,383 points. */
  private static final int WIDEST = 12_000;

  private final WeightedDigraph graph;
  private final List<Integer> order;
  private final int radius;
  private final double step;
  private final double fan;
  private final List<Figure.Arc> arcs = new ArrayList<>();

  private GraphLayout(WeightedDigraph graph, List<Integer> order, int widestWeight) {
    this.graph = graph;
    this.order = order;
    int n = order.size();
    radius = Math.max(11, Math.min(17, 2 * n + 1));
    step = Math.min((double) WIDEST / n,
        52 + widestWeight * Math.max(1, Math.min(n, ROOMY) / 3.0) + 6 * Math.max(0, Math.min(n, 2 * ROOMY) - 4));
    // An arrowhead is 6 wide, at 7 from its tip.
    fan = n <= ROOMY ? Math.toDegrees(7.0 / (radius + 8)) : 80.0 / (n - 3);
  }

  static Figure of(WeightedDigraph graph, List<Integer> order, List<Integer> marked, List<Edge> markedEdges) {
    List<Edge> edges = graph.edges().toList();
    GraphLayout layout = new GraphLayout(graph, order, Figure.room(edges.stream().mapToLong(Edge::weight).max().orElse(0)));
    List<Curve> curves = edges.stream().map(layout::curve).toList();
    List<Point[]> traces = graph.n() > 2 * ROOMY ? List.of() : curves.stream().map(curve -> curve.points(PIECES)).toList();
    for (int i = 0; i < edges.size(); i++) {
      List<Point[]> others = new ArrayList<>(traces);
      if (!others.isEmpty()) {
        others.remove(i);
      }
      layout.label(edges.get(i), markedEdges.contains(edges.get(i)), curves.get(i), others);
    }
    // The marked ones come last, so that they lie on top.
    layout.arcs.sort((a, b) -> Boolean.compare(a.marked(), b.marked()));
    return new Figure(order.stream().map(a -> new Figure.Vertex(a, marked.contains(a), layout.center(a), layout.radius)).toList(),
        layout.arcs, List.of(), List.of());
  }

  private Point center(int vertex) {
    return new Point(step * order.indexOf(vertex), 0);
  }

  private int span(Edge edge) {
    return order.indexOf(edge.to()) - order.indexOf(edge.from());
  }

  /** Longer arcs leave more steeply, so that their ends fan out round a vertex. */
  private Curve curve(Edge edge) {
    int span = span(edge);
    if (span == 0) {
      return curve(edge, -60, -120, 4.5 * radius);
    }
    double angle = span == 1 ? 0 : FIRST_ANGLE + fan * (Math.abs(span) - 2);
    double reach = step * (0.4 + Math.abs(span) * (0.17 + 0.025 * Math.min(Math.abs(span), ROOMY)));
    return span > 0 ? curve(edge, angle, 180 - angle, reach) : curve(edge, 180 + angle + fan, -angle - fan, reach);
  }

  private Curve curve(Edge edge, double leaving, double arriving, double reach) {
    return Curve.between(center(edge.from()), center(edge.to()), radius, leaving, arriving, reach);
  }

  /** Puts the weight as near the middle of its arc as it can be while clear of all else, or failing that where it is clearest. */
  private void label(Edge edge, boolean marked, Curve curve, List<Point[]> others) {
    Figure.Arc best = labelled(edge, marked, curve, 0.5);
    double most = others.isEmpty() ? CLEAR : clearance(best, others);
    for (int i = 2; i < 76 && most < CLEAR; i++) {
      Figure.Arc arc = labelled(edge, marked, curve, 0.5 + (i % 2 == 0 ? -0.01 : 0.01) * (i / 2));
      double clearance = clearance(arc, others);
      // A clear gain only, so that the last bit of a sine cannot change the picture.
      if (clearance > most + 0.01) {
        best = arc;
        most = clearance;
      }
    }
    arcs.add(best);
  }

  private Figure.Arc labelled(Edge edge, boolean marked, Curve curve, double t) {
    Point on = curve.at(t);
    if (span(edge) == 1) {
      // An edge that comes back runs just below.
      Point label = on.plus(0, graph.hasEdge(edge.to(), edge.from()) ? 8 : -9);
      return new Figure.Arc(edge, marked, curve, t, label, label);
    }
    Point ahead = curve.at(t + 0.001);
    double slope = Math.abs((ahead.y() - on.y()) / (ahead.x() - on.x()));
    double lift = 6 + Math.min(slope, 2) * Figure.room(edge.weight()) / 2;
    return new Figure.Arc(edge, marked, curve, t, on, on.plus(0, span(edge) > 0 ? lift : -lift));
  }

  /** How far the weight's box is, in both its places, from the other arcs, the vertices and the weights so far. */
  private double clearance(Figure.Arc arc, List<Point[]> others) {
    double half = Figure.room(arc.edge().weight()) / 2.0;
    double least = CLEAR;
    for (Point[] trace : others) {
      for (Point point : trace) {
        // Beside the arc there is no box, so the digits alone need room.
        least = Math.min(least, Math.min(gap(arc.label(), point, half, 6), gap(arc.beside(), point, half - 3, 3)));
      }
    }
    for (int vertex : order) {
      least = Math.min(least, gap(arc.label(), center(vertex), half + radius, 6 + radius));
    }
    for (Figure.Arc other : arcs) {
      double both = half + Figure.room(other.edge().weight()) / 2.0;
      least = Math.min(least, Math.min(gap(arc.label(), other.label(), both, 12), gap(arc.beside(), other.beside(), both, 9)));
    }
    return least;
  }

  private static double gap(Point center, Point point, double halfWidth, double halfHeight) {
    return Math.max(Math.abs(point.x() - center.x()) - halfWidth, Math.abs(point.y() - center.y()) - halfHeight);
  }
}
