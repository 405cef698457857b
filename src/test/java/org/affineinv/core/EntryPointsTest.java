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
    assertThat(Theorems.theorem_1_1(null, null).fault).containsExactly(Answers.SIZE, 0, 0);
    assertThat(Theorems.theorem_1_1(new long[][] {{0, 0}, null}, null).fault).containsExactly(Answers.SHAPE, 1, 0);
    assertThat(Theorems.theorem_1_1(new long[][] {{0, 0}, {0, -1}}, null).fault).containsExactly(Answers.WEIGHT, 1, 1);
  }

  @Example
  void anEdgeFaultNamesItsPlace() {
    int[] one = {1};
    assertThat(edges(2, null, one, new long[1])).startsWith(Answers.SHAPE);
    assertThat(edges(2, one, null, new long[1])).startsWith(Answers.SHAPE);
    assertThat(edges(2, one, one, null)).startsWith(Answers.SHAPE);
    assertThat(edges(2, one, new int[2], new long[1])).startsWith(Answers.SHAPE);
    assertThat(edges(2, one, one, new long[2])).startsWith(Answers.SHAPE);
    assertThat(edges(Limits.MAX_N, one, new int[1], new long[1])).containsExactly(Answers.VERTEX, 0, 0);
    assertThat(edges(3, new int[] {1, 2, 1, 2}, new int[] {3, 3, 2, 3}, new long[4])).containsExactly(Answers.REPEAT, 3, 1);
  }

  private static int[] edges(int n, int[] from, int[] to, long[] weight) {
    return Theorems.theorem_1_1_edges(n, from, to, weight, false, null).fault;
  }

  @Example
  void aPairFaultNamesItsPlace() {
    assertThat(Theorems.theorem_3_7(2, null, IDENTITY, null).fault).startsWith(Answers.SHAPE);
    assertThat(Theorems.theorem_3_7(2, IDENTITY, null, null).fault).startsWith(Answers.SHAPE);
    assertThat(Theorems.theorem_3_7(Limits.MAX_N, new long[] {FAR, 0, FAR + 1}, new long[] {-FAR, -FAR - 1, 0}, null).fault)
        .containsExactly(Answers.ENTRY, 1, 0);
  }

  @Example
  void nothingHoldsOfWhatIsNoDigraph() {
    assertThat(Checkers.isWindow(IDENTITY, new boolean[][] {{false, true}, {false, false}}, ZEROS)).isTrue();
    assertThat(Checkers.isWindow(IDENTITY, new boolean[][] {{false, true}}, ZEROS)).isFalse();
    assertThat(Checkers.isWindow(IDENTITY, new boolean[][] {{false, true}, null}, ZEROS)).isFalse();
    assertThat(Checkers.isWindow(IDENTITY, new boolean[][] {{false, true}, {false}}, ZEROS)).isFalse();
    assertThat(Checkers.isCompletion(IDENTITY, null, new long[2][3])).isFalse();
    assertThat(Theorems.corollary_1_2(null, new long[][] {{1, 1}})).isNull();
    assertThat(Checkers.refutesPairs(new long[] {Answers.NOT_INCREASING, 0, 1, 1, 0, 0, 0}, 0, IDENTITY, IDENTITY, null))
        .isFalse();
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
  void aCertificateMustHaveItsShapeAndQuoteRightly() {
    assertThat(refutes(Answers.TRIANGLE, 1, 2, 3, 1, 1, 1)).isTrue();
    assertThat(refutes((long[]) null)).isFalse();
    assertThat(refutes(Answers.TRIANGLE, 1, 2, 3, 1, 1)).isFalse();
    assertThat(refutes(Answers.TRIANGLE + (1L << 32), 1, 2, 3, 1, 1, 1)).isFalse();
    assertThat(refutes(Answers.TRIANGLE, 1 + (1L << 32), 2, 3, 1, 1, 1)).isFalse();
    assertThat(refutes(Answers.TRIANGLE, 1, 2, 4, 1, 1, 1)).isFalse();
    assertThat(refutes(Answers.TRIANGLE, 1, 2, 3, 0, 1, 1)).isFalse();
    assertThat(refutes(Answers.TRIANGLE, 1, 2, 3, 1, 0, 1)).isFalse();
    assertThat(Checkers.refutesPairs(null, 2, IDENTITY, IDENTITY, null)).isFalse();
    assertThat(Checkers.refutesPairs(new long[6], 2, IDENTITY, IDENTITY, null)).isFalse();
  }

  private static boolean refutes(long... f) {
    return Checkers.refutesDigraph(f, null, ONES, null);
  }

  @Example
  void aPairOfACertificateMayReachTheLimit() {
    for (long x : new long[] {-FAR - 1, -FAR, FAR, FAR + 1}) {
      long[] f = {Answers.NOT_INCREASING, 1, x, x, 0, 0, 0};
      assertThat(Checkers.refutesPairs(f, 1, IDENTITY, IDENTITY, null)).isEqualTo(Math.abs(x) == FAR);
    }
  }

  @Example
  void aCycleMustHaveVertices() {
    assertThat(Checkers.isCycle(new int[] {1, 2, 3}, null, ONES, null)).isTrue();
    assertThat(Checkers.isCycle(null, null, ONES, null)).isFalse();
    assertThat(Checkers.isCycle(new int[0], null, ONES, null)).isFalse();
  }
}
