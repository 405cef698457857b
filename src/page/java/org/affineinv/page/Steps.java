package org.affineinv.page;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.affineinv.AffinePermutation;
import org.affineinv.Edge;
import org.affineinv.WeightedDigraph;
import org.affineinv.formats.draw.AlcovePicture;
import org.affineinv.formats.read.Input;
import org.affineinv.formats.read.InputException;

/** The question that a control of the page makes of the present one. */
final class Steps {
  private static final int MOST_TRIES = 30;

  private Steps() {}

  static Question take(Subject subject, String[] step) {
    return switch (step[0]) {
      case "weight" -> weigh(subject, Integer.parseInt(step[1]), Integer.parseInt(step[2]), weight(step[3]));
      case "resize" -> resize(subject, subject.requiredGraph().n() + Integer.parseInt(step[1]));
      case "walk" -> walk(subject, step[1]);
      default -> Spelling.isOurs(subject) ? Spelling.of(subject.requiredGraph(), step[1], false) : subject.question();
    };
  }

  private static long weight(String cell) {
    long[] numbers = cell.matches("[\\w./+ ]+")
        ? new Input("[" + cell.strip().replaceFirst("^0+(?=\\d)", "") + "]", true).word(1).entries() : new long[0];
    if (numbers.length != 1) {
      throw new InputException("a weight must be a whole number, 0 or more");
    }
    return numbers[0];
  }

  private static Question weigh(Subject subject, int a, int b, long weight) {
    WeightedDigraph graph = subject.requiredGraph();
    if (graph.weight(a, b) == weight) {
      return subject.question();
    }
    Question spelt;
    if (subject.question().form().equals("matrix")) {
      long[][] t = graph.matrix();
      t[a - 1][b - 1] = weight;
      spelt = Spelling.matrix(t);
    } else {
      List<Edge> edges = new ArrayList<>(subject.listed());
      edges.removeIf(edge -> edge.from() == a && edge.to() == b);
      edges.addAll(weight == 0 ? List.of() : List.of(new Edge(a, b, weight)));
      edges.sort(Comparator.comparingInt(Edge::from).thenComparingInt(Edge::to));
      spelt = Spelling.edges(graph.n(), edges, subject.question().isZeroBased());
    }
    return Spelling.isOurs(subject) ? spelt : inPlace(subject, a, b, weight, spelt);
  }

  /** The user's own text with one numeral changed, if that reads as the page's spelling does. */
  private static Question inPlace(Subject subject, int a, int b, long weight, Question spelt) {
    Question old = subject.question();
    WeightedDigraph wanted = spelt.read().requiredGraph();
    List<int[]> numerals = new ArrayList<>();
    for (Matcher numeral = Pattern.compile("(?<![\\w.])\\d+").matcher(old.input()); numeral.find();) {
      numerals.add(new int[] {numeral.start(), numeral.end(), numerals.size()});
    }
    // In a matrix, count back from the last entry.
    int likely = numerals.size() - (wanted.n() - a + 1) * wanted.n() + b - 1;
    String was = Long.toString(subject.requiredGraph().weight(a, b));
    numerals.removeIf(numeral -> !old.input().substring(numeral[0], numeral[1]).equals(was));
    numerals.sort(Comparator.comparingInt(numeral -> Math.abs(numeral[2] - likely)));
    return numerals.stream().limit(MOST_TRIES).map(numeral -> new Question(old.form(),
        old.input().substring(0, numeral[0]) + weight + old.input().substring(numeral[1]), old.n(), old.options()))
        .filter(candidate -> readsAs(candidate, wanted)).findFirst().orElse(spelt);
  }

  private static boolean readsAs(Question question, WeightedDigraph graph) {
    try {
      return graph.equals(question.read().graph());
    } catch (IllegalArgumentException refused) {
      return false;
    }
  }

  private static Question resize(Subject subject, int n) {
    if (n < 1) {
      throw new InputException("a graph needs a vertex");
    }
    if (subject.question().form().equals("edges")) {
      return Spelling.edges(n, subject.listed().stream().filter(edge -> Math.max(edge.from(), edge.to()) <= n).toList(),
          subject.question().isZeroBased());
    }
    long[][] old = subject.requiredGraph().matrix();
    long[][] t = new long[n][];
    Arrays.setAll(t, a -> a < old.length ? Arrays.copyOf(old[a], n) : new long[n]);
    return Spelling.matrix(t);
  }

  private static Question walk(Subject subject, String direction) {
    AffinePermutation w = subject.permutation().orElseThrow(() -> new InputException("this has no alcove"));
    return new Question("window", AlcovePicture.neighbour(w, direction).toString(), "", List.of());
  }
}
