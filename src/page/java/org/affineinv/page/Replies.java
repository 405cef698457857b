package org.affineinv.page;

import java.util.Arrays;
import java.util.List;
import org.affineinv.AffinePermutation;
import org.affineinv.Certificate;
import org.affineinv.PairSet;
import org.affineinv.Verdict;
import org.affineinv.WeightedDigraph;
import org.affineinv.formats.draw.AlcovePicture;
import org.affineinv.formats.draw.Figure;
import org.affineinv.formats.draw.Latex;
import org.affineinv.formats.draw.Picture;
import org.affineinv.formats.lean.LeanAnswer;
import org.affineinv.formats.read.Input;
import org.affineinv.formats.write.Sentences;

/** What the page shows of a question. */
final class Replies {
  private static final int LARGEST_GRID = 12;

  private Replies() {}

  static Fields answer(Subject subject) {
    Verdict verdict = subject.verdict();
    PairSet set = subject.set();
    WeightedDigraph graph = subject.graph();
    Fields reply = new Fields().text("latex", set == null ? Latex.of(verdict) : Latex.of(verdict, set))
        .list("marked", subject.marked());
    String form = subject.question().form();
    if (graph != null && graph.n() <= LARGEST_GRID && (form.equals("matrix") || form.equals("edges"))) {
      reply.list("weights", Arrays.stream(graph.matrix()).flatMapToLong(Arrays::stream).boxed().toList());
    }
    if (Spelling.isOurs(subject)) {
      reply.text("ours", true);
    }
    if (verdict instanceof Verdict.Realizable yes) {
      return describe(yes.permutation(), reply);
    }
    Certificate certificate = ((Verdict.NotRealizable) verdict).certificate();
    reply.text("kind", "no").text("sentence",
        "no: " + (set == null ? certificate.explain() : Sentences.explain(set, certificate)));
    if (graph != null) {
      Figure fault = Figure.ofFault(graph, subject.marked());
      reply.text("fault", Picture.svg(fault)).list("faulty", fault.edges().stream().map(edge -> edge.from() + " " + edge.to())
          .toList());
    }
    if (certificate instanceof Certificate.Triangle path) {
      reply.object("triangle", new Fields().list("weights", List.of(path.ab(), path.bc(), path.ac()))
          .list("shifted", path.shiftedWeights()).text("sum", path.sum()));
    }
    return reply;
  }

  private static Fields describe(AffinePermutation w, Fields reply) {
    if (Spelling.isShort(w)) {
      reply.list("word", Arrays.stream(w.reducedWord()).boxed().toList()).list("inversions", w.inversions().stream().toList());
    }
    return reply.text("kind", "yes").text("sentence", "yes: " + w).text("window", w).text("length", w.length());
  }

  /** The alcoves are drawn round the given window for as long as they can be. It is empty if there is none yet. */
  static Fields picture(Subject subject, String around) {
    Figure figure = Figure.of(subject.requiredGraph(), subject.marked());
    Fields reply = new Fields().text("kind", "picture").text("svg", Picture.svg(figure)).text("tikz", Picture.tikz(figure));
    subject.permutation().filter(w -> w.n() == 3).ifPresent(w -> {
      AffinePermutation centre = around.isEmpty() ? w
          : AlcovePicture.centre(w, new Input(around, true).window(AffinePermutation::of));
      reply.text("alcoves", AlcovePicture.svg(w, centre)).text("centre", centre.toString().replace(" ", ""));
    });
    return reply;
  }

  static Fields lean(Subject subject) {
    PairSet set = subject.set();
    return new Fields().text("kind", "lean").text("file", set != null ? LeanAnswer.ofPairs(set, subject.verdict())
        : subject.question().form().equals("matrix") ? LeanAnswer.ofMatrix(subject.requiredGraph(), subject.verdict())
        : LeanAnswer.ofEdges(subject.requiredGraph(), subject.verdict()));
  }
}
