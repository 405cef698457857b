package org.affineinv.formats.lean;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToLongFunction;
import org.affineinv.Certificate;
import org.affineinv.Completion;
import org.affineinv.Edge;
import org.affineinv.LimitExceededException;
import org.affineinv.Pair;
import org.affineinv.PairSet;
import org.affineinv.Verdict;
import org.affineinv.WeightedDigraph;

/**
 * An answer as one Lean file, which needs no other. Nothing here judges the answer: if it is wrong, Lean rejects the file.
 * Each method throws {@link LimitExceededException} for an input that Lean would take too long over.
 */
public final class LeanAnswer {
  static final int MAX_N = 100;
  static final int MAX_PAIRS = 5_000;
  private static final int LINE = 100;

  private LeanAnswer() {}

  /** For a graph that was given as a matrix. The file shows its adjacency matrix. */
  public static String ofMatrix(WeightedDigraph graph, Verdict verdict) {
    LeanFile file = new LeanFile(withinLimit(graph.n()), "An adjacency matrix: row a, column b has the weight of a → b.",
        "List (List Nat)", Arrays.stream(graph.matrix()).map(Arrays::toString).toList(),
        "has an inversion graph with this matrix", "(G n w).matrix n = input");
    return verdict instanceof Verdict.Realizable yes ? file.yes(yes.permutation(), "yes_matrix")
        : file.no("no_matrix" + threeVertices(certificate(verdict)));
  }

  /** For any graph. The file shows all its edges. */
  public static String ofEdges(WeightedDigraph graph, Verdict verdict) {
    LeanFile file = edges(graph, "All the edges of a graph, those of weight 0 too", "exactly these edges", "HasExactly");
    return verdict instanceof Verdict.Realizable yes ? file.yes(yes.permutation(), "yes_edges")
        : file.no("no_edges" + threeVertices(certificate(verdict)));
  }

  /** For a partial graph. The file shows the given edges. */
  public static String ofPartial(WeightedDigraph graph, Completion answer) {
    LeanFile file = edges(graph, "Some edges of a graph", "these edges, and perhaps others", "HasEdges");
    if (answer instanceof Completion.Found yes) {
      return file.yes(yes.permutation(), "yes_partial");
    }
    if (answer instanceof Completion.Cycle cycle) {
      return file.no("no_cycle " + cycle.vertices() + " " + cycle.gains(graph));
    }
    List<Integer> ends = ((Completion.BadEdge) answer).certificate().vertices();
    return file.no("no_edge" + arguments(ends.get(0), ends.get(ends.size() - 1)));
  }

  /** For a set. The file shows each class once. */
  public static String ofPairs(PairSet set, Verdict verdict) {
    int n = withinLimit(set.n());
    List<Pair> pairs = set.pairs().limit(MAX_PAIRS + 1).toList();
    if (pairs.size() > MAX_PAIRS) {
      throw new LimitExceededException("the set is over the limit of " + MAX_PAIRS + " pairs for an answer in Lean");
    }
    LeanFile file = new LeanFile(n, "A set of pairs modulo (n, n). Each class stands once, with its first entry in 1, ..., n.",
        "List (Int × Int)", lines(pairs, Pair::x, Pair::toString), "has this inversion set", "IsInversionSet n input w");
    return verdict instanceof Verdict.Realizable yes ? file.yes(yes.permutation(), "yes_pairs")
        : file.no("no_pairs" + arguments(BrokenTriple.of(set, certificate(verdict))));
  }

  private static LeanFile edges(WeightedDigraph graph, String about, String which, String relation) {
    return new LeanFile(withinLimit(graph.n()), about + ": (a, b, k) is a → b with weight k.", "List (Int × Int × Nat)",
        lines(graph.edges().toList(), Edge::from, edge -> "(" + edge.from() + ", " + edge.to() + ", " + edge.weight() + ")"),
        "has an inversion graph with " + which, relation + " (G n w) input");
  }

  private static int withinLimit(int n) {
    if (n > MAX_N) {
      throw new LimitExceededException("n = " + n + " is over the limit of " + MAX_N + " for an answer in Lean");
    }
    return n;
  }

  /** Each first entry starts a new line. */
  private static <T> List<String> lines(List<T> items, ToLongFunction<T> first, Function<T, String> text) {
    List<String> lines = new ArrayList<>();
    for (int i = 0; i < items.size(); i++) {
      boolean joins = i > 0 && first.applyAsLong(items.get(i - 1)) == first.applyAsLong(items.get(i))
          && lines.get(lines.size() - 1).length() < LINE;
      lines.add((joins ? lines.remove(lines.size() - 1) + ", " : "") + text.apply(items.get(i)));
    }
    return lines;
  }

  private static Certificate certificate(Verdict no) {
    return ((Verdict.NotRealizable) no).certificate();
  }

  /** A certificate on fewer vertices repeats them. */
  private static String threeVertices(Certificate certificate) {
    List<Integer> vertices = certificate.vertices();
    return arguments(vertices.get(0), vertices.get(1 % vertices.size()), vertices.get(2 % vertices.size()));
  }

  private static String arguments(long... numbers) {
    StringBuilder text = new StringBuilder();
    for (long number : numbers) {
      text.append(number < 0 ? " (" + number + ")" : " " + number);
    }
    return text.toString();
  }
}
