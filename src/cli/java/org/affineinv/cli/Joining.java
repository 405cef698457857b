package org.affineinv.cli;

import java.io.IOException;
import java.util.List;
import java.util.stream.Collectors;
import org.affineinv.Join;
import org.affineinv.Side;
import org.affineinv.WeakOrder;
import org.affineinv.formats.write.Json;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The join in weak order. */
@Command(name = "join",
    description = "Finds the least upper bound of windows U V ... in weak order, or a cycle that forbids one.",
    footer = Help.EXAMPLE + "join 2,1,3 1,3,2%n  yes: (3, 2, 1)" + Help.DIRECTION)
final class Joining implements Job {
  @Mixin
  private WindowsArgument operands = new WindowsArgument();

  @Option(names = "--side", paramLabel = "left|right", description = Help.SIDE)
  private Side side = Side.LEFT;

  @Override
  public void run(Invocation invocation) throws IOException {
    operands.answerEach(invocation, windows -> {
      Join join = WeakOrder.join(windows, side);
      if (operands.isJson()) {
        Json.answer(join, invocation.out().text());
        invocation.out().line("");
      } else {
        invocation.out().line(join instanceof Join.Exists yes ? "yes: " + yes.permutation()
            : "no: " + explain(((Join.Unbounded) join).cycle()));
      }
      return join instanceof Join.Exists ? Invocation.YES : Invocation.NO;
    });
  }

  private String explain(List<Integer> cycle) {
    return "Each step of " + cycle.stream().map(vertex -> vertex + " -> ").collect(Collectors.joining()) + cycle.get(0)
        + " has positive weight in the graph of one of the " + (side == Side.LEFT ? "windows" : "inverses")
        + ". An upper bound would need them all, but an inversion graph has no cycle.";
  }
}
