package org.affineinv;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.affineinv.algorithms.Demazure;
import org.affineinv.algorithms.Periodic;
import org.affineinv.algorithms.Products;
import org.affineinv.algorithms.Words;

/**
 * A bijection f of the integers with f(x + n) = f(x) + n, whose window may have any sum. Bounded affine permutations and
 * siteswaps are of this kind. It is f(x) = w(x) + shift, for an ordinary affine permutation w.
 *
 * <pre>{@code
 * var f = ExtendedPermutation.of(2, 3, 5, 8);
 * f.shift();               // 2
 * f.ordinary().length();   // 2
 * f.inverse();             // (-1, 1, 2, 0)
 * }</pre>
 *
 * <p>Its length, inversions, graph, code, words and core are those of w. Its covers, meets, joins and intervals are those of w,
 * with the shift added. The methods here are those for which w does not tell the answer. Both windows have the limits of
 * {@link AffinePermutation}.
 *
 * @param ordinary the permutation w
 */
public record ExtendedPermutation(long shift, AffinePermutation ordinary) {
  /** Refuses a shift that takes an entry over the limit. */
  public ExtendedPermutation {
    // A sum that overflows is over the limit too.
    WindowChecks.entries(shifted(ordinary, shift));
  }

  /**
   * The permutation with this window.
   *
   * @throws IllegalArgumentException if two entries share a residue
   */
  public static ExtendedPermutation of(long... window) {
    AffinePermutation ordinary = AffinePermutation.ofShifted(window);
    return new ExtendedPermutation(window[0] - ordinary.apply(1), ordinary);
  }

  private static long[] shifted(AffinePermutation w, long shift) {
    return Arrays.stream(w.entries()).map(entry -> entry + shift).toArray();
  }

  /** A new copy of f(1), ..., f(n). */
  public long[] window() {
    return shifted(ordinary, shift);
  }

  /** The inverse, which has the opposite shift. */
  public ExtendedPermutation inverse() {
    return of(Products.inverse(window()));
  }

  /** The product that applies the other first. The shifts add up. */
  public ExtendedPermutation times(ExtendedPermutation other) {
    return product(List.of(this, other));
  }

  /** As {@link AffinePermutation#product}. */
  public static ExtendedPermutation product(List<ExtendedPermutation> factors) {
    AffinePermutation.operands(ordinaries(factors), AffinePermutation.MAX_N);
    return of(Products.product(factors.stream().map(ExtendedPermutation::window).toArray(long[][]::new)));
  }

  /** As {@link BruhatOrder#demazureProduct}. The shifts add up. */
  public static ExtendedPermutation demazureProduct(List<ExtendedPermutation> factors) {
    AffinePermutation.operands(ordinaries(factors), BruhatOrder.MAX_N_OF_PRODUCT);
    return factors.stream().reduce((f, g) -> of(Demazure.product(f.window(), g.window()))).orElseThrow();
  }

  /** As {@link AffinePermutation#descents}. The left ones are those of w plus the shift, modulo n. */
  public List<Integer> descents(Side side) {
    return Words.descents(side.equals(Side.RIGHT) ? window() : Products.inverse(window()));
  }

  /** Whether the shifts agree, and w is at most that of the other in the weak order of that side. */
  public boolean isWeaklyBelow(ExtendedPermutation other, Side side) {
    return ordinary.isWeaklyBelow(other.ordinary, side) && shift == other.shift;
  }

  /** Whether the shifts agree, and w is at most that of the other in Bruhat order. */
  public boolean isBruhatBelow(ExtendedPermutation other) {
    return BruhatOrder.isBelow(ordinary, other.ordinary) && shift == other.shift;
  }

  /**
   * As {@link WeakOrder#meet}.
   *
   * @throws IllegalArgumentException if the shifts differ, since then there is no bound
   */
  public static ExtendedPermutation meet(List<ExtendedPermutation> permutations, Side side) {
    AffinePermutation meet = WeakOrder.meet(ordinaries(permutations), side);
    return new ExtendedPermutation(commonShift(permutations), meet);
  }

  /**
   * As {@link WeakOrder#join}. If the join exists, this gives its w, and it has the shift of the permutations.
   *
   * @throws IllegalArgumentException if the shifts differ, since then there is no bound
   */
  public static Join join(List<ExtendedPermutation> permutations, Side side) {
    Join join = WeakOrder.join(ordinaries(permutations), side);
    long shift = commonShift(permutations);
    int n = permutations.get(0).ordinary.n();
    // The shift moves the vertices of the graph of an inverse.
    return side.equals(Side.RIGHT) && join instanceof Join.Unbounded none
        ? new Join.Unbounded(none.cycle().stream().map(vertex -> Periodic.vertex(vertex + shift, n)).toList()) : join;
  }

  private static List<AffinePermutation> ordinaries(List<ExtendedPermutation> permutations) {
    return permutations.stream().map(ExtendedPermutation::ordinary).toList();
  }

  private static long commonShift(List<ExtendedPermutation> permutations) {
    List<Long> shifts = permutations.stream().map(ExtendedPermutation::shift).distinct().toList();
    if (shifts.size() > 1) {
      throw new IllegalArgumentException("the windows have different shifts, " + shifts.get(0) + " and " + shifts.get(1)
          + ", so nothing is above or below both");
    }
    return shifts.get(0);
  }

  /** The window, as in {@code (2, 3, 5, 8)}. */
  @Override
  public String toString() {
    return Arrays.stream(window()).mapToObj(Long::toString).collect(Collectors.joining(", ", "(", ")"));
  }
}
