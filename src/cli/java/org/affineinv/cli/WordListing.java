package org.affineinv.cli;

import java.io.IOException;
import org.affineinv.AffinePermutation;
import org.affineinv.CommutationClass;
import org.affineinv.ReducedWords;
import org.affineinv.formats.draw.HasseLayout;
import org.affineinv.formats.read.InputException;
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

  @Option(names = "--ranks", description = "With --classes, print only how many have each rank, from 0 up.")
  private boolean ranks;

  @Option(names = "--reversals", description = "With --classes, give each its reversal set.")
  private boolean reversals;

  @Mixin
  private DrawArguments draw = new DrawArguments();

  @Mixin
  private Windows shift = new Windows();

  @Override
  public void run(Invocation invocation) throws IOException {
    rows.check(window.isBatch(), ranks);
    Drawing drawing = draw.drawing(window.isBatch(), window.words()).orElse(null);
    if (!classes && (ranks || reversals || drawing != null)) {
      throw new InputException("--ranks, --reversals and --draw are about commutation classes, so they need --classes");
    }
    if (reversals && (ranks || rows.isCount())) {
      throw new InputException("--reversals cannot go with --ranks or --count");
    }
    window.answer(invocation, input -> {
      AffinePermutation w = shift.ordinary(input);
      if (drawing != null) {
        drawing.write(HasseLayout.ofClasses(w));
      }
      if (ranks) {
        Rows.printRanks(invocation, () -> ReducedWords.classRanks(w));
      } else if (reversals) {
        Rows.list(invocation, "classes", rows.limited(ReducedWords.classes(w)).map(word -> CommutationClass.of(w.n(), word)),
            ClassShow::reversals);
      } else if (classes) {
        rows.print(invocation, "classes", () -> ReducedWords.countClasses(w), () -> ReducedWords.classes(w).map(Rows::of));
      } else {
        rows.print(invocation, "words", () -> ReducedWords.count(w), () -> ReducedWords.stream(w).map(Rows::of));
      }
    });
  }
}
