package org.affineinv.cli;

import java.io.IOException;
import org.affineinv.AffinePermutation;
import org.affineinv.ExtendedPermutation;
import org.affineinv.Grassmannian;
import org.affineinv.formats.read.Input;
import org.affineinv.formats.read.InputException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** From another description to the window. For the code, this is Theorem 2.4. */
@Command(name = "decode", description = "Turns weighted in-degrees, a word, a core or a bounded partition into its window.",
    footer = Help.EXAMPLE + "decode 3,3,0,0%n  (4, 5, -1, 2)%n  affinv decode --from word -n 3 1,0%n  (0, 1, 5)" + Help.DIRECTION)
final class Decode implements Job {
  /** What --from takes. */
  enum From { CODE, WORD, CORE, PARTITION }

  @Mixin
  private NumbersArgument numbers = new NumbersArgument();

  @Option(names = "--from", paramLabel = "code|word|core|partition",
      description = "What the numbers are; by default the code, which is the weighted in-degrees.")
  private From from = From.CODE;

  @Option(names = "-n", paramLabel = "N", description = "The length of the window, which only a code tells by itself.")
  private @Nullable Long n;

  @Override
  public void run(Invocation invocation) throws IOException {
    if (n != null && (n < 1 || n > AffinePermutation.MAX_N)) {
      throw new InputException("-n " + n + " is outside the limits 1.." + AffinePermutation.MAX_N);
    }
    Views views = new Views(invocation.out(), numbers.isJson(), true);
    numbers.answer(invocation, input -> views.print(Views.View.WINDOW,
        new ExtendedPermutation(0, decode(input, n == null ? 0 : n.intValue()))));
  }

  private AffinePermutation decode(Input input, int given) {
    return switch (from) {
      case CODE -> input.code(given, AffinePermutation::fromInDegrees);
      case WORD -> {
        Input.Numbers word = input.word(given);
        yield AffinePermutation.fromWord(word.n(), letters(word));
      }
      case CORE -> {
        Input.Numbers core = input.core(given);
        yield Grassmannian.fromCore(core.n(), core.entries());
      }
      case PARTITION -> {
        Input.Numbers partition = input.partition(given);
        yield Grassmannian.fromBoundedPartition(partition.n(), partition.entries());
      }
    };
  }

  static int[] letters(Input.Numbers word) {
    int[] letters = new int[word.entries().length];
    for (int i = 0; i < letters.length; i++) {
      letters[i] = (int) word.entries()[i];
      if (word.entries()[i] == word.n() && word.n() > 1) {
        throw new InputException("there is no generator " + word.n() + " for n = " + word.n() + "; if s_n is meant, write 0");
      }
      if (letters[i] != word.entries()[i]) {
        throw new InputException("letter " + (i + 1) + " is " + word.entries()[i] + ", which is not in 0.." + (word.n() - 1));
      }
    }
    return letters;
  }
}
