package org.affineinv.cli;

import java.io.IOException;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.affineinv.AffinePermutation;
import org.affineinv.ExtendedPermutation;
import org.affineinv.Interval;
import org.affineinv.Side;
import org.affineinv.formats.draw.HasseLayout;
import org.affineinv.formats.read.InputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** An interval in one of the three orders. */
@Command(name = "interval", description = "Lists the windows from U up to V, one JSON array a line.",
    footer = Help.EXAMPLE + "interval 1,2,3 3,2,1 --ranks%n  [1,2,2,1]" + Help.DIRECTION)
final class IntervalListing implements Job {
  /** What --order takes. */
  enum Order { BRUHAT, LEFT, RIGHT }

  @Mixin
  private WindowsArgument ends = new WindowsArgument();

  @Option(names = "--order", paramLabel = "bruhat|left|right", description = "Bruhat order, the default, or a weak order.")
  private Order order = Order.BRUHAT;

  @Mixin
  private Rows rows = new Rows();

  @Option(names = "--ranks", description = "Print only how many have each length, from that of U up.")
  private boolean ranks;

  @Mixin
  private DrawArguments draw = new DrawArguments();

  @Override
  public void run(Invocation invocation) throws IOException {
    rows.check(ends.isBatch(), ranks);
    Drawing drawing = draw.drawing(ends.isBatch(), ends.words()).orElse(null);
    ends.answerEach(invocation, drawing != null || !ranks && !rows.isCount(), windows -> {
      Optional<Interval> interval = interval(windows);
      Function<AffinePermutation, ExtendedPermutation> shifted = w -> new ExtendedPermutation(windows.get(0).shift(), w);
      if (drawing != null && interval.flatMap(each -> each.stream().findAny()).isEmpty()) {
        invocation.err().println("affinv: nothing is drawn, since U is not below V in this order, so the interval is empty");
      } else if (drawing != null) {
        drawing.write(HasseLayout.of(interval.orElseThrow(), shifted.andThen(Object::toString)));
      }
      if (ranks) {
        Rows.printRanks(invocation, () -> Arrays.stream(interval.map(Interval::ranks).orElse(new long[0])).boxed().toList());
      } else {
        rows.print(invocation, "windows", () -> interval.map(Interval::count).orElse(BigInteger.ZERO),
            () -> interval.map(Interval::stream).orElseGet(Stream::empty).map(shifted).map(ExtendedPermutation::window));
      }
      return Invocation.YES;
    });
  }

  /** That of the ordinary permutations, or nothing if the shifts differ. */
  private Optional<Interval> interval(List<ExtendedPermutation> windows) {
    if (windows.size() != 2) {
      throw new InputException("interval takes two windows, U and V, not " + windows.size());
    }
    AffinePermutation u = windows.get(0).ordinary();
    AffinePermutation v = windows.get(1).ordinary();
    return Optional.of(order == Order.BRUHAT ? Interval.bruhat(u, v)
        : Interval.weak(u, v, order == Order.LEFT ? Side.LEFT : Side.RIGHT)).filter(interval -> !Windows.differ(windows));
  }
}
