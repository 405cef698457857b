package org.affineinv.reference;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.affineinv.Edge;
import org.affineinv.LimitExceededException;
import org.affineinv.Pair;
import org.affineinv.PairSet;
import org.affineinv.WeightedDigraph;

/**
 * The three conditions of Theorem 2.1, tested on the pairs themselves in O(|R|&sup2;), as described before Theorem 3.7.
 *
 * <pre>{@code
 * DirectTest.test(PairSet.of(4, List.of(new Pair(1, 2))));   // true
 * }</pre>
 */
public final class DirectTest {
  private static final int MAX_PAIRS = 10_000;

  private final int n;
  private final Set<Pair> r;

  private DirectTest(int n, List<Pair> pairs) {
    this.n = n;
    r = new HashSet<>(pairs);
  }

  /**
   * Whether the set is the inversion set of an affine permutation.
   *
   * @throws LimitExceededException for more than 10,000 classes
   */
  public static boolean test(PairSet set) {
    set.candidate().ifPresent(DirectTest::checkSize);
    List<Pair> pairs = set.pairs().toList();
    checkSize(pairs.size());
    return new DirectTest(set.n(), pairs).holds();
  }

  /**
   * Whether the graph is an affine inversion graph, by listing the pairs that its weights count (Remark 2.9).
   *
   * @throws LimitExceededException if the weights add up to more than 10,000
   */
  public static boolean test(WeightedDigraph graph) {
    if (graph.tournamentFailure().isPresent()) {
      return false;
    }
    checkSize(graph);
    List<Pair> pairs = new ArrayList<>();
    graph.edges().forEach(edge -> {
      long first = edge.from() > edge.to() ? edge.from() : edge.from() + graph.n();
      for (long j = 0; j < edge.weight(); j++) {
        pairs.add(new Pair(edge.to(), first + graph.n() * j));
      }
    });
    return new DirectTest(graph.n(), pairs).holds();
  }

  private static void checkSize(WeightedDigraph graph) {
    checkSize(graph.edges().mapToDouble(Edge::weight).sum());
  }

  private static void checkSize(double pairs) {
    if (pairs > MAX_PAIRS) {
      throw new LimitExceededException("the direct test has a limit of " + MAX_PAIRS + " pairs");
    }
  }

  private boolean holds() {
    return r.stream().allMatch(this::conditionIII) && r.stream().allMatch(this::conditionI)
        && r.stream().allMatch(this::conditionII);
  }

  private boolean has(long x, long y) {
    long shift = Math.floorDiv(x - 1, n) * n;
    return r.contains(new Pair(x - shift, y - shift));
  }

  /** The theorem speaks only of pairs with a &lt; b; like Step 1, this refuses the others. One step down is enough. */
  private boolean conditionIII(Pair pair) {
    long a = pair.x();
    long b = pair.y();
    return a < b && (b - a) % n != 0 && (b - a < n || has(a, b - n));
  }

  /** Each b uses up one class on one side, so the loop ends within 2 |R| steps, however far c is. */
  private boolean conditionI(Pair pair) {
    for (long b = pair.x() + 1; b < pair.y(); b++) {
      if (!has(pair.x(), b) && !has(b, pair.y())) {
        return false;
      }
    }
    return true;
  }

  private boolean conditionII(Pair first) {
    return r.stream().filter(second -> (first.y() - second.x()) % n == 0)
        .allMatch(second -> has(first.x(), first.y() + (second.y() - second.x())));
  }
}
