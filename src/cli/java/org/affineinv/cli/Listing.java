package org.affineinv.cli;

import org.affineinv.AffinePermutation;
import org.affineinv.AffineSymmetricGroup;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Streams windows. */
@Command(name = "list", description = "Lists windows by length or by largest weight, one JSON array a line.",
    footer = Help.EXAMPLE + "list -n 4 --max-weight 3 --count%n  1009" + Help.DIRECTION)
final class Listing implements Job {
  @Option(names = "-n", required = true, paramLabel = "N", description = "The length of the windows.")
  private int n;

  @Option(names = "--length", paramLabel = "L", description = "Those with exactly L inversions.")
  private @Nullable Long length;

  @Option(names = "--max-weight", paramLabel = "M", description = "Those whose graph has no weight over M.")
  private @Nullable Long maxWeight;

  @Mixin
  private Rows rows = new Rows();

  @Option(names = "--json", description = "Changes nothing, since the answer is JSON already.")
  private boolean json;

  @Override
  public void run(Invocation invocation) {
    if ((length == null) == (maxWeight == null)) {
      throw new IllegalArgumentException("give one of --length and --max-weight");
    }
    rows.check(false);
    AffineSymmetricGroup group = new AffineSymmetricGroup(n);
    rows.print(invocation, "windows", () -> length == null ? group.countUpToWeight(maxWeight) : group.countOfLength(length),
        () -> (length == null ? group.upToWeight(maxWeight) : group.ofLength(length)).map(AffinePermutation::window));
  }
}
