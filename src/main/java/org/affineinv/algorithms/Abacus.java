package org.affineinv.algorithms;

/**
 * Between increasing windows and partitions. The abacus of a window has a bead at each entry, and at every n-th place
 * below it. Row k of the core, counted from 0, is the number of gaps below the bead with k beads above it, which puts
 * that bead at n - k + the row.
 */
public final class Abacus {
  private Abacus() {}

  /** The number of rows of the core, and of the bounded partition. */
  public static long rows(long[] increasing) {
    return 1 - increasing[0];
  }

  /** The core, in O(n + its rows). */
  public static long[] core(long[] increasing) {
    int n = increasing.length;
    long[] beads = new long[(int) rows(increasing)];
    // The next bead is an entry of the window, or lies n below an earlier bead.
    int entry = n - 1;
    int earlier = 0;
    for (int k = 0; k < beads.length; k++) {
      beads[k] = earlier < k && beads[earlier] - n > increasing[entry] ? beads[earlier++] - n : increasing[entry--];
    }
    for (int k = 0; k < beads.length; k++) {
      beads[k] -= n - k;
    }
    return beads;
  }

  /**
   * The highest bead of each residue.
   *
   * @throws IllegalArgumentException if the partition is no n-core
   */
  public static long[] highestBeads(int n, long[] parts) {
    long[] highest = new long[n];
    // The n rows after the last are empty, and have one bead of each residue.
    for (int k = parts.length + n - 1; k >= 0; k--) {
      long bead = n - k + (k < parts.length ? parts[k] : 0);
      int residue = Math.floorMod(bead, n);
      if (k < parts.length && highest[residue] != bead - n) {
        throw new IllegalArgumentException("row " + (k + 1) + " has a hook of length " + n + ", which a " + n
            + "-core must not have");
      }
      highest[residue] = bead;
    }
    return highest;
  }

  /** The bounded partition. Its columns are the weighted out-degrees. */
  public static long[] boundedPartition(long[] increasing) {
    return conjugate(reversed(InDegrees.of(mirror(increasing))), (int) rows(increasing));
  }

  /** The increasing window of a partition whose parts are less than n. Its entries are at most n times the rows. */
  public static long[] ofBoundedPartition(int n, long[] parts) {
    return mirror(InDegrees.decode(reversed(conjugate(parts, n))).window());
  }

  /** The first so many columns of a partition. */
  private static long[] conjugate(long[] parts, int columns) {
    long[] heights = new long[columns];
    int height = parts.length;
    for (int column = 0; column < columns; column++) {
      while (height > 0 && parts[height - 1] <= column) {
        height--;
      }
      heights[column] = height;
    }
    return heights;
  }

  /** The conjugate by the map from x to n + 1 - x, which turns out-degrees into in-degrees. */
  private static long[] mirror(long[] w) {
    long[] mirrored = reversed(w);
    for (int a = 0; a < w.length; a++) {
      mirrored[a] = w.length + 1 - mirrored[a];
    }
    return mirrored;
  }

  private static long[] reversed(long[] values) {
    long[] reversed = new long[values.length];
    for (int i = 0; i < values.length; i++) {
      reversed[i] = values[values.length - 1 - i];
    }
    return reversed;
  }
}
