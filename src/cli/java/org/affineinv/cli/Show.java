package org.affineinv.cli;

import java.io.IOException;
import org.affineinv.AffinePermutation;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** From a window to everything else. */
@Command(name = "show", description = "Describes the affine permutation with this window.",
    footer = Help.EXAMPLE + "show 4,5,-1,2 --as edges --json%n  [[1,2,0],[3,1,2],[3,2,2],[3,4,0],[4,1,1],[4,2,1]]"
        + Help.DIRECTION)
final class Show implements Job {
  @Mixin
  private NumbersArgument window = new NumbersArgument();

  @Option(names = "--as", paramLabel = "VIEW", description = "One of matrix, shifted, signed, edges, pairs, length, code, "
      + "word, inverse, window, order, residues, levels, descents, left-descents, covers, upper-covers, grassmannian, core, "
      + "partition, fully-commutative, dot, tikz, svg, and for n = 3 alcoves. Without it, a summary.")
  private Views.@Nullable View view;

  @Option(names = "--induced", split = ",", paramLabel = "VERTEX", description = "First restrict to these vertices.")
  private int @Nullable [] induced;

  @Option(names = "--path", split = ",", paramLabel = "VERTEX", description = "Show the slack of this path.")
  private int @Nullable [] path;

  @Option(names = "--normalize", description = Help.NORMALIZE)
  private boolean normalize;

  @Override
  public void run(Invocation invocation) throws IOException {
    if (path != null && view != null) {
      throw new IllegalArgumentException("give --as or --path, not both");
    }
    Views views = new Views(invocation.out(), window.isJson(), window.isBatch());
    window.answer(invocation, input -> {
      AffinePermutation whole = input.window(entries -> Windows.of(entries, normalize));
      AffinePermutation w = induced == null ? whole : whole.induced(induced);
      if (path != null) {
        invocation.out().line(w.pathSlack(path));
      } else if (view == null) {
        views.printSummary(w);
      } else {
        views.print(view, w);
      }
    });
  }
}
