package org.affineinv.formats.draw;

/** A cubic B&eacute;zier curve. */
record Curve(Point start, Point first, Point second, Point end) {
  /** The point that is this share of the way along, for a share from 0 to 1. */
  Point at(double t) {
    double s = 1 - t;
    return new Point(s * s * (s * start.x() + 3 * t * first.x()) + t * t * (3 * s * second.x() + t * end.x()),
        s * s * (s * start.y() + 3 * t * first.y()) + t * t * (3 * s * second.y() + t * end.y()));
  }

  /** So many pieces' ends, in order. */
  Point[] points(int pieces) {
    Point[] points = new Point[pieces + 1];
    for (int i = 0; i <= pieces; i++) {
      points[i] = at((double) i / pieces);
    }
    return points;
  }
}
