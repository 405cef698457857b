package org.affineinv.cli;

import java.io.IOException;
import java.util.List;
import org.affineinv.AffinePermutation;
import org.affineinv.ExtendedPermutation;
import org.affineinv.ShiArrangement;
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
      + "partition, fully-commutative, shi-minimal, dot, tikz, svg, and for n = 3 alcoves. Without it, a summary.")
  private Views.@Nullable View view;

  @Option(names = "--induced", split = ",", paramLabel = "VERTEX", description = "First restrict to these vertices.")
  private int @Nullable [] induced;

  @Option(names = "--path", split = ",", paramLabel = "VERTEX", description = "Show the slack of this path.")
  private int @Nullable [] path;

  @Option(names = "--shi", paramLabel = "M", description = "For shi-minimal: the M-Shi arrangement; 1 by default.")
  private @Nullable Long shi;

  @Mixin
  private Windows shift = new Windows();

  @Override
  public void run(Invocation invocation) throws IOException {
    if (path != null && view != null) {
      throw new IllegalArgumentException("give --as or --path, not both");
    }
    if (shi != null && view != Views.View.SHI_MINIMAL) {
      throw new IllegalArgumentException("--shi applies only to --as shi-minimal");
    }
    boolean shiftMatters = induced == null && path == null && (view == null || view.dependsOnShift());
    Views views = new Views(invocation.out(), window.isJson(), window.isBatch());
    window.answer(invocation, input -> {
      ExtendedPermutation whole = shift.settle(List.of(input.window(shift::of)), shiftMatters).get(0);
      ExtendedPermutation f = induced == null ? whole : new ExtendedPermutation(0, whole.ordinary().induced(induced));
      AffinePermutation w = f.ordinary();
      if (path != null) {
        invocation.out().line(w.pathSlack(path));
      } else if (view == null) {
        views.printSummary(f, shift.isExtended());
      } else if (view == Views.View.SHI_MINIMAL) {
        views.print(view, new ExtendedPermutation(f.shift(), new ShiArrangement(w.n(), shi == null ? 1 : shi).shortest(w)));
      } else {
        views.print(view, f);
      }
    });
  }
}
