package org.affineinv;

import java.util.Objects;

/**
 * The answer for a graph or a set, with its evidence.
 *
 * <pre>{@code
 * if (graph.recognize() instanceof Verdict.Realizable yes) {
 *   System.out.println(yes.permutation());
 * }
 * }</pre>
 */
public sealed interface Verdict {
  /** Whether the answer is yes. */
  default boolean isRealizable() {
    return this instanceof Realizable;
  }

  /** Yes: the input belongs to this permutation, and to no other. */
  record Realizable(AffinePermutation permutation) implements Verdict {
    /** Refuses null. */
    public Realizable {
      Objects.requireNonNull(permutation, "permutation");
    }
  }

  /** No, for a reason on at most three vertices. */
  record NotRealizable(Certificate certificate) implements Verdict {
    /** Refuses null. */
    public NotRealizable {
      Objects.requireNonNull(certificate, "certificate");
    }
  }
}
