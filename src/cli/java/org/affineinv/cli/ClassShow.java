package org.affineinv.cli;

import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.affineinv.CommutationClass;
import org.affineinv.formats.read.Input;
import org.affineinv.formats.read.InputException;
import org.affineinv.formats.write.Json;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** One element of the second higher Bruhat order. */
@Command(name = "class", description = "Describes the commutation class of a reduced word, in JSON.",
    footer = Help.EXAMPLE + "class -n 3 2,1,2%n  {\"word\":[2,1,2],\"window\":[3,2,1],\"rank\":1,\"reversals\":[[1,2,3]],..."
        + Help.DIRECTION)
final class ClassShow implements Job {
  @Mixin
  private NumbersArgument word = new NumbersArgument();

  @Option(names = "-n", required = true, paramLabel = "N", description = "The letters are 0 to N - 1.")
  private int n;

  @Override
  public void run(Invocation invocation) throws IOException {
    if (n < 1) {
      throw new InputException("n must be at least 1, not " + n);
    }
    Output out = invocation.out();
    word.answer(invocation, input -> {
      Input.Numbers read = input.word(n);
      CommutationClass each = CommutationClass.of(n, Decode.letters(read));
      Json.array(Rows.of(each.firstWord()), out.text().append("{\"word\":"));
      Json.array(each.permutation().window(), out.text().append(",\"window\":"));
      out.text().append(",\"rank\":").append(each.rank());
      table(out, "reversals", each.reversals());
      table(out, "lower-covers", words(each.lowerCovers()));
      table(out, "upper-covers", words(each.upperCovers()));
      out.line("}");
    });
  }

  /** The row of words --reversals. */
  static void reversals(CommutationClass each, Output out) {
    Json.array(Rows.of(each.firstWord()), out.text().append("{\"word\":"));
    table(out, "reversals", each.reversals());
    out.text().append('}');
  }

  private static Stream<long[]> words(List<CommutationClass> classes) {
    return classes.stream().map(each -> Rows.of(each.firstWord()));
  }

  private static void table(Output out, String key, Stream<long[]> rows) {
    out.text().append(",\"").append(key).append("\":");
    new Views(out, true, true).table(rows);
  }
}
