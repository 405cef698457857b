package org.affineinv;

import java.util.List;
import org.affineinv.core.Conditions;

/**
 * Why a graph or a set is not realizable, on at most three vertices (Corollary 1.2). A certificate is only a claim:
 * the method {@code verify} of the graph or the set checks it against the input.
 */
public sealed interface Certificate {
  /** The vertices concerned. For a pair, they are its residues in 1..n. */
  List<Integer> vertices();

  /** A sentence that a reader can check by hand. A set's own {@code explain} says it in pairs. */
  String explain();

  /** An edge from a to itself. */
  record Loop(int a) implements Certificate {
    @Override
    public List<Integer> vertices() {
      return List.of(a);
    }

    @Override
    public String explain() {
      return "There is a loop at vertex " + a + ", and a tournament has none.";
    }
  }

  /** No edge between a and b. */
  record MissingEdge(int a, int b) implements Certificate {
    @Override
    public List<Integer> vertices() {
      return List.of(a, b);
    }

    @Override
    public String explain() {
      return "There is no edge between " + a + " and " + b + ", and a tournament has one for every pair.";
    }
  }

  /** Edges both ways between a and b. */
  record TwoWay(int a, int b) implements Certificate {
    @Override
    public List<Integer> vertices() {
      return List.of(a, b);
    }

    @Override
    public String explain() {
      return "Both " + a + " -> " + b + " and " + b + " -> " + a + " are edges, and a tournament has only one of them.";
    }
  }

  /** An edge of weight 0 from b down to the smaller vertex a, with no weight from a to b either. */
  record ZeroWeight(int a, int b) implements Certificate {
    @Override
    public List<Integer> vertices() {
      return List.of(a, b);
    }

    @Override
    public String explain() {
      return "The edge " + b + " -> " + a + " has weight 0, so by the zero weight condition it must be "
          + a + " -> " + b + ".";
    }
  }

  /**
   * A path from a through b to c that breaks the Boolean triangle condition (1.2).
   *
   * @param ab the weight t(a, b), not shifted
   * @param bc the weight t(b, c)
   * @param ac the weight t(a, c), which is 0 if the edge runs from c to a
   */
  record Triangle(int a, int b, int c, long ab, long bc, long ac) implements Certificate {
    /** Refuses weights that no graph can have. */
    public Triangle {
      for (long weight : new long[] {ab, bc, ac}) {
        Checks.weight(weight, 1, "a weight of the triangle");
      }
    }

    @Override
    public List<Integer> vertices() {
      return List.of(a, b, c);
    }

    /** The shifted weights of (a, b), (b, c) and (a, c). */
    public List<Long> shiftedWeights() {
      return List.of(Conditions.shift(ab, a, b), Conditions.shift(bc, b, c), Conditions.shift(ac, a, c));
    }

    /** The left side of (1.2), which should have been 0 or 1. */
    public long sum() {
      List<Long> shifted = shiftedWeights();
      return shifted.get(2) - shifted.get(0) - shifted.get(1);
    }

    @Override
    public String explain() {
      return "The path " + a + " -> " + b + " -> " + c + " breaks the triangle condition: t~(" + a + "," + c + ") - t~("
          + a + "," + b + ") - t~(" + b + "," + c + ") = " + term(ac, a, c) + " - " + term(ab, a, b) + " - "
          + term(bc, b, c) + " = " + sum() + ", which is not 0 or 1.";
    }

    private static String term(long weight, int from, int to) {
      return Conditions.shift(weight, from, to) == weight ? Long.toString(weight) : "(" + weight + " - 1)";
    }
  }

  /** A pair of the set with x at least y. */
  record NotIncreasing(int n, Pair pair) implements Certificate {
    /** Refuses an n or a pair that no set can have. */
    public NotIncreasing {
      Checks.pair(n, pair);
    }

    @Override
    public List<Integer> vertices() {
      return Checks.residues(n, pair);
    }

    @Override
    public String explain() {
      return pair + " is in the set, but an inversion (x, y) has x < y.";
    }
  }

  /** A pair of the set whose entries are congruent modulo n. */
  record SameResidue(int n, Pair pair) implements Certificate {
    /** Refuses an n or a pair that no set can have. */
    public SameResidue {
      Checks.pair(n, pair);
    }

    @Override
    public List<Integer> vertices() {
      return Checks.residues(n, pair);
    }

    @Override
    public String explain() {
      return pair + " is in the set, but its entries are congruent modulo " + n
          + ", against condition (III) of Theorem 2.1.";
    }
  }

  /** A pair of the set, and a shorter one with the same residues that is not in the set. */
  record Gap(int n, Pair pair, Pair missing) implements Certificate {
    /** Refuses an n or a pair that no set can have. */
    public Gap {
      Checks.pair(n, pair);
      Checks.pair(n, missing);
    }

    @Override
    public List<Integer> vertices() {
      return Checks.residues(n, pair);
    }

    @Override
    public String explain() {
      return pair + " is in the set but " + missing + " is not, against condition (III) of Theorem 2.1: "
          + missing.y() + " is between " + pair.x() + " and " + pair.y() + ", and congruent to " + pair.y()
          + " modulo " + n + ".";
    }
  }
}
