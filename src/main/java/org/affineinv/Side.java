package org.affineinv;

/** The side on which generators multiply. On the right they move places, and on the left values. */
public enum Side {
  /** Multiplication on the left. The left weak order is containment of inversion sets. */
  LEFT,
  /** Multiplication on the right. The right weak order is the left one of the inverses. */
  RIGHT
}
