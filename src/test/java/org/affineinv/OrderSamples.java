package org.affineinv;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;

/** Small elements, all of them, and elements at the limit on entries. */
abstract class OrderSamples extends Samples {
  static final long FAR = 1L << 61;

  static AffinePermutation w(long... window) {
    return AffinePermutation.of(window);
  }

  static AffinePermutation w(Coxeter element) {
    return AffinePermutation.of(element.window());
  }

  static Coxeter element(AffinePermutation w) {
    return Coxeter.of(w.window());
  }

  static void forEachBall(Consumer<List<Coxeter>> test) {
    for (int[] size : new int[][] {{1, 1}, {2, 6}, {3, 6}, {4, 4}, {5, 3}}) {
      test.accept(Coxeter.ball(size[0], size[1]));
    }
  }

  /** For n over 1, one entry is within 2n of the limit, and others often are. */
  static long[] extreme(Random random, int n) {
    while (true) {
      long[] w = window(random, n, 2);
      for (int a = 0; a + 1 < n; a += 2) {
        long move = n * (FAR / n - (a == 0 || random.nextBoolean() ? random.nextInt(2) : random.nextLong(FAR / n)));
        w[a] += move;
        w[a + 1] -= move;
      }
      long[] moved = Coxeter.of(w).times(n == 1 ? List.of() : random.ints(n, 0, n).boxed().toList()).window();
      if (fits(moved)) {
        return moved;
      }
    }
  }

  static boolean fits(long[] window) {
    return Arrays.stream(window).allMatch(entry -> Math.abs(entry) <= FAR);
  }

  static void overLimit(Runnable call, String message) {
    assertThatThrownBy(call::run).isInstanceOf(LimitExceededException.class).hasMessageContaining(message);
  }
}
