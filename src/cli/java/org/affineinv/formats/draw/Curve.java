package org.affineinv.formats.draw;

/** A cubic B&eacute;zier curve. */
record Curve(Point start, Point first, Point second, Point end) {
  /** From the rim of one vertex to that of another, at these angles, and with its control points so far from their centres. */
  static Curve between(Point from, Point to, int radius, double leaving, double arriving, double reach) {
    return new Curve(from.polar(radius, leaving), from.polar(reach, leaving), to.polar(reach, arriving),
        to.polar(radius + 1, arriving));
  }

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
