package org.affineinv.algorithms;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/**
 * Counts what {@link WordSearch} lists, one letter at a time. Prefixes are counted together if they leave the same
 * element to be spelt, and bar the same descents of it.
 */
public final class WordCount {
  /** What is counted. */
  public enum Of { WORDS, CLASSES, CLASSES_BY_RANK }

  /** What a prefix costs beside its entries. */
  private static final int OVERHEAD = 50;

  private final Of what;
  private final Packing packing;
  private final boolean[] barred;

  private WordCount(long[] inverse, Of what) {
    this.what = what;
    packing = new Packing(inverse);
    barred = new boolean[inverse.length];
  }

  /** For a window of this length, the one count, or that of each rank. */
  public static List<BigInteger> of(long[] window, int length, Of what, Work work) {
    long[] inverse = Products.inverse(window);
    WordCount count = new WordCount(inverse, what);
    // A key is the inverse of what is left to be spelt, with a flag on each barred letter, and perhaps the rank so far.
    int rank = count.packing.longs();
    int key = what == Of.CLASSES_BY_RANK ? rank + 1 : rank;
    long[] first = Arrays.copyOf(count.packing.pack(inverse), key + 1);
    first[key] = 1;
    Tally layer = new Tally(key, 1);
    layer.add(first);
    for (int letters = 0; letters < length; letters++) {
      Tally next = layer.successor();
      for (int index = 0; index < layer.size(); index++) {
        work.spend(window.length + OVERHEAD);
        count.extend(layer.row(index), next);
      }
      layer = next;
    }
    // A cover adds 1 to the rank, so none is left out.
    List<BigInteger> counts = new ArrayList<>(Collections.nCopies(layer.size(), BigInteger.ZERO));
    for (int index = 0; index < layer.size(); index++) {
      counts.set(key == rank ? 0 : (int) layer.row(index)[rank], layer.count(index));
    }
    return List.copyOf(counts);
  }

  private void extend(long[] row, Tally next) {
    long[] rest = packing.unpack(row);
    int n = rest.length;
    for (int letter = 0; letter < n; letter++) {
      barred[letter] = packing.flag(row, letter) == 1;
    }
    boolean first = true;
    for (int letter = 0; letter < n; letter++) {
      if (barred[letter] || !Words.isDescent(rest, letter)) {
        continue;
      }
      if (!first && !Words.canAvoid(rest, barred)) {
        return;
      }
      long[] after = row.clone();
      packing.move(after, Words.before(letter, n), letter, Words.fall(rest, letter));
      packing.setFlag(after, Words.before(letter, n), false);
      packing.setFlag(after, Words.after(letter, n), false);
      if (what == Of.CLASSES_BY_RANK) {
        after[packing.longs()] += reversedBy(rest, letter);
      }
      next.add(after);
      // A letter frees its neighbours, and bars the smaller descents that it commutes with.
      if (what != Of.WORDS) {
        packing.setFlag(row, letter, true);
        barred[letter] = true;
        first = false;
      }
    }
  }

  /** The letter swaps an inversion (x, y), and the later letters swap each (y, z). Those z stand before y in the inverse. */
  private static long reversedBy(long[] rest, int letter) {
    long y = rest[letter] + Words.fall(rest, letter);
    long larger = 0;
    for (int a = 0; a < rest.length; a++) {
      larger += Math.max(0, Math.floorDiv(rest[a] - y - 1, rest.length) + (a < letter ? 1 : 0));
    }
    return larger;
  }
}
