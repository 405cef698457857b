package org.affineinv.cli;

import java.io.IOException;
import org.affineinv.ExtendedPermutation;
import org.affineinv.Side;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The meet in weak order. */
@Command(name = "meet", description = "Finds the greatest lower bound of windows U V ... in weak order.",
    footer = Help.EXAMPLE + "meet 3,2,1 2,3,1%n  (2, 3, 1)" + Help.DIRECTION)
final class Meet implements Job {
  @Mixin
  private WindowsArgument operands = new WindowsArgument();

  @Option(names = "--side", paramLabel = "left|right", description = Help.SIDE)
  private Side side = Side.LEFT;

  @Override
  public void run(Invocation invocation) throws IOException {
    operands.printEach(invocation, windows -> ExtendedPermutation.meet(windows, side));
  }
}
