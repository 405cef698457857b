package org.affineinv.page;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.affineinv.AffinePermutation;
import org.affineinv.Certificate;
import org.affineinv.PairSet;
import org.affineinv.Repair;
import org.affineinv.Verdict;
import org.affineinv.WeightedDigraph;
import org.affineinv.formats.draw.AlcovePicture;
import org.affineinv.formats.draw.Figure;
import org.affineinv.formats.draw.Latex;
import org.affineinv.formats.draw.Picture;
import org.affineinv.formats.read.InputException;
import org.affineinv.formats.write.Repairs;
import org.affineinv.formats.write.Sentences;
import org.jspecify.annotations.Nullable;

/** What the page shows of a question. */
final class Replies {
  /** A longer word, or set of inversions, is not written out. */
  private static final BigInteger LONGEST = BigInteger.valueOf(500);
  private static final int MOST_CHANGES = 3;

  private Replies() {}

  static Fields answer(Question question) {
    Verdict verdict = question.verdict();
    PairSet set = question.set();
    WeightedDigraph graph = question.graph();
    Fields reply = new Fields()
        .text("latex", set == null ? Latex.of(verdict) : Latex.of(verdict, set));
    if (verdict instanceof Verdict.Realizable yes) {
      return describe(yes.permutation(), reply.text("kind", "yes").text("sentence", "yes: " + yes.permutation()));
    }
    Certificate certificate = ((Verdict.NotRealizable) verdict).certificate();
    reply.text("kind", "no").list("marked", certificate.vertices())
        .text("sentence", "no: " + (set == null ? certificate.explain() : Sentences.explain(set, certificate)));
    if (certificate instanceof Certificate.Triangle path) {
      reply.object("triangle", new Fields().list("weights", List.of(path.ab(), path.bc(), path.ac()))
          .list("shifted", path.shiftedWeights()).text("sum", path.sum()));
    }
    return graph == null ? reply : reply.object("forms", forms(graph, null));
  }

  private static Fields describe(AffinePermutation w, Fields reply) {
    if (isShort(w)) {
      reply.list("word", Arrays.stream(w.reducedWord()).boxed().toList());
    }
    return reply.text("length", w.length()).object("forms", forms(w.inversionGraph(), w));
  }

  private static boolean isShort(AffinePermutation w) {
    return w.length().compareTo(LONGEST) <= 0;
  }

  /** The same thing as input of each form that it has. */
  private static Fields forms(WeightedDigraph graph, @Nullable AffinePermutation w) {
    String edges = graph.edges().map(String::valueOf).collect(Collectors.joining("\n"));
    Fields forms = new Fields().text("n", graph.n()).text("edges", edges.isEmpty() ? "[]" : edges)
        .text("matrix", Arrays.stream(graph.matrix()).map(row -> Arrays.toString(row).replaceAll("[\\[\\],]", ""))
            .collect(Collectors.joining("\n")));
    if (w != null && isShort(w)) {
      forms.text("pairs", w.inversions().stream().map(String::valueOf).collect(Collectors.joining(", ", "{", "}")));
    }
    return w == null ? forms : forms.text("window", w);
  }

  static Fields picture(Question question) {
    WeightedDigraph graph = question.graph();
    if (graph == null) {
      throw new InputException("nothing is drawn, since these pairs make no graph");
    }
    Figure figure = Figure.of(graph,
        question.verdict() instanceof Verdict.NotRealizable no ? no.certificate().vertices() : List.of());
    Fields reply = new Fields().text("kind", "picture").text("svg", Picture.svg(figure)).text("tikz", Picture.tikz(figure));
    return question.verdict() instanceof Verdict.Realizable yes && graph.n() == 3
        ? reply.text("alcoves", AlcovePicture.svg(yes.permutation())) : reply;
  }

  static Fields repair(Question question) {
    WeightedDigraph graph = question.graph();
    Optional<Repair> repair = graph == null ? Optional.empty() : Repair.of(graph, MOST_CHANGES);
    if (repair.isEmpty()) {
      throw new InputException("a repair needs more than " + MOST_CHANGES + " changes");
    }
    AffinePermutation w = repair.get().permutation();
    return new Fields().text("kind", "repair").text("sentence",
        Repairs.textOf(Repair.all(graph, MOST_CHANGES).limit(Repairs.HANDFUL + 1).map(Repairs::told).toList()))
        .object("forms", forms(w.inversionGraph(), w));
  }
}
