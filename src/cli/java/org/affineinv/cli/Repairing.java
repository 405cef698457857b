package org.affineinv.cli;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.affineinv.Repair;
import org.affineinv.formats.write.Repairs;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** After a no, the nearest yes. */
@Command(name = "repair", description = "Finds the fewest edges to change so that a graph is an inversion graph.",
    footer = Help.EXAMPLE + "repair edges -e '3 4 1; 4 1 1; 1 2 1; 3 1 3; 4 2 2; 3 2 6'%n  1 change gives (4, 9, -5, 2)"
        + "%n  3 -> 2: 6 becomes 3 -> 2: 4" + Help.DIRECTION)
final class Repairing implements Main.Job {
  /** The forms of a graph. */
  enum Form { MATRIX, EDGES }

  @Parameters(index = "0", paramLabel = "matrix|edges", description = "What the input is.")
  private Form form = Form.MATRIX;

  @Parameters(index = "1", arity = "0..1", paramLabel = "FILE", description = GraphArguments.FILE)
  private @Nullable String file;

  @Mixin
  private GraphArguments graph = new GraphArguments();

  @Option(names = "--complete", description = "Edges: a pair with no edge needs a change, and is not an edge of weight 0.")
  private boolean missingIsWrong;

  @Option(names = "--max-changes", paramLabel = "C", description = "Give up, with exit code 1, beyond C changes; 3 by default.")
  private int maxChanges = 3;

  @Option(names = "--json", description = "Answer in JSON.")
  private boolean json;

  @Override
  public void run(Invocation invocation) throws IOException {
    InputArguments source = graph.asForCheck(missingIsWrong ? List.of(form.name(), "--complete") : List.of(form.name()), file);
    invocation.answer(source.open(invocation), new Invocation.Mode(false, json, source.isStrict(), false), input -> {
      Optional<Repair> repair = Repair.of(source.read(input).graph().orElseThrow(), maxChanges);
      invocation.out().line(repair.map(json ? Repairs::json : Repairs::text)
          .orElseGet(() -> json ? Repairs.jsonOfNone(maxChanges) : Repairs.textOfNone(maxChanges)));
      return repair.isPresent() ? Invocation.YES : Invocation.NO;
    });
  }
}
