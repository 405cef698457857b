package org.affineinv.core;

import static org.assertj.core.api.Assertions.assertThat;

import net.jqwik.api.Example;

/** The entry points require nothing, so here they get what the library's types keep from them. */
class EntryPointsTest {
  private static final long FAR = Limits.MAX_ENTRY;
  private static final long[][] ZEROS = {{0, 0}, {0, 0}};
  private static final long[][] ONES = {{0, 1, 1}, {0, 0, 1}, {0, 0, 0}};
  private static final long[] IDENTITY = {1, 2};

  @Example
  void aMatrixFaultNamesItsPlace() {
    assertThat(parts(Theorems.theorem_1_1(null, null).fault)).containsExactly(Fault.SIZE, 0, 0);
    assertThat(parts(Theorems.theorem_1_1(new long[][] {{0, 0}, null}, null).fault)).containsExactly(Fault.SHAPE, 1, 0);
    assertThat(parts(Theorems.theorem_1_1(new long[][] {{0, 0}, {0, -1}}, null).fault)).containsExactly(Fault.WEIGHT, 1, 1);
  }

  @Example
  void anEdgeFaultNamesItsPlace() {
    int[] one = {1};
    assertThat(edges(2, null, one, new long[1])).startsWith(Fault.SHAPE);
    assertThat(edges(2, one, null, new long[1])).startsWith(Fault.SHAPE);
    assertThat(edges(2, one, one, null)).startsWith(Fault.SHAPE);
    assertThat(edges(2, one, new int[2], new long[1])).startsWith(Fault.SHAPE);
    assertThat(edges(2, one, one, new long[2])).startsWith(Fault.SHAPE);
    assertThat(edges(Limits.MAX_N, one, new int[1], new long[1])).containsExactly(Fault.VERTEX, 0, 0);
    assertThat(edges(3, new int[] {1, 2, 1, 2}, new int[] {3, 3, 2, 3}, new long[4])).containsExactly(Fault.REPEAT, 3, 1);
  }

  private static int[] edges(int n, int[] from, int[] to, long[] weight) {
    return parts(Theorems.theorem_1_1_edges(n, from, to, weight, false, null).fault);
  }

  private static int[] parts(Fault fault) {
    return new int[] {fault.kind, fault.place, fault.second};
  }

  @Example
  void aPairFaultNamesItsPlace() {
    assertThat(parts(Theorems.theorem_3_7(2, null, IDENTITY, null).fault)).startsWith(Fault.SHAPE);
    assertThat(parts(Theorems.theorem_3_7(2, IDENTITY, null, null).fault)).startsWith(Fault.SHAPE);
    long[] xs = {FAR, 0, FAR + 1};
    assertThat(parts(Theorems.theorem_3_7(Limits.MAX_N, xs, new long[] {-FAR, -FAR - 1, 0}, null).fault))
        .containsExactly(Fault.ENTRY, 1, 0);
  }

  @Example
  void nothingHoldsOfWhatIsNoDigraph() {
    assertThat(Checkers.isWindow(IDENTITY, new boolean[][] {{false, true}, {false, false}}, ZEROS)).isTrue();
    assertThat(Checkers.isWindow(IDENTITY, new boolean[][] {{false, true}}, ZEROS)).isFalse();
    assertThat(Checkers.isWindow(IDENTITY, new boolean[][] {{false, true}, null}, ZEROS)).isFalse();
    assertThat(Checkers.isWindow(IDENTITY, new boolean[][] {{false, true}, {false}}, ZEROS)).isFalse();
    assertThat(Checkers.isCompletion(IDENTITY, null, new long[2][3])).isFalse();
    assertThat(Checkers.refutesPairs(notIncreasing(0, 1), 0, IDENTITY, IDENTITY, null)).isFalse();
  }

  @Example
  void theCubicTestTellsYesFromMalformedInput() {
    assertThat(Theorems.corollary_1_2(null, ZEROS)).matches(yes -> yes.fault == null && yes.certificate == null);
    assertThat(Theorems.corollary_1_2(null, ONES)).matches(no -> no.fault == null && no.certificate.kind == Refutation.TRIANGLE);
    assertThat(Theorems.corollary_1_2(null, new long[][] {{1, 1}}).fault.kind).isEqualTo(Fault.SHAPE);
    assertThat(Theorems.corollary_1_2(null, new long[][] {{-1}}).fault.kind).isEqualTo(Fault.WEIGHT);
    assertThat(Theorems.corollary_1_2(new boolean[1][1], ZEROS).fault.kind).isEqualTo(Fault.SHAPE);
  }

  @Example
  void aWindowMustBeAnAffinePermutationWithinTheLimit() {
    assertThat(completes(1, 2)).isTrue();
    assertThat(completes(FAR, 3 - FAR)).isTrue();
    assertThat(completes(-FAR, FAR, 6)).isTrue();
    assertThat(completes(FAR + 1, 2 - FAR)).isFalse();
    assertThat(completes(2, 3)).isFalse();
    assertThat(completes(1_000_000_001, 2)).isFalse();
    assertThat(completes(2, 2, 2)).isFalse();
    assertThat(Checkers.isWindow(null, null, ZEROS)).isFalse();
    // The sum is 136 + 2^64, which a long takes for 136.
    long[] wraps = {FAR, FAR - 1, FAR - 2, FAR - 3, FAR - 4, FAR - 5, FAR - 6, FAR - 7, 1, 2, 3, 4, 5, 6, 7, 136};
    assertThat(completes(wraps)).isFalse();
  }

  private static boolean completes(long... w) {
    return Checkers.isCompletion(w, new boolean[w.length][w.length], new long[w.length][w.length]);
  }

  @Example
  void aCertificateMustHaveAKindAndQuoteRightly() {
    assertThat(refutes(Refutation.TRIANGLE, 2, 1, 1, 1)).isTrue();
    assertThat(Checkers.refutesDigraph(null, null, ONES, null)).isFalse();
    assertThat(refutes(0, 2, 1, 1, 1)).isFalse();
    assertThat(refutes(Refutation.GAP, 2, 1, 1, 1)).isFalse();
    assertThat(refutes(Refutation.TRIANGLE, 3, 1, 1, 1)).isFalse();
    assertThat(refutes(Refutation.TRIANGLE, -1, 1, 1, 1)).isFalse();
    assertThat(refutes(Refutation.TRIANGLE, 2, 0, 1, 1)).isFalse();
    assertThat(refutes(Refutation.TRIANGLE, 2, 1, 0, 1)).isFalse();
    assertThat(refutes(Refutation.TRIANGLE, 2, 1, 1, 0)).isFalse();
    assertThat(Checkers.refutesPairs(null, 2, IDENTITY, IDENTITY, null)).isFalse();
    assertThat(Checkers.refutesPairs(new Refutation(), 2, IDENTITY, IDENTITY, null)).isFalse();
  }

  /** A claim about the vertices 0, 1 and c of the all-ones tournament. */
  private static boolean refutes(int kind, int c, long ab, long bc, long ac) {
    Refutation claim = Certificates.of(kind, 0, 1);
    claim.c = c;
    claim.ab = ab;
    claim.bc = bc;
    claim.ac = ac;
    return Checkers.refutesDigraph(claim, null, ONES, null);
  }

  private static Refutation notIncreasing(int n, long x) {
    return Certificates.ofPair(Refutation.NOT_INCREASING, n, x, x, 0);
  }

  @Example
  void aPairOfACertificateMayReachTheLimit() {
    for (long x : new long[] {-FAR - 1, -FAR, FAR, FAR + 1}) {
      assertThat(Checkers.refutesPairs(notIncreasing(1, x), 1, IDENTITY, IDENTITY, null)).isEqualTo(Math.abs(x) == FAR);
    }
  }

  @Example
  void aCycleMustHaveVertices() {
    assertThat(Checkers.isCycle(new int[] {1, 2, 3}, null, ONES, null)).isTrue();
    assertThat(Checkers.isCycle(null, null, ONES, null)).isFalse();
    assertThat(Checkers.isCycle(new int[0], null, ONES, null)).isFalse();
  }
}
