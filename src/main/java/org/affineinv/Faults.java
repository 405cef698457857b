package org.affineinv;

import java.util.function.IntFunction;
import org.affineinv.core.Answers;
import org.affineinv.core.Limits;
import org.jspecify.annotations.Nullable;

/** Words for the fault that the core found in an input. Each method throws if there is one. */
final class Faults {
  private Faults() {}

  static void ofMatrix(int @Nullable [] f, long[][] t) {
    if (f != null) {
      throw switch (f[0]) {
        case Answers.SIZE -> Checks.badSize(t.length, Limits.MAX_N);
        case Answers.SHAPE ->
            new IllegalArgumentException("row " + (f[1] + 1) + " has " + t[f[1]].length + " entries, not " + t.length);
        default -> badWeight(new Edge(f[1] + 1, f[2] + 1, t[f[1]][f[2]]), t.length);
      };
    }
  }

  static void ofEdges(int @Nullable [] f, int n, IntFunction<Edge> edges) {
    if (f != null) {
      throw f[0] == Answers.SIZE ? Checks.badSize(n, Limits.MAX_N) : badEdge(f[0], edges.apply(f[1]), n);
    }
  }

  static void ofPairs(int @Nullable [] f, int n, long[] xs, long[] ys) {
    if (f != null) {
      throw switch (f[0]) {
        case Answers.SIZE -> Checks.badSize(n, Limits.MAX_N);
        case Answers.SHAPE -> new IllegalArgumentException("there are " + xs.length + " xs but " + ys.length + " ys");
        case Answers.COUNT -> new LimitExceededException(xs.length + " pairs are over the limit of " + Limits.MAX_PAIRS);
        default -> Checks.tooLarge("an entry of " + new Pair(xs[f[1]], ys[f[1]]));
      };
    }
  }

  private static IllegalArgumentException badEdge(int kind, Edge edge, int n) {
    return switch (kind) {
      case Answers.VERTEX -> Checks.badVertex(Checks.isVertex(edge.from(), n) ? edge.to() : edge.from(), n);
      case Answers.REPEAT -> new IllegalArgumentException("the edge " + edge.from() + " -> " + edge.to() + " is given twice");
      default -> badWeight(edge, n);
    };
  }

  private static IllegalArgumentException badWeight(Edge edge, int n) {
    return Checks.badWeight(edge.weight(), n, "the weight of " + edge.from() + " -> " + edge.to());
  }
}
