package org.affineinv.cli;

import java.io.IOException;
import java.util.Iterator;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.affineinv.PairRepair;
import org.affineinv.Repair;
import org.affineinv.formats.write.Repairs;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** After a no, the nearest yes. */
@Command(name = "repair", description = "Finds the fewest edges to change, or pairs to add or remove, so that check says yes.",
    footer = Help.EXAMPLE + "repair edges -e '3 4 1; 4 1 1; 1 2 1; 3 1 3; 4 2 2; 3 2 6'%n  1 change gives (4, 9, -5, 2)"
        + "%n  3 -> 2: 6 becomes 3 -> 2: 4" + Help.DIRECTION)
final class Repairing implements Job {
  @Mixin
  private FormArguments source = new FormArguments();

  @Option(names = "--max-changes", paramLabel = "C", description = "Give up, with exit code 1, beyond C changes; 3 by default.")
  private int maxChanges = 3;

  @Option(names = "--all", description = "List every repair with the fewest changes, one a line.")
  private boolean all;

  @Option(names = "--json", description = "Answer in JSON.")
  private boolean json;

  @Override
  public void run(Invocation invocation) throws IOException {
    new Answering(false, json, source.isStrict(), false).run(invocation, source.open(invocation), input -> {
      GraphOrSet subject = source.read(input);
      Iterator<Repairs.Told> repairs = (subject instanceof GraphOrSet.OfPairs set
          ? PairRepair.all(set.value(), maxChanges).map(Repairs::told)
          : Repair.all(subject.graph().orElseThrow(), maxChanges).map(Repairs::told)).iterator();
      if (!repairs.hasNext()) {
        invocation.out().line(json ? Repairs.jsonOfNone(maxChanges) : Repairs.textOfNone(maxChanges));
        return Invocation.NO;
      }
      Stream<Repairs.Told> found = StreamSupport.stream(Spliterators.spliteratorUnknownSize(repairs, Spliterator.ORDERED), false);
      if (all) {
        Rows.list(invocation, "repairs", found, (repair, out) -> out.text().append(json ? repair.json() : repair.line()));
      } else {
        invocation.out().line(json ? repairs.next().json() : Repairs.textOf(found.limit(Repairs.HANDFUL + 1).toList()));
      }
      return Invocation.YES;
    });
  }
}
