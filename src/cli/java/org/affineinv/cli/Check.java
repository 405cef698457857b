package org.affineinv.cli;

import java.io.IOException;
import java.util.List;
import org.affineinv.Completion;
import org.affineinv.PartialGraphs;
import org.affineinv.Verdict;
import org.affineinv.WeightedDigraph;
import org.affineinv.cli.GraphOrSet.Method;
import org.affineinv.formats.draw.Figure;
import org.affineinv.formats.draw.Latex;
import org.affineinv.formats.lean.LeanAnswer;
import org.affineinv.formats.read.InputException;
import org.affineinv.formats.write.Json;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The main job. */
@Command(name = "check", description = "Answers yes with the window, or no with a certificate.",
    footer = Help.EXAMPLE + "check edges -e '3 1 2; 3 2 2; 4 1 1; 4 2 1'%n  yes: (4, 5, -1, 2)"
        + "%n  affinv check edges --partial -e '1 2 1; 2 3 1'%n  yes: (-2, 2, 6)" + Help.DIRECTION)
final class Check implements Job {
  @Mixin
  private InputArguments source = new InputArguments();

  @Option(names = "--json", description = "Answer in JSON.")
  private boolean json;

  @Option(names = "--latex", description = "Answer in sentences of LaTeX.")
  private boolean latex;

  @Option(names = "--lean", description = "Answer with a proof, as one file that Lean checks.")
  private boolean lean;

  @Option(names = "--batch", description = "Read one input a line, and answer each on a line.")
  private boolean batch;

  @Option(names = "--method", paramLabel = "linear|triangles|papi|direct", description = "The test; linear by default.")
  private Method method = Method.LINEAR;

  @Mixin
  private DrawArguments draw = new DrawArguments();

  @Override
  public void run(Invocation invocation) throws IOException {
    if (json && latex) {
      throw new InputException("give --json or --latex, not both");
    }
    if (lean && (json || latex || batch)) {
      throw new InputException("--lean writes one Lean file, so it cannot go with --json, --latex or --batch");
    }
    if (source.isPartial() && method != Method.LINEAR) {
      throw new InputException("--method chooses a test of whole graphs, so it cannot go with --partial");
    }
    Drawing drawing = draw.drawing(batch, List.of(source.file())).orElse(null);
    Answering answering =
        new Answering(batch, json, source.isStrict(), drawing == null && !lean, latex ? Latex::escaped : text -> text);
    answering.run(invocation, source.open(invocation), input -> {
      GraphOrSet subject = source.read(input);
      if (source.isPartial()) {
        return answerPartial(subject.graph().orElseThrow(), drawing, invocation.out());
      }
      Verdict verdict = subject.recognize(method);
      if (drawing != null) {
        drawing.write(subject, verdict, invocation.err());
      }
      print(subject, verdict, invocation.out().text());
      return verdict.isRealizable() ? Invocation.YES : Invocation.NO;
    });
  }

  private int answerPartial(WeightedDigraph graph, @Nullable Drawing drawing, Output out) {
    Completion answer = PartialGraphs.complete(graph);
    if (drawing != null) {
      drawing.write(Figure.of(graph, answer));
    }
    if (json) {
      Json.answer(answer, graph, out.text());
      out.line("");
    } else if (lean) {
      out.line(LeanAnswer.ofPartial(graph, answer));
    } else if (latex) {
      out.line(Latex.of(answer, graph));
    } else if (answer instanceof Completion.Found yes) {
      out.line("yes: " + yes.permutation());
    } else if (answer instanceof Completion.Cycle cycle) {
      out.line("no: " + cycle.explain(graph));
    } else {
      out.line("no: " + ((Completion.BadEdge) answer).certificate().explain());
    }
    return answer instanceof Completion.Found ? Invocation.YES : Invocation.NO;
  }

  private void print(GraphOrSet subject, Verdict verdict, StringBuilder out) {
    if (json) {
      Json.answer(verdict, subject.n(), out);
    } else if (lean) {
      out.append(inLean(subject, verdict));
    } else if (latex) {
      out.append(subject instanceof GraphOrSet.OfPairs set ? Latex.of(verdict, set.value()) : Latex.of(verdict));
    } else if (verdict instanceof Verdict.Realizable yes) {
      out.append("yes: ").append(yes.permutation().toString());
    } else {
      out.append("no: ").append(subject.explain(((Verdict.NotRealizable) verdict).certificate()));
    }
    out.append('\n');
  }

  private String inLean(GraphOrSet subject, Verdict verdict) {
    if (subject instanceof GraphOrSet.OfPairs set) {
      return LeanAnswer.ofPairs(set.value(), verdict);
    }
    WeightedDigraph graph = subject.graph().orElseThrow();
    return source.form() == FormArguments.Form.MATRIX ? LeanAnswer.ofMatrix(graph, verdict) : LeanAnswer.ofEdges(graph, verdict);
  }
}
