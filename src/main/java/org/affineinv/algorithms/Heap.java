package org.affineinv.algorithms;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A reduced word, of which only the order of the letters that do not commute matters. */
public record Heap(int n, int[] word) {
  /** The inversion that the letter at some place of the word swaps, with x in 1..n. */
  private record Swap(long x, long y, int at) {}

  /** The first word of the class: each time, the least letter that can come next. */
  public int[] firstWord() {
    // Where each letter is next used, and for each place where its letter is used after that.
    int[] next = new int[n];
    int[] later = new int[word.length];
    Arrays.fill(next, word.length);
    for (int at = word.length - 1; at >= 0; at--) {
      later[at] = next[word[at]];
      next[word[at]] = at;
    }
    BitSet free = new BitSet(n);
    IntStream.range(0, n).forEach(letter -> free.set(letter, isFree(letter, next)));
    int[] first = new int[word.length];
    for (int at = 0; at < word.length; at++) {
      int letter = free.nextSetBit(0);
      first[at] = letter;
      next[letter] = later[next[letter]];
      for (int near : new int[] {Words.before(letter, n), letter, Words.after(letter, n)}) {
        free.set(near, isFree(near, next));
      }
    }
    return first;
  }

  private boolean isFree(int letter, int[] next) {
    return next[letter] < Math.min(next[Words.before(letter, n)], next[Words.after(letter, n)]);
  }

  /** From the last letter to the first. */
  private List<Swap> swaps() {
    long[] places = IntStream.rangeClosed(1, n).asLongStream().toArray();
    List<Swap> swaps = new ArrayList<>();
    for (int at = word.length - 1; at >= 0; at--) {
      long apart = -Words.fall(places, word[at]);
      int x = Periodic.vertex(places[word[at]] - apart, n);
      swaps.add(new Swap(x, x + apart, at));
      Words.swap(places, word[at]);
    }
    return swaps;
  }

  /** The number of reversals, in O(n) and O(1) a letter. */
  public long rank() {
    long[] swapped = new long[n + 1];
    long rank = 0;
    for (Swap swap : swaps()) {
      rank += swapped[Periodic.vertex(swap.y, n)];
      swapped[(int) swap.x]++;
    }
    return rank;
  }

  /** The x, y, z for which (y, z) is swapped before (x, y), in lexicographic order. */
  public Stream<long[]> reversals() {
    List<Swap> swaps = swaps();
    swaps.sort(Comparator.comparingLong(Swap::x).thenComparingLong(Swap::y));
    List<List<Swap>> from = Stream.<List<Swap>>generate(ArrayList::new).limit(n + 1).toList();
    swaps.forEach(swap -> from.get((int) swap.x).add(swap));
    return swaps.stream().flatMap(xy -> from.get(Periodic.vertex(xy.y, n)).stream().filter(yz -> yz.at > xy.at)
        .map(yz -> new long[] {xy.x, xy.y, xy.y + yz.y - yz.x}));
  }

  /** A word of each class that one move from i, j, i to j, i, j reaches, where j is i + 1 if up, and else i - 1. */
  public List<int[]> braids(boolean up) {
    List<int[]> moved = new ArrayList<>();
    int[] last = new int[n];
    Arrays.fill(last, -1);
    int[] beforeLast = last.clone();
    for (int at = 0; at < word.length; at++) {
      int i = word[at];
      int j = up ? Words.after(i, n) : Words.before(i, n);
      int other = up ? Words.before(i, n) : Words.after(i, n);
      // The move is open when j is the only neighbour of i since its last use, and is there once. For n = 2 it never is.
      if (last[other] < last[i] && beforeLast[j] < last[i]) {
        moved.add(braid(last[i], last[j], at));
      }
      beforeLast[i] = last[i];
      last[i] = at;
    }
    return moved;
  }

  /** The letters in between commute with i, so each i can move up to the j. */
  private int[] braid(int first, int middle, int last) {
    int[] moved = word.clone();
    System.arraycopy(word, first + 1, moved, first, middle - first);
    System.arraycopy(word, middle, moved, middle + 1, last - middle);
    moved[middle] = word[first];
    return moved;
  }
}
