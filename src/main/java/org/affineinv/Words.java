package org.affineinv;

import java.math.BigInteger;
import java.util.TreeSet;

/** Between windows and words in the generators s_0, ..., s_(n-1). */
final class Words {
  static final int MAX_LENGTH = 100_000_000;

  private Words() {}

  static boolean isDescent(long[] w, int i) {
    return (i == 0 ? w[w.length - 1] - w.length : w[i - 1]) > w[i];
  }

  /** Multiplies by s_i on the right, which swaps w(i) and w(i + 1). */
  static void swap(long[] w, int i) {
    int left = Math.floorMod(i - 1, w.length);
    int wrap = i == 0 ? w.length : 0;
    long moved = w[left] - wrap;
    w[left] = w[i] + wrap;
    w[i] = moved;
  }

  /** Takes off right descents, going round 0, 1, ..., n - 1 again and again. This is also SageMath's word. */
  static int[] reduced(AffinePermutation permutation) {
    BigInteger length = permutation.length();
    if (length.compareTo(BigInteger.valueOf(MAX_LENGTH)) > 0) {
      throw new LimitExceededException("a reduced word of " + length + " letters is over the limit of " + MAX_LENGTH);
    }
    long[] w = permutation.window();
    TreeSet<Integer> descents = new TreeSet<>(permutation.descents(Side.RIGHT));
    int[] word = new int[length.intValue()];
    int letter = -1;
    for (int at = word.length - 1; at >= 0; at--) {
      Integer next = descents.higher(letter);
      letter = next == null ? descents.first() : next;
      word[at] = letter;
      swap(w, letter);
      descents.remove(letter);
      // Only the two positions beside a swap can change.
      for (int beside : new int[] {Math.floorMod(letter - 1, w.length), (letter + 1) % w.length}) {
        if (isDescent(w, beside)) {
          descents.add(beside);
        } else {
          descents.remove(beside);
        }
      }
    }
    return word;
  }
}
