package org.affineinv;

import java.util.function.IntFunction;
import org.affineinv.core.Fault;
import org.affineinv.core.Limits;
import org.jspecify.annotations.Nullable;

/** Words for the fault that the core found in an input. Each method throws if there is one. */
final class FaultMessages {
  private FaultMessages() {}

  static void ofMatrix(@Nullable Fault f, long[][] t) {
    if (f != null) {
      throw switch (f.kind) {
        case Fault.SIZE -> Checks.badSize(t.length, Limits.MAX_N);
        case Fault.SHAPE ->
            new IllegalArgumentException("row " + (f.place + 1) + " has " + t[f.place].length + " entries, not " + t.length);
        default -> badWeight(new Edge(f.place + 1, f.second + 1, t[f.place][f.second]), t.length);
      };
    }
  }

  static void ofEdges(@Nullable Fault f, int n, IntFunction<Edge> edges) {
    if (f != null) {
      throw f.kind == Fault.SIZE ? Checks.badSize(n, Limits.MAX_N) : badEdge(f.kind, edges.apply(f.place), n);
    }
  }

  static void ofPairs(@Nullable Fault f, int n, long[] xs, long[] ys) {
    if (f != null) {
      throw switch (f.kind) {
        case Fault.SIZE -> Checks.badSize(n, Limits.MAX_N);
        case Fault.SHAPE -> new IllegalArgumentException("there are " + xs.length + " xs but " + ys.length + " ys");
        case Fault.COUNT -> new LimitExceededException(xs.length + " pairs are over the limit of " + Limits.MAX_PAIRS);
        default -> Checks.tooLarge("an entry of " + new Pair(xs[f.place], ys[f.place]));
      };
    }
  }

  private static IllegalArgumentException badEdge(int kind, Edge edge, int n) {
    return switch (kind) {
      case Fault.VERTEX -> Checks.badVertex(Checks.isVertex(edge.from(), n) ? edge.to() : edge.from(), n);
      case Fault.REPEAT -> new IllegalArgumentException("the edge " + edge.from() + " -> " + edge.to() + " is given twice");
      default -> badWeight(edge, n);
    };
  }

  private static IllegalArgumentException badWeight(Edge edge, int n) {
    return Checks.badWeight(edge.weight(), n, "the weight of " + edge.from() + " -> " + edge.to());
  }
}
