package org.affineinv;

import java.util.List;
import java.util.Objects;

/**
 * The answer of {@link WeakOrder#join}. The group is infinite, and some of its elements have no upper bound.
 *
 * <pre>{@code
 * if (WeakOrder.join(List.of(u, v), Side.LEFT) instanceof Join.Exists join) {
 *   System.out.println(join.permutation());
 * }
 * }</pre>
 */
public sealed interface Join {
  /** The least upper bound. */
  record Exists(AffinePermutation permutation) implements Join {
    /** Refuses null. */
    public Exists {
      Objects.requireNonNull(permutation, "permutation");
    }
  }

  /**
   * There is no upper bound, since its graph would have this cycle, and an inversion graph has none.
   *
   * @param cycle from each vertex to the next, and from the last to the first, one of the permutations has an edge of
   *     positive weight. For the right order, one of their inverses has
   */
  record Unbounded(List<Integer> cycle) implements Join {
    /** Copies the list. */
    public Unbounded {
      cycle = List.copyOf(cycle);
    }
  }
}
