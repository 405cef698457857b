package org.affineinv.algorithms;

import java.util.ArrayList;
import java.util.List;

/**
 * The covers in Bruhat order. A cover undoes or makes an inversion (x, y) such that no place between x and y has a value
 * between theirs, and either the places or the values are less than n apart.
 */
public enum Covers {
  LOWER(1), UPPER(-1);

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

  /** With the values times this, the pair to exchange is one that falls. */
  private final int sign;

  Covers(int sign) {
    this.sign = sign;
  }

  /** The reflections that give covers, in O(n&sup2;). Once it has more than the given number, it may leave some out. */
  public List<Reflection> reflections(long[] w, int most) {
    long[] inverse = Products.inverse(w);
    List<Reflection> found = new ArrayList<>();
    for (int x = 1; x <= w.length && found.size() <= most; x++) {
      for (int y : nearPartners(w, x)) {
        found.add(new Reflection(x, y));
      }
      for (int y : nearPartners(inverse, x)) {
        Reflection places = new Reflection(Products.value(inverse, y), inverse[x - 1]);
        if (Math.abs(places.y - places.x) > w.length) {
          found.add(places);
        }
      }
    }
    return found;
  }

  /** The y below x + n for which exchanging x and y gives a cover. */
  private List<Integer> nearPartners(long[] w, int x) {
    int n = w.length;
    List<Integer> partners = new ArrayList<>();
    long highest = Long.MIN_VALUE;
    for (int y = x + 1; y < x + n; y++) {
      long value = sign * (y <= n ? w[y - 1] : w[y - n - 1] + n);
      if (highest < value && value < sign * w[x - 1]) {
        highest = value;
        partners.add(y);
      }
    }
    return partners;
  }
}
