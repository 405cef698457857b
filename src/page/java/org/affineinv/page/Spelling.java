package org.affineinv.page;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.affineinv.AffinePermutation;
import org.affineinv.Edge;
import org.affineinv.Verdict;
import org.affineinv.WeightedDigraph;
import org.affineinv.formats.read.InputException;

/** The page's own way to write each form. It puts n in the text, so that no option is set but by the user. */
final class Spelling {
  /** A longer word, or set of inversions, is not written out. */
  private static final BigInteger LONGEST = BigInteger.valueOf(500);

  private Spelling() {}

  static boolean isShort(AffinePermutation w) {
    return w.length().compareTo(LONGEST) <= 0;
  }

  static Question matrix(long[][] t) {
    return plain("matrix", Arrays.stream(t).map(row -> Arrays.toString(row).replaceAll("[\\[\\],]", ""))
        .collect(Collectors.joining("\n")));
  }

  static Question edges(int n, List<Edge> edges, boolean zeroBased) {
    int less = zeroBased ? 1 : 0;
    String rows = edges.stream().map(edge -> (edge.from() - less) + " -> " + (edge.to() - less) + ": " + edge.weight())
        .collect(Collectors.joining("\n"));
    boolean showsN = edges.stream().anyMatch(edge -> edge.from() == n || edge.to() == n);
    return new Question("edges", (edges.isEmpty() ? "[]" : rows) + (showsN ? "" : "\nn = " + n), "",
        zeroBased ? List.of("zero-based") : List.of());
  }

  static String inversions(AffinePermutation w) {
    return w.inversions().stream().map(String::valueOf).collect(Collectors.joining(", ", "{", "}"));
  }

  /** Refuses a graph that has no such form. */
  static Question of(WeightedDigraph graph, String form, boolean zeroBased) {
    if (form.equals("edges")) {
      return edges(graph.n(), graph.edges().filter(edge -> edge.weight() > 0 || edge.from() >= edge.to()
          || graph.hasEdge(edge.to(), edge.from())).toList(), zeroBased);
    }
    Question matrix = matrix(graph.matrix());
    if (form.equals("matrix")) {
      if (!WeightedDigraph.ofMatrix(graph.matrix()).equals(graph)) {
        throw new InputException("this graph has an edge of weight 0 that no matrix can show");
      }
      return matrix;
    }
    if (!(graph.recognize() instanceof Verdict.Realizable yes)) {
      throw new InputException("no affine permutation has this graph, so it has no " + form.replace("pairs", "inversion set"));
    }
    if (form.equals("pairs") && !isShort(yes.permutation())) {
      throw new InputException("this has more than " + LONGEST + " inversions, too many to write out on this page");
    }
    return plain(form, form.equals("window") ? yes.permutation().toString() : inversions(yes.permutation()) + "\nn = "
        + graph.n());
  }

  /** Whether the text is just as the page would write it. A matrix with a loop is more likely edges in the wrong form. */
  static boolean isOurs(Subject subject) {
    WeightedDigraph graph = subject.graph();
    try {
      Question question = subject.question();
      return graph != null && of(graph, question.form(), question.isZeroBased()).input().equals(question.input())
          && !(question.form().equals("matrix") && graph.hasEdge(1, 1));
    } catch (InputException noSuchForm) {
      return false;
    }
  }

  private static Question plain(String form, String text) {
    return new Question(form, text, "", List.of());
  }
}
