package org.affineinv.cli;

import java.io.IOException;
import java.util.Optional;
import org.affineinv.Repair;
import org.affineinv.formats.write.Repairs;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** After a no, the nearest yes. */
@Command(name = "repair", description = "Finds the fewest edges to change so that a graph is an inversion graph.",
    footer = Help.EXAMPLE + "repair edges -e '3 4 1; 4 1 1; 1 2 1; 3 1 3; 4 2 2; 3 2 6'%n  1 change gives (4, 9, -5, 2)"
        + "%n  3 -> 2: 6 becomes 3 -> 2: 4" + Help.DIRECTION)
final class Repairing implements Job {
  @Mixin
  private FormArguments source = new FormArguments();

  @Option(names = "--max-changes", paramLabel = "C", description = "Give up, with exit code 1, beyond C changes; 3 by default.")
  private int maxChanges = 3;

  @Option(names = "--json", description = "Answer in JSON.")
  private boolean json;

  @Override
  public void run(Invocation invocation) throws IOException {
    if (source.form() == FormArguments.Form.PAIRS) {
      throw new IllegalArgumentException("repair takes a matrix or edges, and not pairs");
    }
    new Answering(false, json, source.isStrict(), false).run(invocation, source.open(invocation), input -> {
      Optional<Repair> repair = Repair.of(source.read(input).graph().orElseThrow(), maxChanges);
      invocation.out().line(repair.map(json ? Repairs::json : Repairs::text)
          .orElseGet(() -> json ? Repairs.jsonOfNone(maxChanges) : Repairs.textOfNone(maxChanges)));
      return repair.isPresent() ? Invocation.YES : Invocation.NO;
    });
  }
}
