package org.affineinv.cli;

import java.io.IOException;
import org.affineinv.AffinePermutation;
import org.affineinv.WeightBounds;
import org.affineinv.formats.read.InputException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** All the answers to check edges --partial. */
@Command(name = "completions", description = "Lists every window whose graph has the given edges, one JSON array a line.",
    footer = Help.EXAMPLE + "completions -e '1 2 1; 2 3 1'%n  [-2,2,6]%n  [-3,2,7]" + Help.DIRECTION)
final class CompletionListing implements Job {
  @Parameters(arity = "0..1", paramLabel = "FILE", description = GraphArguments.FILE)
  private @Nullable String file;

  @Mixin
  private GraphArguments graph = new GraphArguments();

  @Option(names = "--max-weight", paramLabel = "M", description = "Only those whose graph has no weight over M.")
  private @Nullable Long maxWeight;

  @Mixin
  private Rows rows = new Rows();

  @Option(names = "--json", description = "With --batch, give errors in JSON too.")
  private boolean json;

  @Option(names = "--batch", description = "With --count, read one input a line, and answer each on a line.")
  private boolean batch;

  @Override
  public void run(Invocation invocation) throws IOException {
    rows.check(batch);
    new Answering(batch, json, graph.isStrict(), true).run(invocation, graph.open(file, invocation), input -> {
      WeightBounds given = WeightBounds.of(input.edges(graph.options(false, true)));
      if (maxWeight == null && !given.isFinite()) {
        throw new InputException("there are infinitely many completions, since the edges do not connect all the vertices;"
            + " give more edges, or bound the other weights with --max-weight");
      }
      WeightBounds bounds = maxWeight == null ? given : given.upToWeight(maxWeight);
      rows.print(invocation, "windows", bounds::count, () -> bounds.stream().map(AffinePermutation::window));
      return Invocation.YES;
    });
  }
}
