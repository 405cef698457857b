package org.affineinv.page;

import java.io.IOException;
import org.affineinv.PairSet;
import org.affineinv.Verdict;
import org.affineinv.WeightedDigraph;
import org.affineinv.formats.read.Input;
import org.affineinv.formats.read.InputException;
import org.affineinv.formats.read.Text;
import org.jspecify.annotations.Nullable;

/**
 * What was pasted, as the command line reads it, and the proved core's verdict on it.
 *
 * @param graph for a set, its candidate if it has one; for a window, its inversion graph
 */
record Question(@Nullable WeightedDigraph graph, @Nullable PairSet set, Verdict verdict, String note) {
  private static final int MAX_N = 100;

  static Question read(String form, String text, String n, boolean shifted) throws IOException {
    Input input = new Input(Text.of(text), false, false).limit(MAX_N, "this page; the command line takes more");
    if (form.equals("pairs")) {
      PairSet set = input.pairs(given(n));
      return new Question(set.candidate().orElse(null), set, set.recognize(), input.note());
    }
    WeightedDigraph graph = switch (form) {
      case "matrix" -> input.matrix(given(n));
      case "edges" -> input.edges(given(n), false, shifted);
      case "window" -> input.window(shifted).inversionGraph();
      default -> throw new InputException("the form must be matrix, edges, pairs or window");
    };
    return new Question(graph, null, graph.recognize(), input.note());
  }

  private static int given(String n) {
    if (!n.isEmpty() && (!n.matches("\\d{1,9}") || Integer.parseInt(n) < 1 || Integer.parseInt(n) > MAX_N)) {
      throw new InputException("n must be a whole number from 1 to " + MAX_N + ", the limit of this page");
    }
    return n.isEmpty() ? 0 : Integer.parseInt(n);
  }
}
