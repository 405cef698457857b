package org.affineinv;

import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.affineinv.algorithms.Periodic;
import org.jspecify.annotations.Nullable;

/**
 * A finite set R of pairs of integers modulo (n, n). Pairs may come in any order, in any representatives and with
 * repeats. Making one decides it, by Theorem 3.7, in O(|R| + n&sup2;).
 *
 * <pre>{@code
 * long[] xs = {1, 1, 1, 2, 2, 2};
 * long[] ys = {3, 4, 7, 3, 4, 7};
 * PairSet.of(4, xs, ys).recognize();   // Realizable[permutation=(4, 5, -1, 2)]
 * }</pre>
 *
 * <p>The limits are n &le; 10,000, 10<sup>9</sup> pairs, and entries up to 2<sup>61</sup> in absolute value.
 */
public final class PairSet {
  private sealed interface Content {}

  /** Residue strings without gaps: S(a, b) has t(b, a) members. */
  private record Strings(WeightedDigraph graph) implements Content {}

  /** Any other set, as it was given. */
  private record Listed(long[] xs, long[] ys) implements Content {}

  private final int n;
  private final Verdict verdict;
  private final Content content;

  private PairSet(int n, Verdict verdict, Content content) {
    this.n = n;
    this.verdict = verdict;
    this.content = content;
  }

  /** The set of the pairs {@code (xs[i], ys[i])}. It makes no object for a pair, and keeps no hold on the arrays. */
  public static PairSet of(int n, long[] xs, long[] ys) {
    Decision decision = Glue.pairs(n, xs, ys);
    return new PairSet(n, decision.verdict,
        decision.t == null ? new Listed(xs.clone(), ys.clone()) : new Strings(new WeightedDigraph(decision)));
  }

  /** The set of these pairs. */
  public static PairSet of(int n, Collection<Pair> pairs) {
    return of(n, pairs.stream().mapToLong(Pair::x).toArray(), pairs.stream().mapToLong(Pair::y).toArray());
  }

  /** The period. */
  public int n() {
    return n;
  }

  /** Each class once, by its representative with x in 1..n, in increasing order. */
  public Stream<Pair> pairs() {
    Stream<Pair> pairs;
    if (content instanceof Listed listed) {
      pairs = IntStream.range(0, listed.xs.length).mapToObj(i -> representative(listed.xs[i], listed.ys[i]));
    } else {
      pairs = ((Strings) content).graph.edges().flatMap(edge -> LongStream.range(0, edge.weight())
          .mapToObj(j -> new Pair(edge.to(), edge.to() + Math.floorMod(edge.from() - edge.to(), n) + n * j)));
    }
    return pairs.distinct().sorted(Comparator.comparingLong(Pair::x).thenComparingLong(Pair::y));
  }

  private Pair representative(long x, long y) {
    return new Pair(Periodic.vertex(x, n), Periodic.vertex(x, n) + (y - x));
  }

  /**
   * The candidate of Step 2, or nothing if a pair fails Step 1 or a residue string has a gap. Where S(a, b) and
   * S(b, a) both have members, it has an edge each way.
   */
  public Optional<WeightedDigraph> candidate() {
    return content instanceof Strings strings ? Optional.of(strings.graph) : Optional.empty();
  }

  /** Whether this is the inversion set of an affine permutation (Theorem 3.7), as decided when the set was made. */
  public Verdict recognize() {
    return verdict;
  }

  /** Whether the evidence of a verdict holds for this set. It checks the evidence, and does not compare verdicts. */
  public boolean verify(Verdict verdict) {
    return content instanceof Listed listed ? Glue.verify(verdict, n, listed.xs, listed.ys)
        : ((Strings) content).graph.verify(verdict);
  }

  /**
   * Tells a certificate in pairs: which are present and which absent, against which condition of Theorem 2.1.
   *
   * @throws IllegalArgumentException if it does not hold for this set
   */
  public String explain(Certificate certificate) {
    if (!verify(new Verdict.NotRealizable(certificate))) {
      throw new IllegalArgumentException(certificate + " does not hold for this set");
    }
    if (certificate instanceof Certificate.TwoWay both) {
      long y = both.a() + Math.floorMod(both.b() - both.a(), n);
      return explain(both.a(), y, both.a() + n, false);
    }
    if (certificate instanceof Certificate.Triangle path) {
      // Along the path, step to the last inversion of each string, or one beyond it if the sum is too large.
      // The three integers reached cannot be put in order.
      long beyond = Math.max(0, Long.signum(path.sum()));
      long first = path.shiftedWeights().get(1) + beyond;
      long second = first + path.shiftedWeights().get(0) + beyond;
      long[] xyz = {path.c(), path.b() + n * first, path.a() + n * second};
      Arrays.sort(xyz);
      long length = ((Strings) content).graph.weight(Periodic.vertex(xyz[2], n), Periodic.vertex(xyz[0], n));
      return explain(xyz[0], xyz[1], xyz[2], (xyz[2] - xyz[0]) / n < length);
    }
    return certificate.explain();
  }

  private String explain(long x, long y, long z, boolean outerPresent) {
    Pair outer = new Pair(x, z);
    String inner = new Pair(x, y) + (outerPresent ? " nor " : " and ") + new Pair(y, z);
    return "Modulo (" + n + ", " + n + "), " + (outerPresent
        ? outer + " is in the set but neither " + inner + " is, against condition (I) of Theorem 2.1."
        : inner + " are in the set but " + outer + " is not, against condition (II) of Theorem 2.1.");
  }

  /** Sets are equal if they have the same n and the same classes. */
  @Override
  @SuppressWarnings("exports") // Users need not have the annotation.
  public boolean equals(@Nullable Object other) {
    return other instanceof PairSet set && set.n == n && set.pairs().toList().equals(pairs().toList());
  }

  @Override
  public int hashCode() {
    return pairs().toList().hashCode();
  }

  @Override
  public String toString() {
    return "pairs modulo (" + n + ", " + n + ") " + pairs().toList();
  }
}
