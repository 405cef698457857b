package org.affineinv.cli;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.function.Function;
import org.affineinv.AffinePermutation;
import org.affineinv.Completion;
import org.affineinv.PartialGraphs;
import org.affineinv.Verdict;
import org.affineinv.WeightedDigraph;
import org.affineinv.formats.read.InputException;
import org.affineinv.formats.saved.SavedAnswer;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Rechecks a saved answer. */
@Command(name = "verify", description = "Rechecks an answer of check --json against the input.",
    footer = Help.EXAMPLE + "verify matrix examples/figure1.txt --answer answer.json%n  The answer stands." + Help.DIRECTION)
final class Verify implements Job {
  @Mixin
  private InputArguments source = new InputArguments();

  @Option(names = "--answer", required = true, paramLabel = "ANSWER.json", description = "The saved answer.")
  private String answer = "";

  @Option(names = {"--normalize", "--extended"}, description = "Take a window with a shift, which does not change its graph.")
  private boolean normalize;

  @Override
  public void run(Invocation invocation) throws IOException {
    if (answer.equals("-") && source.file().equals("-")) {
      throw new InputException("the input and the answer cannot both be on standard input");
    }
    new Answering(false, false, source.isStrict(), false).run(invocation, source.open(invocation),
        input -> verify(source.read(input), invocation));
  }

  private int verify(GraphOrSet subject, Invocation invocation) {
    String objection;
    try (BufferedReader saved = Sources.open(answer, invocation)) {
      objection = objection(subject, SavedAnswer.read(saved));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (InputException e) {
      throw new InputException("--answer: " + e.getMessage());
    } catch (IllegalArgumentException impossible) {
      objection = String.valueOf(impossible.getMessage());
    }
    invocation.out().line(objection.isEmpty() ? "The answer stands."
        : "The answer does not stand: " + InputException.printable(objection).replace('\n', '?') + ".");
    return objection.isEmpty() ? Invocation.YES : Invocation.NO;
  }

  private String objection(GraphOrSet subject, SavedAnswer saved) {
    if (saved.n() != subject.n()) {
      return "it is for n = " + saved.n() + ", and the input has n = " + subject.n();
    }
    Function<long[], AffinePermutation> windows = normalize ? AffinePermutation::ofShifted : AffinePermutation::of;
    if (source.isPartial()) {
      WeightedDigraph graph = subject.graph().orElseThrow();
      Completion claim = saved.completion(graph, windows);
      return PartialGraphs.verify(graph, claim) ? ""
          : claim instanceof Completion.Found ? "its window lacks an edge of this input"
          : "its certificate is not one that --partial accepts for this input";
    }
    Verdict verdict =
        saved.verdict(subject.n(), (a, b) -> subject.graph().map(graph -> graph.weight(a, b)).orElse(0L), windows);
    return subject.verify(verdict) ? "" : verdict.isRealizable() ? "its window does not belong to this input"
        : "its certificate does not hold for this input";
  }
}
