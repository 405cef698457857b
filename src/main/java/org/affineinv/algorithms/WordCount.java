package org.affineinv.algorithms;

import java.math.BigInteger;
import java.util.Arrays;

/**
 * Counts what {@link WordSearch} lists, one letter at a time. Prefixes are counted together if they leave the same
 * element to be spelt, and bar the same descents of it.
 */
public final class WordCount {
  private final boolean classes;
  private final Packing packing;
  private final int[] descents;

  private WordCount(long[] inverse, boolean classes) {
    this.classes = classes;
    packing = new Packing(inverse);
    descents = new int[inverse.length];
  }

  /** The reduced words of a window of this length, or only the least one of each commutation class. */
  public static BigInteger of(long[] window, int length, boolean classes) {
    long[] inverse = Products.inverse(window);
    WordCount count = new WordCount(inverse, classes);
    // A key is the inverse of what is left to be spelt, with a flag on each barred letter.
    int key = count.packing.longs();
    long[] first = Arrays.copyOf(count.packing.pack(inverse), key + 1);
    first[key] = 1;
    Tally layer = new Tally(key, 1);
    layer.add(first);
    for (int letters = 0; letters < length; letters++) {
      Tally next = layer.successor();
      for (int index = 0; index < layer.size(); index++) {
        count.extend(layer.row(index), next);
      }
      layer = next;
    }
    return layer.count(0);
  }

  private void extend(long[] row, Tally next) {
    long[] rest = packing.unpack(row);
    int n = rest.length;
    int found = 0;
    for (int i = 0; i < n; i++) {
      descents[found] = i;
      // The free descents, found without a branch, which would be guessed wrong half the time.
      found += (int) (-Words.fall(rest, i) >>> 63 & ~packing.flag(row, i));
    }
    for (int d = 0; d < found; d++) {
      int letter = descents[d];
      int before = Words.before(letter, n);
      long[] after = row.clone();
      packing.move(after, letter, Words.fall(rest, letter));
      packing.move(after, before, -Words.fall(rest, letter));
      // A letter frees its neighbours, and bars the smaller descents that it commutes with.
      packing.setFlag(after, before, false);
      packing.setFlag(after, letter == n - 1 ? 0 : letter + 1, false);
      next.add(after);
      packing.setFlag(row, letter, classes);
    }
  }
}
