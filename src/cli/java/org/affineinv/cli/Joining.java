package org.affineinv.cli;

import java.io.IOException;
import java.util.List;
import java.util.stream.Collectors;
import org.affineinv.ExtendedPermutation;
import org.affineinv.Join;
import org.affineinv.Side;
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
    operands.answerEach(invocation, true, windows -> {
      long[] shifts = windows.stream().mapToLong(ExtendedPermutation::shift).distinct().toArray();
      if (shifts.length > 1) {
        return answer(invocation, "shifts", shifts, "The windows have different shifts, so none is above them all.");
      }
      Join join = ExtendedPermutation.join(windows, side);
      if (join instanceof Join.Unbounded none) {
        return answer(invocation, "cycle", none.cycle().stream().mapToLong(Integer::longValue).toArray(), explain(none.cycle()));
      }
      ExtendedPermutation least = new ExtendedPermutation(shifts[0], ((Join.Exists) join).permutation());
      return answer(invocation, "window", least.window(), least.toString());
    });
  }

  private int answer(Invocation invocation, String key, long[] numbers, String words) {
    boolean exists = key.equals("window");
    if (operands.isJson()) {
      Json.array(numbers, invocation.out().text().append("{\"exists\":" + exists + ",\"" + key + "\":"));
    }
    invocation.out().line(operands.isJson() ? "}" : (exists ? "yes: " : "no: ") + words);
    return exists ? Invocation.YES : Invocation.NO;
  }

  private String explain(List<Integer> cycle) {
    return "Each step of " + cycle.stream().map(vertex -> vertex + " -> ").collect(Collectors.joining()) + cycle.get(0)
        + " has positive weight in the graph of one of the " + (side == Side.LEFT ? "windows" : "inverses")
        + ". An upper bound would need them all, but an inversion graph has no cycle.";
  }
}
