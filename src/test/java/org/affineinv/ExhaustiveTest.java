package org.affineinv;

import static org.assertj.core.api.Assertions.assertThat;

import net.jqwik.api.Example;
import org.affineinv.reference.DirectTest;
import org.affineinv.reference.Papi;

/** Every table of signed weights within a bound, by all four tests and the definition. */
class ExhaustiveTest {
  @Example
  void threeVertices() {
    assertThat(count(3, 6)).containsExactly(253, 2197);
  }

  @Example
  void fourVertices() {
    assertThat(count(4, 3)).containsExactly(1009, 117_649);
  }

  @Example
  void fiveVertices() {
    assertThat(count(5, 1)).containsExactly(501, 59_049);
  }

  static int[] count(int n, int bound) {
    int tables = (int) Math.pow(2 * bound + 1, n * (n - 1) / 2);
    int realizable = 0;
    for (int code = 0; code < tables; code++) {
      long[][] t = table(n, bound, code);
      WeightedDigraph graph = WeightedDigraph.ofMatrix(t);
      boolean yes = Oracle.windowOf(t).isPresent();
      Verdict verdict = graph.recognize();
      if (verdict.isRealizable() != yes || !graph.verify(verdict) || graph.recognizeByTriangles().isRealizable() != yes
          || Papi.test(graph) != yes || DirectTest.test(graph) != yes) {
        throw new AssertionError("the tests disagree on " + graph);
      }
      realizable += yes ? 1 : 0;
    }
    return new int[] {realizable, tables};
  }

  private static long[][] table(int n, int bound, int code) {
    long[][] t = new long[n][n];
    int rest = code;
    for (int b = 0; b < n; b++) {
      for (int a = 0; a < b; a++, rest /= 2 * bound + 1) {
        int k = rest % (2 * bound + 1) - bound;
        t[a][b] = Math.max(0, k);
        t[b][a] = Math.max(0, -k);
      }
    }
    return t;
  }
}
