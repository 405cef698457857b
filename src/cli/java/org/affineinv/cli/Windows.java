package org.affineinv.cli;

import java.util.List;
import org.affineinv.AffinePermutation;
import org.affineinv.ExtendedPermutation;
import org.affineinv.formats.read.Input;
import org.affineinv.formats.read.InputException;
import picocli.CommandLine.Option;

/** The options that say what a window with another sum than 1 + ... + n stands for. */
final class Windows {
  @Option(names = "--extended", description = "Windows keep their shift, as bounded affine permutations and siteswaps must.")
  private boolean extended;

  @Option(names = "--normalize",
      description = "For windows that count from 0. Any other shift is dropped only if the answer does not depend on it.")
  private boolean normalize;

  boolean isExtended() {
    return extended;
  }

  /** The numbers as they stand. A shift is refused with the options that would take it. */
  ExtendedPermutation of(long[] entries) {
    if (extended && normalize) {
      throw new InputException("give --extended or --normalize, not both");
    }
    ExtendedPermutation f = ExtendedPermutation.of(entries);
    try {
      return extended || normalize || f.shift() == 0 ? f : new ExtendedPermutation(0, AffinePermutation.of(entries));
    } catch (IllegalArgumentException wrongSum) {
      throw new IllegalArgumentException(wrongSum.getMessage() + "; give --extended to keep the shift, as for a bounded affine"
          + " permutation or a siteswap, or --normalize for a window that counts from 0", wrongSum);
    }
  }

  /** For an answer that does not depend on the shift. */
  AffinePermutation ordinary(Input input) {
    return input.window(this::of).ordinary();
  }

  /** The windows of one question, after --normalize if it is given. The answer may or may not depend on a shift that all have. */
  List<ExtendedPermutation> settle(List<ExtendedPermutation> windows, boolean shiftMatters) {
    if (!normalize) {
      return windows;
    }
    for (ExtendedPermutation f : windows) {
      // Adding 1 to places and values alike respects products, inverses and orders.
      if (f.shift() != 0 && f.shift() != -1 && (shiftMatters || differ(windows))) {
        throw new InputException("this answer depends on the shift " + f.shift() + ", which --normalize would lose;"
            + " give --extended to keep it");
      }
    }
    return windows.stream().map(f -> new ExtendedPermutation(0, f.ordinary())).toList();
  }

  static boolean differ(List<ExtendedPermutation> windows) {
    return windows.stream().anyMatch(f -> f.shift() != windows.get(0).shift());
  }
}
