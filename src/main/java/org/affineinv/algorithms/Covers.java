package org.affineinv.algorithms;

import java.util.ArrayList;
import java.util.List;

/**
 * The lower covers in Bruhat order. A cover undoes an inversion (x, y) such that no place between x and y has a value
 * between theirs, and either the places or the values are less than n apart.
 */
public final class Covers {
  /** The reflection that exchanges the places x and y, and so x + n and y + n. */
  public record Reflection(long x, long y) {
    /** The window of w with these places exchanged. */
    public long[] applyTo(long[] w) {
      long[] moved = w.clone();
      long drop = Products.value(w, x) - Products.value(w, y);
      moved[Periodic.vertex(x, w.length) - 1] -= drop;
      moved[Periodic.vertex(y, w.length) - 1] += drop;
      return moved;
    }
  }

  private Covers() {}

  /** The reflections that give covers, in O(n&sup2;). Once it has more than the given number, it may leave some out. */
  public static List<Reflection> reflections(long[] w, int most) {
    long[] inverse = Products.inverse(w);
    List<Reflection> found = new ArrayList<>();
    for (int x = 1; x <= w.length && found.size() <= most; x++) {
      for (int y : nearPartners(w, x)) {
        found.add(new Reflection(x, y));
      }
      for (int y : nearPartners(inverse, x)) {
        Reflection places = new Reflection(Products.value(inverse, y), inverse[x - 1]);
        if (places.y - places.x > w.length) {
          found.add(places);
        }
      }
    }
    return found;
  }

  /** The y below x + n for which undoing (x, y) gives a cover. */
  private static List<Integer> nearPartners(long[] w, int x) {
    int n = w.length;
    List<Integer> partners = new ArrayList<>();
    long highest = Long.MIN_VALUE;
    for (int y = x + 1; y < x + n; y++) {
      long value = y <= n ? w[y - 1] : w[y - n - 1] + n;
      if (highest < value && value < w[x - 1]) {
        highest = value;
        partners.add(y);
      }
    }
    return partners;
  }
}
