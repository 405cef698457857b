package org.affineinv.bench;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Collections;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.affineinv.AffinePermutation;
import org.affineinv.Pair;
import org.affineinv.PairSet;
import org.affineinv.Verdict;
import org.affineinv.WeightedDigraph;
import org.affineinv.reference.Papi;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** What is timed, and the plain loops that it is compared with. {@link Report} chooses the sizes. */
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 2, time = 700, timeUnit = TimeUnit.MILLISECONDS)
@Measurement(iterations = 5, time = 400, timeUnit = TimeUnit.MILLISECONDS)
@Fork(value = 3, jvmArgs = {"-Xms3g", "-Xmx3g", "-Xmn1500m", "-XX:+UseParallelGC", "-XX:+AlwaysPreTouch"})
public class Benchmarks {
  /** A random inversion graph, and the same with its last weight wrong. */
  @State(Scope.Benchmark)
  public static class Graph {
    @Param("4000")
    private int n;

    @Param("10")
    private long weight;

    private long[][] matrix;
    private long[][] signed;
    private WeightedDigraph yes;
    private long[][] spoilt;

    @Setup
    public void make() {
      yes = AffinePermutation.random(n, weight, 1).inversionGraph();
      spoilt = yes.matrix();
      boolean upward = yes.hasEdge(n - 1, n);
      spoilt[upward ? n - 2 : n - 1][upward ? n - 1 : n - 2] += 2;
      matrix = yes.matrix();
      signed = new long[n][];
      Arrays.setAll(signed, b -> IntStream.range(0, b).mapToLong(a -> matrix[a][b] - matrix[b][a]).toArray());
    }
  }

  /** A shuffled inversion set with n = 100, of about so many pairs. */
  @State(Scope.Benchmark)
  public static class Pairs {
    @Param("10000000")
    private int n;

    private long[] xs;
    private long[] ys;

    /** The same pairs in random representatives, half of them negative. */
    private long[] movedXs;
    private long[] movedYs;

    @Setup
    public void make() {
      Pair[] pairs = withLength(100, n).inversions().stream().toArray(Pair[]::new);
      Collections.shuffle(Arrays.asList(pairs), new Random(1));
      xs = Arrays.stream(pairs).mapToLong(Pair::x).toArray();
      ys = Arrays.stream(pairs).mapToLong(Pair::y).toArray();
      long[] moves = new Random(2).longs(xs.length, -1000, 1000).toArray();
      movedXs = IntStream.range(0, xs.length).mapToLong(i -> xs[i] + 100 * moves[i]).toArray();
      movedYs = IntStream.range(0, xs.length).mapToLong(i -> ys[i] + 100 * moves[i]).toArray();
    }
  }

  /** A window and its in-degrees. */
  @State(Scope.Benchmark)
  public static class Window {
    @Param("100")
    private int n;

    @Param("10")
    private long weight;

    private AffinePermutation w;
    private long[] code;

    @Setup
    public void make() {
      w = n == 100 && weight == 10 ? withLength(100, 100_000) : AffinePermutation.random(n, weight, 1);
      code = w.inDegrees();
    }
  }

  /** In-degrees 0, 1, ..., n - 1 in a fixed mixed order, scaled to add up to about the length. */
  static AffinePermutation withLength(int n, long length) {
    long[] code = new long[n];
    Arrays.setAll(code, a -> 37L * a % n * 2 * length / (n * (n - 1L)));
    return AffinePermutation.fromInDegrees(code);
  }

  private static long sum(long[][] rows) {
    long sum = 0;
    for (long[] row : rows) {
      for (long value : row) {
        sum += value;
      }
    }
    return sum;
  }

  @Benchmark
  public long sumOfMatrix(Graph graph) {
    return sum(graph.matrix);
  }

  @Benchmark
  public Verdict lateNo(Graph graph) {
    return WeightedDigraph.ofMatrix(graph.spoilt).recognize();
  }

  @Benchmark
  public Verdict fromMatrix(Graph graph) {
    return WeightedDigraph.ofMatrix(graph.matrix).recognize();
  }

  /** The fastest cubic test that we could write: each triple once, in signed weights, with no branch inside. */
  @Benchmark
  @Warmup(iterations = 0)
  @Measurement(iterations = 2, time = 1)
  public boolean tightCubic(Graph graph) {
    long[][] k = graph.signed;
    long wrong = 0;
    for (int c = 2; c < k.length && wrong == 0; c++) {
      for (int b = 1; b < c; b++) {
        wrong |= slacks(k[c], k[b], k[c][b]) & ~1L;
      }
    }
    return wrong == 0;
  }

  private static long slacks(long[] toC, long[] toB, long bc) {
    long all = 0;
    for (int a = 0; a < toB.length; a++) {
      all |= toC[a] - toB[a] - bc;
    }
    return all;
  }

  @Benchmark
  @Measurement(iterations = 2, time = 400, timeUnit = TimeUnit.MILLISECONDS)
  public Verdict triangles(Graph graph) {
    return graph.yes.recognizeByTriangles();
  }

  @Benchmark
  @Measurement(iterations = 2, time = 400, timeUnit = TimeUnit.MILLISECONDS)
  public boolean papi(Graph graph) {
    return Papi.test(graph.yes);
  }

  @Benchmark
  public long passOverPairs(Pairs pairs) {
    long sum = 0;
    for (int i = 0; i < pairs.xs.length; i++) {
      sum += pairs.xs[i] + pairs.ys[i];
    }
    return sum;
  }

  @Benchmark
  public Verdict fromPairs(Pairs pairs) {
    return PairSet.of(100, pairs.xs, pairs.ys).recognize();
  }

  @Benchmark
  public Verdict fromMovedPairs(Pairs pairs) {
    return PairSet.of(100, pairs.movedXs, pairs.movedYs).recognize();
  }

  @Benchmark
  public BigInteger length(Window window) {
    return window.w.length();
  }

  @Benchmark
  public AffinePermutation decode(Window window) {
    return AffinePermutation.fromInDegrees(window.code);
  }
}
