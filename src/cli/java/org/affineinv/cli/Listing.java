package org.affineinv.cli;

import org.affineinv.AffineSymmetricGroup;
import org.affineinv.formats.write.Json;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Streams windows. */
@Command(name = "list", description = "Lists windows by length or by largest weight, one JSON array a line.",
    footer = Help.EXAMPLE + "list -n 4 --max-weight 3 --count%n  1009" + Help.DIRECTION)
final class Listing implements Main.Job {
  @Option(names = "-n", required = true, paramLabel = "N", description = "The length of the windows.")
  private int n;

  @Option(names = "--length", paramLabel = "L", description = "Those with exactly L inversions.")
  private @Nullable Long length;

  @Option(names = "--max-weight", paramLabel = "M", description = "Those whose graph has no weight over M.")
  private @Nullable Long maxWeight;

  @Option(names = "--count", description = "Print only how many there are.")
  private boolean count;

  @Override
  public void run(Invocation invocation) {
    if ((length == null) == (maxWeight == null)) {
      throw new IllegalArgumentException("give one of --length and --max-weight");
    }
    AffineSymmetricGroup group = new AffineSymmetricGroup(n);
    if (count) {
      invocation.out().line(length == null ? group.countUpToWeight(maxWeight) : group.countOfLength(length));
      return;
    }
    try (Progress progress = new Progress(invocation.err(), "windows")) {
      (length == null ? group.upToWeight(maxWeight) : group.ofLength(length)).forEach(w -> {
        Json.array(w.window(), invocation.out().text());
        invocation.out().line("");
        progress.step();
      });
    }
  }
}
