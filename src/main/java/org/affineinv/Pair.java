package org.affineinv;

/** A pair of integers, standing for its class modulo (n, n). */
public record Pair(long x, long y) {
  @Override
  public String toString() {
    return "(" + x + ", " + y + ")";
  }
}
