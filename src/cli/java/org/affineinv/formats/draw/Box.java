package org.affineinv.formats.draw;

/** The rectangle round a figure, with a margin. */
record Box(long left, long right, long bottom, long top) {
  private static final double MARGIN = 11;

  static Box of(Figure figure) {
    Box box = new Box(0, 0, 0, 0).with(new Point(0, 0), 0, 0);
    for (Figure.Vertex vertex : figure.vertices()) {
      box = box.with(vertex.center(), vertex.radius(), vertex.radius());
    }
    for (Figure.Window window : figure.windows()) {
      box = box.with(window.center(), window.width() / 2, 6);
    }
    for (Figure.Arc arc : figure.arcs()) {
      box = box.with(arc.label(), Figure.room(arc.edge().weight()) / 2.0, 6);
      for (Point point : arc.curve().points(16)) {
        box = box.with(point, 0, 0);
      }
    }
    return box;
  }

  private Box with(Point center, double halfWidth, double halfHeight) {
    return new Box(Math.min(left, Math.round(center.x() - halfWidth - MARGIN)),
        Math.max(right, Math.round(center.x() + halfWidth + MARGIN)),
        Math.min(bottom, Math.round(center.y() - halfHeight - MARGIN)),
        Math.max(top, Math.round(center.y() + halfHeight + MARGIN)));
  }

  long width() {
    return right - left;
  }

  long height() {
    return top - bottom;
  }
}
