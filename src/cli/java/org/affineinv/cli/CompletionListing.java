package org.affineinv.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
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
  private record Bound(int a, int b, long k) {
    static Bound of(String text) {
      if (!text.matches("\\d{1,9},\\d{1,9},-?\\d{1,18}")) {
        throw new InputException("a bound is two vertices and a signed weight, as in 1,2,-3, and not " + text);
      }
      String[] parts = text.split(",");
      return new Bound(Integer.parseInt(parts[0]), Integer.parseInt(parts[1]), Long.parseLong(parts[2]));
    }
  }

  @Parameters(arity = "0..1", paramLabel = "FILE", description = GraphArguments.FILE)
  private @Nullable String file;

  @Mixin
  private GraphArguments graph = new GraphArguments();

  @Option(names = "--max-weight", paramLabel = "M", description = "Only those whose graph has no weight over M.")
  private @Nullable Long maxWeight;

  @Option(names = "--at-least", paramLabel = "A,B,K", description = "Only those with t(A, B) - t(B, A) >= K. It may be repeated.")
  private List<String> atLeast = new ArrayList<>();

  @Option(names = "--at-most", paramLabel = "A,B,K", description = "Only those with t(A, B) - t(B, A) <= K. It may be repeated.")
  private List<String> atMost = new ArrayList<>();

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
      for (String bound : atLeast) {
        Bound least = Bound.of(bound);
        given = given.atLeast(least.a, least.b, least.k);
      }
      for (String bound : atMost) {
        Bound most = Bound.of(bound);
        given = given.atMost(most.a, most.b, most.k);
      }
      if (maxWeight == null && !given.isFinite()) {
        throw new InputException("there are infinitely many completions, since the edges do not connect all the vertices;"
            + " give more edges, or bound the other weights with --max-weight, or with --at-least and --at-most");
      }
      WeightBounds bounds = maxWeight == null ? given : given.upToWeight(maxWeight);
      rows.print(invocation, "windows", bounds::count, () -> bounds.stream().map(AffinePermutation::window));
      return Invocation.YES;
    });
  }
}
