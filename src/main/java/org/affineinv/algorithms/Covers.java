package org.affineinv.algorithms;

import java.util.ArrayList;
import java.util.List;

/**
 * The covers in Bruhat order. A cover undoes or makes an inversion (x, y) such that no place between x and y has a value
 * between theirs, and either the places or the values are less than n apart.
 */
public enum Covers {
  LOWER(1), UPPER(-1);

  /** An exchange of two values. In the window, it takes an amount from one index and adds it to another. */
  public record Reflection(int from, int to, long amount) {
    /** The window of w with these values exchanged. */
    public long[] applyTo(long[] w) {
      long[] moved = w.clone();
      moved[from] -= amount;
      moved[to] += amount;
      return moved;
    }
  }

  /** Takes the parts of a reflection, and says whether to go on. */
  @FunctionalInterface
  interface Visitor {
    boolean visit(int from, int to, long amount);
  }

  /** With the values times this, the pair to exchange is one that falls. */
  private final int sign;

  Covers(int sign) {
    this.sign = sign;
  }

  /** The reflections that give covers, in O(n&sup2;). It stops when it has more than the given number. */
  public List<Reflection> reflections(long[] w, int most) {
    List<Reflection> found = new ArrayList<>();
    visit(w, (from, to, amount) -> found.add(new Reflection(from, to, amount)) && found.size() <= most);
    return found;
  }

  /** First those whose places are near, and then the others, which are near in the inverse. */
  void visit(long[] w, Visitor visitor) {
    int n = w.length;
    long[] inverse = Products.inverse(w);
    if (visitNear(w, (x, y, fall) -> visitor.visit(x, y < n ? y : y - n, fall))) {
      visitNear(inverse, (x, y, fall) -> Math.abs(fall) < n || visitor.visit(Periodic.vertex(inverse[x], n) - 1,
          Periodic.vertex(inverse[y < n ? y : y - n], n) - 1, x - y));
    }
  }

  /** Visits the indices x &lt; y &lt; x + n whose exchange gives a cover, with the fall from one value to the other. */
  private boolean visitNear(long[] w, Visitor visitor) {
    int n = w.length;
    for (int x = 0; x < n; x++) {
      long least = Long.MAX_VALUE;
      // No value comes between two that differ by 1.
      for (int y = x + 1; y < x + n && least > 1; y++) {
        long fall = w[x] - (y < n ? w[y] : w[y - n] + n);
        if (0 < sign * fall && sign * fall < least) {
          least = sign * fall;
          if (!visitor.visit(x, y, fall)) {
            return false;
          }
        }
      }
    }
    return true;
  }
}
