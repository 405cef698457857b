package org.affineinv.cli;

import java.io.IOException;
import java.util.Arrays;
import org.affineinv.AffinePermutation;
import org.affineinv.ReducedWords;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Reduced words and commutation classes. */
@Command(name = "words", description = "Lists the reduced words of a window, one JSON array a line.",
    footer = Help.EXAMPLE + "words 4,3,2,1 --classes --count%n  8" + Help.DIRECTION)
final class WordListing implements Job {
  @Mixin
  private NumbersArgument window = new NumbersArgument();

  @Option(names = "--classes", description = "Only the least word of each commutation class.")
  private boolean classes;

  @Mixin
  private Rows rows = new Rows();

  @Option(names = "--normalize", description = Help.NORMALIZE)
  private boolean normalize;

  @Override
  public void run(Invocation invocation) throws IOException {
    rows.check(window.isBatch());
    window.answer(invocation, input -> {
      AffinePermutation w = input.window(entries -> Windows.of(entries, normalize));
      rows.print(invocation, classes ? "classes" : "words", () -> classes ? ReducedWords.countClasses(w) : ReducedWords.count(w),
          () -> (classes ? ReducedWords.classes(w) : ReducedWords.stream(w))
              .map(word -> Arrays.stream(word).asLongStream().toArray()));
    });
  }
}
