package org.affineinv.cli;

import java.io.IOException;
import java.nio.file.Path;
import org.affineinv.Completion;
import org.affineinv.PartialGraphs;
import org.affineinv.Verdict;
import org.affineinv.WeightedDigraph;
import org.affineinv.formats.draw.Figure;
import org.affineinv.formats.draw.Latex;
import org.affineinv.formats.read.InputException;
import org.affineinv.formats.write.Json;
import org.affineinv.formats.write.Utf8;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The main job. */
@Command(name = "check", description = "Answers yes with the window, or no with a certificate.",
    footer = Help.EXAMPLE + "check edges -e '3 1 2; 3 2 2; 4 1 1; 4 2 1'%n  yes: (4, 5, -1, 2)"
        + "%n  affinv check edges --partial -e '1 2 1; 2 3 1'%n  yes: (-2, 2, 6)" + Help.DIRECTION)
final class Check implements Main.Job {
  /** The tests on offer. */
  enum Method { LINEAR, TRIANGLES, PAPI, DIRECT }

  @Mixin
  private InputArguments source = new InputArguments();

  @Option(names = "--json", description = "Answer in JSON.")
  private boolean json;

  @Option(names = "--latex", description = "Answer in sentences of LaTeX.")
  private boolean latex;

  @Option(names = "--batch", description = "Read one input a line, and answer each on a line.")
  private boolean batch;

  @Option(names = "--method", paramLabel = "linear|triangles|papi|direct", description = "The test; linear by default.")
  private Method method = Method.LINEAR;

  @Option(names = "--draw", paramLabel = "OUT",
      description = "Draw the input, with any failure in red, as .svg, .dot, .tikz or .tex.")
  private @Nullable Path draw;

  @Option(names = "--force", description = "Let --draw replace a file that is not one of its own pictures.")
  private boolean force;

  /**
   * The command check matrix [FILE] [--json] [--batch], or null for any other. Starting picocli takes a quarter as long
   * as a batch of 300,000 graphs, so this one is known without it.
   */
  static @Nullable Check ofPlain(String[] args) {
    if (args.length < 2 || !args[0].equals("check") || !args[1].equals("matrix")) {
      return null;
    }
    Check check = new Check();
    String file = null;
    for (int i = 2; i < args.length; i++) {
      if (args[i].equals("--json") && !check.json) {
        check.json = true;
      } else if (args[i].equals("--batch") && !check.batch) {
        check.batch = true;
      } else if (file == null && (args[i].equals("-") || !args[i].startsWith("-"))) {
        file = args[i];
      } else {
        return null;
      }
    }
    check.source = InputArguments.ofMatrix(file);
    return check;
  }

  @Override
  public void run(Invocation invocation) throws IOException {
    checkDrawing(draw, batch, force);
    if (json && latex) {
      throw new InputException("give --json or --latex, not both");
    }
    if (source.isPartial() && method != Method.LINEAR) {
      throw new InputException("--method chooses a test of whole graphs, so it cannot go with --partial");
    }
    Drawing drawing = draw == null ? null : new Drawing(draw, source.file(), force);
    invocation.answer(source.open(invocation), new Invocation.Mode(batch, json, source.isStrict(), draw == null), input -> {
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

  static void checkDrawing(@Nullable Path draw, boolean batch, boolean force) {
    if (draw != null && batch) {
      throw new InputException("--draw makes one picture, so it cannot go with --batch");
    }
    if (draw == null && force) {
      throw new InputException("--force applies only to --draw");
    }
  }

  private int answerPartial(WeightedDigraph graph, @Nullable Drawing drawing, Output out) {
    Completion answer = PartialGraphs.complete(graph);
    if (drawing != null) {
      drawing.write(Figure.of(graph, answer));
    }
    if (json) {
      Json.answer(answer, graph, out.text());
      out.line("");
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

  private void print(GraphOrSet subject, Verdict verdict, Utf8 out) {
    if (json) {
      Json.answer(verdict, subject.n(), out);
    } else if (latex) {
      out.append(subject instanceof GraphOrSet.OfPairs set ? Latex.of(verdict, set.value()) : Latex.of(verdict));
    } else if (verdict instanceof Verdict.Realizable yes) {
      out.append("yes: ").append(yes.permutation().toString());
    } else {
      out.append("no: ").append(subject.explain(((Verdict.NotRealizable) verdict).certificate()));
    }
    out.append('\n');
  }
}
