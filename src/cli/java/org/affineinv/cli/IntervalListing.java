package org.affineinv.cli;

import java.io.IOException;
import java.util.List;
import org.affineinv.AffinePermutation;
import org.affineinv.Interval;
import org.affineinv.Side;
import org.affineinv.formats.draw.Figure;
import org.affineinv.formats.read.InputException;
import org.affineinv.formats.write.Json;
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
    if (ranks && !rows.isPlainListing()) {
      throw new InputException("--ranks cannot go with --count or --limit");
    }
    rows.check(ends.isBatch() && !ranks);
    Drawing drawing = draw.drawing(ends.isBatch(), ends.words()).orElse(null);
    ends.answerEach(invocation, windows -> {
      Interval interval = interval(windows);
      if (drawing != null && interval.stream().findAny().isEmpty()) {
        invocation.err().println("affinv: nothing is drawn, since U is not below V in this order, so the interval is empty");
      } else if (drawing != null) {
        drawing.write(Figure.of(interval));
      }
      if (ranks) {
        Json.array(interval.ranks(), invocation.out().text());
        invocation.out().line("");
      } else {
        rows.print(invocation, "windows", interval::count, () -> interval.stream().map(AffinePermutation::window));
      }
      return Invocation.YES;
    });
  }

  private Interval interval(List<AffinePermutation> windows) {
    if (windows.size() != 2) {
      throw new InputException("interval takes two windows, U and V, not " + windows.size());
    }
    return order == Order.BRUHAT ? Interval.bruhat(windows.get(0), windows.get(1))
        : Interval.weak(windows.get(0), windows.get(1), order == Order.LEFT ? Side.LEFT : Side.RIGHT);
  }
}
