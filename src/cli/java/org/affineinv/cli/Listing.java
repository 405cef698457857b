package org.affineinv.cli;

import java.util.Objects;
import java.util.stream.Stream;
import org.affineinv.AffinePermutation;
import org.affineinv.AffineSymmetricGroup;
import org.affineinv.ShiArrangement;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Streams windows. */
@Command(name = "list", description = "Lists windows by length, by largest weight or by Shi region, one JSON array a line.",
    footer = Help.EXAMPLE + "list -n 4 --max-weight 3 --count%n  1009" + Help.DIRECTION)
final class Listing implements Job {
  @Option(names = "-n", required = true, paramLabel = "N", description = "The length of the windows.")
  private int n;

  @Option(names = "--length", paramLabel = "L", description = "Those with exactly L inversions.")
  private @Nullable Long length;

  @Option(names = "--max-weight", paramLabel = "M", description = "Those whose graph has no weight over M.")
  private @Nullable Long maxWeight;

  @Option(names = "--shi", paramLabel = "M", description = "The shortest of each region of the M-Shi arrangement.")
  private @Nullable Long shi;

  @Option(names = "--dominant", description = "With --shi, only the regions with no negative signed weight.")
  private boolean dominant;

  @Mixin
  private Rows rows = new Rows();

  @Option(names = "--json", description = "Changes nothing, since the answer is JSON already.")
  private boolean json;

  @Override
  public void run(Invocation invocation) {
    if (Stream.of(length, maxWeight, shi).filter(Objects::nonNull).count() != 1) {
      throw new IllegalArgumentException("give one of --length, --max-weight and --shi");
    }
    if (dominant && shi == null) {
      throw new IllegalArgumentException("--dominant applies only to --shi");
    }
    rows.check(false);
    if (shi != null) {
      ShiArrangement walls = new ShiArrangement(n, shi);
      rows.print(invocation, "regions", dominant ? walls::countDominantRegions : walls::countRegions,
          () -> (dominant ? walls.dominantRegions() : walls.regions()).map(AffinePermutation::window));
      return;
    }
    AffineSymmetricGroup group = new AffineSymmetricGroup(n);
    rows.print(invocation, "windows", () -> length == null ? group.countUpToWeight(maxWeight) : group.countOfLength(length),
        () -> (length == null ? group.upToWeight(maxWeight) : group.ofLength(length)).map(AffinePermutation::window));
  }
}
