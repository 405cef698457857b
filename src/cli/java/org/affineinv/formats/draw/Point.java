package org.affineinv.formats.draw;

/** A place in a picture, in points and with y upward. */
record Point(double x, double y) {
  Point plus(double dx, double dy) {
    return new Point(x + dx, y + dy);
  }

  /** So far away, at so many degrees anticlockwise from the right. */
  Point polar(double distance, double degrees) {
    return plus(distance * Math.cos(Math.toRadians(degrees)), distance * Math.sin(Math.toRadians(degrees)));
  }

  Point toward(Point other, double distance) {
    double share = distance / Math.hypot(other.x - x, other.y - y);
    return plus(share * (other.x - x), share * (other.y - y));
  }

  /** With one decimal. The web page's compiler has no formatting of floating point. */
  static String decimal(double value) {
    long tenths = Math.round(10 * value);
    return (tenths < 0 ? "-" : "") + Math.abs(tenths) / 10 + "." + Math.abs(tenths) % 10;
  }

  /** As all the picture languages write it. */
  @Override
  public String toString() {
    return decimal(x) + "," + decimal(y);
  }
}
