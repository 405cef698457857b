package org.affineinv.cli;

import java.io.IOException;
import org.affineinv.AffinePermutation;
import org.affineinv.HigherInversions;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The k-inversions. */
@Command(name = "inversions", description = "Lists the places x1 < ... < xK, with x1 in 1..n, at which a window decreases.",
    footer = Help.EXAMPLE + "inversions 4,9,-5,2 -k 4%n  [2,5,8,11]" + Help.DIRECTION)
final class InversionListing implements Job {
  @Option(names = "-k", paramLabel = "K", description = "The number of places; 2 by default.")
  private int k = 2;

  @Mixin
  private NumbersArgument window = new NumbersArgument();

  @Mixin
  private Windows shift = new Windows();

  @Mixin
  private Rows rows = new Rows();

  @Override
  public void run(Invocation invocation) throws IOException {
    rows.check(window.isBatch());
    window.answer(invocation, input -> {
      AffinePermutation w = shift.ordinary(input);
      rows.print(invocation, "inversions", () -> HigherInversions.count(w, k), () -> HigherInversions.stream(w, k));
    });
  }
}
