package org.affineinv.formats.draw;

import java.util.List;
import java.util.stream.Collectors;
import org.affineinv.AffinePermutation;
import org.affineinv.Certificate;
import org.affineinv.Completion;
import org.affineinv.Edge;
import org.affineinv.PairSet;
import org.affineinv.Verdict;
import org.affineinv.WeightedDigraph;

/** An answer as sentences of LaTeX for a paper. It is one line, and needs no package. */
public final class Latex {
  private static final int LONGEST_UNBROKEN = 8;

  private Latex() {}

  /** The answer for a graph. */
  public static String of(Verdict verdict) {
    return verdict instanceof Verdict.Realizable yes ? "The graph is the inversion graph of " + element(yes.permutation())
        : "The graph is not the inversion graph of an affine permutation. "
            + reason(((Verdict.NotRealizable) verdict).certificate());
  }

  /** The answer for a set. */
  public static String of(Verdict verdict, PairSet set) {
    return verdict instanceof Verdict.Realizable yes ? "The set is the inversion set of " + element(yes.permutation())
        : "The set is not the inversion set of an affine permutation. "
            + typeset(set.explain(((Verdict.NotRealizable) verdict).certificate()));
  }

  /** The answer for a partial graph. */
  public static String of(Completion answer, WeightedDigraph graph) {
    if (answer instanceof Completion.Found yes) {
      return "All the edges are in the inversion graph of " + element(yes.permutation());
    }
    return "No inversion graph of an affine permutation has all the edges. "
        + (answer instanceof Completion.Cycle cycle ? cycle(cycle, graph) : reason(((Completion.BadEdge) answer).certificate()));
  }

  /** Any text, so that LaTeX prints it and no more. A character outside ASCII becomes a question mark. */
  public static String escaped(String text) {
    return text.chars().mapToObj(c -> c < ' ' || c > '~' ? "?"
        : "\\{}$&#^_%~<>|\"".indexOf(c) >= 0 ? "\\texttt{\\char" + c + "}" : String.valueOf((char) c))
        .collect(Collectors.joining());
  }

  private static String element(AffinePermutation w) {
    // TeX does not break a formula at a comma by itself.
    String window = w.n() > LONGEST_UNBROKEN ? w.toString().replace(",", ",\\allowbreak") : w.toString();
    return "$w = " + window + " \\in \\widetilde{S}_{" + w.n() + "}$, which has length $" + w.length() + "$.";
  }

  private static String reason(Certificate certificate) {
    if (!(certificate instanceof Certificate.Triangle path)) {
      return typeset(certificate.explain());
    }
    List<Long> shifted = path.shiftedWeights();
    return "The path $" + path.a() + " \\to " + path.b() + " \\to " + path.c() + "$ breaks the Boolean triangle condition: \\[ "
        + shifted(path.a(), path.c()) + " - " + shifted(path.a(), path.b()) + " - " + shifted(path.b(), path.c()) + " = "
        + shifted.get(2) + " - " + term(shifted.get(0)) + " - " + term(shifted.get(1)) + " = " + path.sum()
        + " \\notin \\{0, 1\\}. \\]";
  }

  private static String cycle(Completion.Cycle cycle, WeightedDigraph graph) {
    List<Edge> edges = cycle.edges(graph);
    StringBuilder terms = new StringBuilder();
    for (int i = 0; i < edges.size(); i++) {
      String weight = shifted(edges.get(i).from(), edges.get(i).to());
      terms.append(edges.get(i).from() != cycle.vertices().get(i) ? " - (" + weight + " + 1)" : (i == 0 ? " " : " + ") + weight);
    }
    List<Long> gains = cycle.gains(graph);
    return "Let a step along an edge gain its shifted weight $\\widetilde{t}$, and a step against it lose $\\widetilde{t} + 1$."
        + " The cycle " + cycle.vertices().stream().map(a -> "$" + a + "$").collect(Collectors.joining(", ")) + " gains $"
        + terms.substring(1) + " = " + gains.stream().map(String::valueOf).collect(Collectors.joining(" + ")).replace("+ -", "- ")
        + " = " + gains.stream().mapToLong(Long::longValue).sum()
        + "$, but in an inversion graph every cycle gains less than $0$.";
  }

  private static String shifted(int a, int b) {
    return "\\widetilde{t}(" + a + "," + b + ")";
  }

  private static String term(long value) {
    return value < 0 ? "(" + value + ")" : Long.toString(value);
  }

  /** One of the library's sentences, with its pairs, edges and numbers as formulas, and its theorem credited. */
  private static String typeset(String sentence) {
    return sentence.replaceAll("(\\(-?\\w+, -?\\w+\\)|\\d+ -> \\d+|x < y|-?\\d+(?:\\.\\d)?)", "\\$$1\\$").replace("->", "\\to")
        .replace("Theorem $2.1$", "Theorem~2.1 of Billey, Chau and Liu");
  }
}
