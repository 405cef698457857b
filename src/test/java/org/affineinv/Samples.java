package org.affineinv;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Provide;
import net.jqwik.api.RandomDistribution;

/** Generators. Random tables are almost never realizable, so most samples are realizable ones with one slip. */
public abstract class Samples {
  protected static final long[] FIGURE_1 = {4, 5, -1, 2};

  /** A set of pairs, with its period. */
  public record Pairs(int n, List<List<Long>> list) {
    public PairSet set() {
      return PairSet.of(n, list.stream().map(p -> new Pair(p.get(0), p.get(1))).toList());
    }
  }

  public static long[] window(Random random, int n, long levels) {
    List<Integer> residues = new ArrayList<>(IntStream.rangeClosed(1, n).boxed().toList());
    Collections.shuffle(residues, random);
    long[] level = random.longs(n, 0, levels).toArray();
    long sum = Arrays.stream(level).sum();
    return IntStream.range(0, n).mapToLong(a -> residues.get(a) + n * level[a] - sum).toArray();
  }

  private static Arbitrary<Random> randoms() {
    return Arbitraries.longs().withDistribution(RandomDistribution.uniform()).map(Random::new);
  }

  @Provide
  protected Arbitrary<long[]> windows() {
    return randoms().map(r -> window(r, 1 + r.nextInt(7), 1 + r.nextInt(4)));
  }

  /** Up to the limit n (weight + 1) <= 2^60. */
  @Provide
  protected Arbitrary<long[]> hugeWindows() {
    return randoms().map(r -> {
      int n = 1 + r.nextInt(7);
      return window(r, n, (1L << 60) / n - 1);
    });
  }

  /** A graph of a permutation with one signed weight off, now and then a two-way edge or a loop, or no slip at all. */
  @Provide
  protected Arbitrary<long[][]> nearGraphs() {
    return randoms().map(r -> {
      int n = 1 + r.nextInt(7);
      long[][] t = Oracle.graph(window(r, n, r.nextInt(8) == 0 ? (1L << 60) / n - 4 : 1 + r.nextInt(3)));
      int a = r.nextInt(n);
      int b = r.nextInt(n);
      if (r.nextInt(8) == 0) {
        t[a][b]++;
      } else if (a != b) {
        long signed = t[a][b] - t[b][a] + r.nextInt(5) - 2;
        t[a][b] = Math.max(0, signed);
        t[b][a] = Math.max(0, -signed);
      }
      return t;
    });
  }

  /** An inversion set with a pair more or less, shuffled, with repeats, in other representatives. */
  @Provide
  protected Arbitrary<Pairs> nearSets() {
    return randoms().map(r -> {
      int n = 1 + r.nextInt(5);
      List<List<Long>> pairs = new ArrayList<>(Oracle.inversions(window(r, n, 1 + r.nextInt(3))));
      int slip = r.nextInt(4);
      if (slip == 0 && !pairs.isEmpty()) {
        pairs.remove(r.nextInt(pairs.size()));
      } else if (slip < 3) {
        long x = r.nextInt(n);
        pairs.add(List.of(x, x - 1 + r.nextInt(slip == 1 ? n + 2 : 4 * n)));
      }
      List<List<Long>> written = new ArrayList<>();
      int repeats = 1 + r.nextInt(2);
      for (List<Long> pair : pairs) {
        for (int copy = r.nextInt(repeats); copy >= 0; copy--) {
          long shift = n * (r.nextInt(9) - 4L);
          written.add(List.of(pair.get(0) + shift, pair.get(1) + shift));
        }
      }
      Collections.shuffle(written, r);
      return new Pairs(n, written);
    });
  }

  /** Residue strings of any small lengths, without gaps. */
  @Provide
  protected Arbitrary<Pairs> strings() {
    return randoms().map(r -> {
      int n = 2 + r.nextInt(3);
      List<List<Long>> pairs = new ArrayList<>();
      for (long b = 2; b <= n; b++) {
        for (long a = 1; a < b; a++) {
          int length = r.nextInt(9) - 4;
          for (long j = 0; j < Math.abs(length); j++) {
            pairs.add(length > 0 ? List.of(a, b + n * j) : List.of(b, a + n * (j + 1)));
          }
        }
      }
      return new Pairs(n, pairs);
    });
  }

  @Provide
  protected Arbitrary<Pairs> anySets() {
    return Arbitraries.oneOf(nearSets(), strings());
  }

  /** Any digraph on up to three vertices. An entry of -1 is no edge. */
  @Provide
  protected Arbitrary<long[][]> digraphs() {
    return randoms().map(r -> {
      int n = 1 + r.nextInt(3);
      long[][] g = new long[n][n];
      for (int a = 0; a < n; a++) {
        for (int b = 0; b <= a; b++) {
          boolean up = r.nextBoolean();
          g[a][b] = (a == b || up) == (r.nextInt(9) > 0) ? -1 : r.nextInt(3);
          g[b][a] = a == b ? g[a][b] : up ? r.nextInt(3) : -1;
        }
      }
      return g;
    });
  }

  protected static Certificate reason(Verdict verdict) {
    return ((Verdict.NotRealizable) verdict).certificate();
  }

  protected static Verdict yes(long... window) {
    return new Verdict.Realizable(AffinePermutation.of(window));
  }

  protected static Verdict no(Certificate certificate) {
    return new Verdict.NotRealizable(certificate);
  }
}
