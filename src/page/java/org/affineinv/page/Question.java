package org.affineinv.page;

import org.affineinv.AffinePermutation;
import org.affineinv.PairSet;
import org.affineinv.Verdict;
import org.affineinv.WeightedDigraph;
import org.affineinv.formats.read.Input;
import org.affineinv.formats.read.InputException;
import org.affineinv.formats.read.Options;
import org.jspecify.annotations.Nullable;

/**
 * What was pasted, as the command line reads it, and the proved core's verdict on it.
 *
 * @param graph for a set, its candidate if it has one; for a window, its inversion graph
 */
record Question(@Nullable WeightedDigraph graph, @Nullable PairSet set, Verdict verdict) {
  private static final int MAX_N = 100;

  static Question read(String form, String text, String n, boolean shifted) {
    Input input = new Input(text, false).limit(MAX_N, "this page; the command line takes more");
    if (form.equals("pairs")) {
      PairSet set = input.pairs(given(n)).set();
      return new Question(set.candidate().orElse(null), set, set.recognize());
    }
    WeightedDigraph graph = switch (form) {
      case "matrix" -> input.matrix(Options.of(given(n)));
      case "edges" -> input.edges(new Options(given(n), Options.Weights.PLAIN, shifted, false, false));
      case "window" -> input.window(shifted ? AffinePermutation::ofShifted : AffinePermutation::of).inversionGraph();
      default -> throw new InputException("the form must be matrix, edges, pairs or window");
    };
    return new Question(graph, null, graph.recognize());
  }

  private static int given(String n) {
    if (!n.isEmpty() && (!n.matches("\\d{1,9}") || Integer.parseInt(n) < 1 || Integer.parseInt(n) > MAX_N)) {
      throw new InputException("n must be a whole number from 1 to " + MAX_N + ", the limit of this page");
    }
    return n.isEmpty() ? 0 : Integer.parseInt(n);
  }
}
