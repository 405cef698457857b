package org.affineinv.page;

import java.util.List;
import org.affineinv.AffinePermutation;
import org.affineinv.Edge;
import org.affineinv.PairSet;
import org.affineinv.WeightedDigraph;
import org.affineinv.formats.read.Input;
import org.affineinv.formats.read.InputException;
import org.affineinv.formats.read.Options;
import org.affineinv.formats.read.Options.Weights;

/** The input on the page, with its form and its options. It is read as the command line reads it. */
record Question(String form, String input, String n, List<String> options) {
  private static final int MAX_N = 100;

  Subject read() {
    Input text = new Input(input, false).limit(MAX_N, "this page; the command line takes more");
    if (options.contains("signed") && options.contains("shifted")) {
      throw new InputException("give --signed or --shifted, not both");
    }
    Options given = new Options(given(), options.contains("signed") ? Weights.SIGNED
        : options.contains("shifted") ? Weights.SHIFTED : Weights.PLAIN, isZeroBased(), options.contains("multigraph"), false);
    return switch (form) {
      case "matrix" -> of(text.matrix(given), List.of());
      case "window" -> of(text.window(options.contains("normalize") ? AffinePermutation::ofShifted : Question::window)
          .inversionGraph(), List.of());
      case "edges" -> {
        Input.Listed listed = text.listedEdges(given);
        yield of(WeightedDigraph.ofEdgesCompleted(listed.n(), listed.edges()), listed.edges());
      }
      case "pairs" -> {
        Input.Pairs pairs = text.pairs(given.n());
        PairSet set = pairs.set();
        yield new Subject(this, set.candidate().orElse(null), set, List.of(), set.recognize());
      }
      default -> throw new InputException("the form must be matrix, edges, pairs or window");
    };
  }

  /** Nothing that the page shows depends on a shift. */
  private static AffinePermutation window(long[] entries) {
    AffinePermutation.ofShifted(entries);
    try {
      return AffinePermutation.of(entries);
    } catch (IllegalArgumentException wrongSum) {
      throw new IllegalArgumentException(wrongSum.getMessage() + "; to subtract that, add --normalize", wrongSum);
    }
  }

  private Subject of(WeightedDigraph graph, List<Edge> listed) {
    return new Subject(this, graph, null, listed, graph.recognize());
  }

  boolean isZeroBased() {
    return options.contains("zero-based");
  }

  private int given() {
    if (!n.isEmpty() && (!n.matches("\\d{1,9}") || Integer.parseInt(n) < 1 || Integer.parseInt(n) > MAX_N)) {
      throw new InputException("n must be a whole number from 1 to " + MAX_N + ", the limit of this page");
    }
    return n.isEmpty() ? 0 : Integer.parseInt(n);
  }

  Fields fields() {
    return new Fields().text("form", form).text("input", input).text("n", n)
        .list("options", options.stream().filter(option -> !option.isEmpty()).toList());
  }
}
