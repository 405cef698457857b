package org.affineinv.cli;

import org.affineinv.AffinePermutation;

/** Makes a permutation of the numbers that were read. */
final class Windows {
  private Windows() {}

  /** A window that is only shifted is refused with the option that would take it. */
  static AffinePermutation of(long[] entries, boolean normalize) {
    AffinePermutation shifted = AffinePermutation.ofShifted(entries);
    try {
      return normalize ? shifted : AffinePermutation.of(entries);
    } catch (IllegalArgumentException wrongSum) {
      throw new IllegalArgumentException(wrongSum.getMessage() + "; --normalize subtracts that", wrongSum);
    }
  }
}
