package org.affineinv;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The paper's definitions, as slowly and literally as they are written. It uses nothing of the product. */
public final class Oracle {
  private Oracle() {}

  public static long value(long[] w, long x) {
    return w[Math.floorMod(x - 1, w.length)] + w.length * Math.floorDiv(x - 1, w.length);
  }

  public static boolean isAffine(long[] w) {
    int n = w.length;
    return Arrays.stream(w).map(x -> Math.floorMod(x, n)).distinct().count() == n
        && Arrays.stream(w).mapToObj(BigInteger::valueOf).reduce(BigInteger.ZERO, BigInteger::add)
            .equals(BigInteger.valueOf(n * (n + 1L) / 2));
  }

  /** Definition 2.2. */
  public static long[][] graph(long[] w) {
    long[][] t = new long[w.length][w.length];
    for (int b = 0; b < w.length; b++) {
      for (int a = 0; a < b; a++) {
        long weight = Math.abs(Math.floorDiv(w[b] - w[a], w.length));
        if (w[a] < w[b]) {
          t[a][b] = weight;
        } else {
          t[b][a] = weight;
        }
      }
    }
    return t;
  }

  /** Equation 2.1, in increasing order. */
  public static List<List<Long>> inversions(long[] w) {
    long spread = Arrays.stream(w).max().orElseThrow() - Arrays.stream(w).min().orElseThrow();
    List<List<Long>> pairs = new ArrayList<>();
    for (long x = 1; x <= w.length; x++) {
      for (long y = x + 1; y <= spread + 2L * w.length; y++) {
        if (value(w, x) > value(w, y)) {
          pairs.add(List.of(x, y));
        }
      }
    }
    return pairs;
  }

  /** The only possible window is w_a = a + in-degree - out-degree. Whether it is right is left to the definitions. */
  public static Optional<long[]> windowOf(long[][] t) {
    long[] w = new long[t.length];
    for (int a = 0; a < t.length; a++) {
      w[a] = a + 1;
      for (int b = 0; b < t.length; b++) {
        w[a] += t[b][a] - t[a][b];
      }
    }
    return isAffine(w) && Arrays.deepEquals(graph(w), t) ? Optional.of(w) : Optional.empty();
  }

  /** Each inversion (x, y) moves w(x) up by one and w(y) down by one. */
  public static Optional<long[]> windowOf(int n, List<List<Long>> pairs) {
    Set<List<Long>> classes = classes(n, pairs);
    long[] w = new long[n];
    Arrays.setAll(w, a -> a + 1);
    for (List<Long> pair : classes) {
      w[Math.floorMod(pair.get(0) - 1, n)]++;
      w[Math.floorMod(pair.get(1) - 1, n)]--;
    }
    return isAffine(w) && Set.copyOf(inversions(w)).equals(classes) ? Optional.of(w) : Optional.empty();
  }

  public static Set<List<Long>> classes(int n, List<List<Long>> pairs) {
    return pairs.stream().map(p -> {
      long shift = n * Math.floorDiv(p.get(0) - 1, n);
      return List.of(p.get(0) - shift, p.get(1) - shift);
    }).collect(Collectors.toSet());
  }

  public static boolean edge(long[][] t, int a, int b) {
    return t[a - 1][b - 1] > 0 || a < b && t[b - 1][a - 1] == 0;
  }

  public static long shifted(long[][] t, int a, int b) {
    return t[a - 1][b - 1] - (a > b ? 1 : 0);
  }

  /** Whether a -> b -> c is a path that breaks equation 1.2. */
  public static boolean fails(long[][] t, int a, int b, int c) {
    long sum = shifted(t, a, c) - shifted(t, a, b) - shifted(t, b, c);
    return edge(t, a, b) && edge(t, b, c) && sum != 0 && sum != 1;
  }

  public static List<Integer> order(long[] w) {
    return IntStream.rangeClosed(1, w.length).boxed().sorted(Comparator.comparing(a -> w[a - 1])).toList();
  }
}
