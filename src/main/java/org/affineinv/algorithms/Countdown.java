package org.affineinv.algorithms;

import java.util.Arrays;

/**
 * Takes a row of numbers apart: again and again the leftmost least one leaves, and those to its left fall by 1.
 *
 * <p>Within each half of the row, the order of leaving does not depend on the other half. So this is a merge sort, which
 * unlike a tree reads memory in sequence.
 *
 * @param index the places of the numbers, in the order in which they leave
 * @param value what each has fallen to by then
 */
record Countdown(int[] index, long[] value) {
  /** Up to this length, insertion is faster than merging. */
  private static final int SHORT = 32;

  /** Uses the row as its work space. */
  static Countdown of(long[] row) {
    int[] places = new int[row.length];
    Arrays.setAll(places, i -> i);
    Countdown result = new Countdown(places, row);
    result.sort(new Countdown(places.clone(), row.clone()), 0, row.length);
    return result;
  }

  /** Both this and the spare have the range as it was given. */
  private void sort(Countdown spare, int from, int to) {
    if (to - from <= SHORT) {
      insertEach(from, to);
      return;
    }
    int middle = (from + to) / 2;
    spare.sort(this, from, middle);
    spare.sort(this, middle, to);
    merge(spare, from, middle, to);
  }

  /** From the right, each number lets those pass that leave before it. */
  private void insertEach(int from, int to) {
    for (int place = to - 2; place >= from; place--) {
      long fallen = value[place];
      int at = place;
      while (at + 1 < to && value[at + 1] < fallen) {
        value[at] = value[at + 1];
        index[at] = index[at + 1];
        at++;
        fallen--;
      }
      value[at] = fallen;
      index[at] = place;
    }
  }

  private void merge(Countdown halves, int from, int middle, int to) {
    int left = from;
    int right = middle;
    int out = from;
    while (left < middle && right < to) {
      long fallen = halves.value[left] - (right - middle);
      long lead = halves.value[right] - fallen;
      // All ones if the right one leaves first. A branch would be guessed wrong half the time.
      long mask = lead >> 63;
      value[out] = fallen + (lead & mask);
      index[out++] = halves.index[left + (right - left & (int) mask)];
      left += 1 + (int) mask;
      right -= (int) mask;
    }
    while (left < middle) {
      value[out] = halves.value[left] - (to - middle);
      index[out++] = halves.index[left++];
    }
    while (right < to) {
      value[out] = halves.value[right];
      index[out++] = halves.index[right++];
    }
  }
}
