package org.affineinv.cli;

import java.io.IOException;
import org.affineinv.Edge;
import org.affineinv.WeightedDigraph;
import org.affineinv.formats.read.Input;
import org.affineinv.formats.read.InputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** Shows what the reader understood, so that nobody has to trust it. */
@Command(name = "read", description = "Prints what was understood of the input, in a form that check --strict reads alike.",
    footer = Help.EXAMPLE + "read edges -e '{2: {1: 5}}'%n  2 -> 1: 5" + Help.DIRECTION)
final class Read implements Job {
  @Mixin
  private InputArguments source = new InputArguments();

  @Override
  public void run(Invocation invocation) throws IOException {
    new Answering(false, false, source.isStrict(), false).run(invocation, source.open(invocation), input -> {
      switch (source.form()) {
        case MATRIX -> matrix(input.matrix(source.options()), invocation.out());
        case EDGES -> edges(input.listedEdges(source.options()), invocation.out());
        default -> pairs(input.pairs(source.options().n()), invocation.out());
      }
      return Invocation.YES;
    });
  }

  private static void matrix(WeightedDigraph graph, Output out) {
    if (graph.edges().anyMatch(edge -> edge.weight() == 0
        && (edge.from() >= edge.to() || graph.hasEdge(edge.to(), edge.from())))) {
      throw new InputException("this graph has an edge of weight 0 that no matrix can show; use read edges");
    }
    int width = Long.toString(graph.edges().mapToLong(Edge::weight).max().orElse(0)).length();
    for (int a = 1; a <= graph.n(); a++) {
      for (int b = 1; b <= graph.n(); b++) {
        String entry = Long.toString(graph.weight(a, b));
        out.text().append(b == 1 ? '[' : ' ').append(" ".repeat(width - entry.length())).append(entry);
      }
      out.line("]");
    }
  }

  /** The last line gives n if the edges do not show it. */
  private static void edges(Input.Listed listed, Output out) {
    WeightedDigraph graph = WeightedDigraph.ofEdges(listed.n(), listed.edges());
    graph.edges().forEach(edge -> out.line(edge.from() + " -> " + edge.to() + ": " + edge.weight()));
    int largest = graph.edges().mapToInt(edge -> Math.max(edge.from(), edge.to())).max().orElse(0);
    if (largest < graph.n()) {
      out.line((largest == 0 ? "[]\n" : "") + "n = " + graph.n());
    }
  }

  private void pairs(Input.Pairs pairs, Output out) {
    // What check would refuse is refused here too.
    pairs.set();
    for (int i = 0; i < pairs.xs().length; i++) {
      out.line("(" + pairs.xs()[i] + ", " + pairs.ys()[i] + ")");
    }
    if (pairs.xs().length == 0) {
      out.line("[]");
    }
    if (source.options().n() == 0) {
      out.line("n = " + pairs.n());
    }
  }
}
