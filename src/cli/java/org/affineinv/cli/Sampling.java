package org.affineinv.cli;

import java.util.SplittableRandom;
import org.affineinv.AffinePermutation;
import org.affineinv.AffineSymmetricGroup;
import org.affineinv.formats.read.InputException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Random windows. */
@Command(name = "random", description = "Draws windows of a given length, each as likely as any other, one JSON array a line.",
    footer = Help.EXAMPLE + "random -n 4 --length 20 --seed 1%n  [-6,-9,13,12]" + Help.DIRECTION)
final class Sampling implements Job {
  @Option(names = "-n", required = true, paramLabel = "N", description = "The number of entries of a window.")
  private int n;

  @Option(names = "--length", required = true, paramLabel = "L", description = "The number of inversions.")
  private long length;

  @Option(names = "--samples", paramLabel = "K", description = "How many to draw, independently; 1 by default.")
  private long samples = 1;

  @Option(names = "--seed", paramLabel = "S", description = "One seed gives one output. Without it, each run differs.")
  private @Nullable Long seed;

  @Option(names = "--json", description = "Changes nothing, since the answer is JSON already.")
  private boolean json;

  @Override
  public void run(Invocation invocation) {
    if (samples < 0) {
      throw new InputException("--samples must not be negative");
    }
    Rows.list(invocation, "windows", new AffineSymmetricGroup(n)
        .randomOfLength(length, seed == null ? new SplittableRandom().nextLong() : seed)
        .limit(samples).map(AffinePermutation::window));
  }
}
