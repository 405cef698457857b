package org.affineinv;

import java.util.Arrays;
import java.util.List;
import org.affineinv.algorithms.Periodic;
import org.affineinv.core.Limits;

/** The library's limits, and the words for what breaks one. */
final class Checks {
  private Checks() {}

  static void size(long n, int limit) {
    if (n < 1 || n > limit) {
      throw badSize(n, limit);
    }
  }

  static IllegalArgumentException badSize(long n, int limit) {
    return n > limit ? new LimitExceededException("n = " + n + " is over the limit of " + limit)
        : new IllegalArgumentException("n must be at least 1, not " + n);
  }

  static boolean isVertex(int vertex, int n) {
    return 1 <= vertex && vertex <= n;
  }

  static IllegalArgumentException badVertex(int vertex, int n) {
    return new IllegalArgumentException("vertex " + vertex + " is not in 1.." + n);
  }

  /** The core's index of a vertex. */
  static int index(int vertex, int n) {
    if (!isVertex(vertex, n)) {
      throw badVertex(vertex, n);
    }
    return vertex - 1;
  }

  /** The indices of a set of vertices, in increasing order. */
  static int[] subset(int[] vertices, int n) {
    int[] indices = Arrays.stream(vertices).map(vertex -> index(vertex, n)).sorted().distinct().toArray();
    if (indices.length == 0 || indices.length < vertices.length) {
      throw new IllegalArgumentException("a subset needs at least one vertex, and none twice");
    }
    return indices;
  }

  static long maxWeight(int n) {
    return Limits.MAX_SIZE / n - 1;
  }

  static boolean isWeight(long weight, int n) {
    return 0 <= weight && weight <= maxWeight(n);
  }

  static void weight(long weight, int n, String what) {
    if (!isWeight(weight, n)) {
      throw badWeight(weight, n, what);
    }
  }

  static IllegalArgumentException badWeight(long weight, int n, String what) {
    return weight > maxWeight(n)
        ? new LimitExceededException(what + " is " + weight + ", over the limit n * (weight + 1) <= 2^60, which for n = "
            + n + " allows " + maxWeight(n))
        : new IllegalArgumentException(what + " is " + weight + ", but must not be negative");
  }

  static boolean isEntry(long x) {
    return -Limits.MAX_ENTRY <= x && x <= Limits.MAX_ENTRY;
  }

  static void pair(int n, Pair pair) {
    size(n, Limits.MAX_N);
    if (!isEntry(pair.x()) || !isEntry(pair.y())) {
      throw tooLarge("an entry of " + pair);
    }
  }

  /** The vertices that stand for the entries of a pair. */
  static List<Integer> residues(int n, Pair pair) {
    return List.of(Periodic.vertex(pair.x(), n), Periodic.vertex(pair.y(), n));
  }

  static LimitExceededException tooLarge(String what) {
    return new LimitExceededException(what + " is over the limit of 2^61 in absolute value");
  }
}
