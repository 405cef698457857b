package org.affineinv.formats.draw;

import java.util.ArrayList;
import java.util.List;
import org.affineinv.Edge;

/** The one, two or three vertices of a certificate by themselves, with the edges among them. */
final class FaultLayout {
  private static final int RADIUS = 12;

  private FaultLayout() {}

  static Figure of(List<Integer> vertices, List<Edge> edges) {
    double side = 70 + 2 * Figure.room(edges.stream().mapToLong(Edge::weight).max().orElse(0));
    List<Point> corners = vertices.size() == 3 ? List.of(new Point(0, 0), new Point(side / 2, 70), new Point(side, 0))
        : List.of(new Point(0, 0), new Point(side, 0));
    List<Figure.Arc> arcs = new ArrayList<>();
    for (Edge edge : edges) {
      Point from = corners.get(vertices.indexOf(edge.from()));
      Point to = corners.get(vertices.indexOf(edge.to()));
      double angle = Math.toDegrees(Math.atan2(to.y() - from.y(), to.x() - from.x()));
      boolean twoWay = edges.stream().anyMatch(other -> other.from() == edge.to() && other.to() == edge.from());
      Curve curve = from.equals(to) ? Curve.between(from, to, RADIUS, 120, 60, 4.5 * RADIUS)
          : Curve.between(from, to, RADIUS, angle + (twoWay ? 30 : 0), angle + 180 - (twoWay ? 30 : 0), side / 3);
      arcs.add(new Figure.Arc(edge, true, curve, 0.5, curve.at(0.5), curve.at(0.5)));
    }
    return new Figure(vertices.stream().map(a -> new Figure.Vertex(a, true, corners.get(vertices.indexOf(a)), RADIUS)).toList(),
        arcs, List.of(), List.of());
  }
}
