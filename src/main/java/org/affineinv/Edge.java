package org.affineinv;

/** A directed edge with its weight. */
public record Edge(int from, int to, long weight) {
  @Override
  public String toString() {
    return from + " -> " + to + ": " + weight;
  }
}
