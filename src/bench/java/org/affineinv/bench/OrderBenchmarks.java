package org.affineinv.bench;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.stream.LongStream;
import org.affineinv.AffinePermutation;
import org.affineinv.BruhatOrder;
import org.affineinv.Completion;
import org.affineinv.Edge;
import org.affineinv.Grassmannian;
import org.affineinv.Join;
import org.affineinv.PartialGraphs;
import org.affineinv.Side;
import org.affineinv.WeakOrder;
import org.affineinv.WeightedDigraph;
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

/** The orders and partial graphs. No input lets its operation stop early, unless its name says no. */
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 3, time = 300, timeUnit = TimeUnit.MILLISECONDS)
@Measurement(iterations = 5, time = 200, timeUnit = TimeUnit.MILLISECONDS)
@Fork(value = 3, jvmArgs = {"-Xms512m", "-Xmx512m", "-XX:+UseParallelGC", "-XX:+AlwaysPreTouch"})
public class OrderBenchmarks {
  /** Random permutations with weights up to the given one. */
  @State(Scope.Benchmark)
  public static class Elements {
    @Param("1000")
    private int n;

    @Param("10")
    private long weight;

    private List<AffinePermutation> unrelated;
    private List<AffinePermutation> bounded;
    private AffinePermutation above;
    private AffinePermutation commutative;
    private long[] shifted;

    @Setup
    public void make() {
      unrelated = List.of(AffinePermutation.random(n, weight, 1), AffinePermutation.random(n, weight, 2));
      // Graphs with one vertex order have no cycle between them.
      AffinePermutation shuffle = AffinePermutation.random(n, 1, 3);
      bounded = unrelated.stream().map(w -> Grassmannian.factor(w).times(shuffle)).toList();
      above = BruhatOrder.demazureProduct(unrelated);
      // Two increasing sequences, interleaved, have no three falling values.
      commutative = AffinePermutation.ofShifted(LongStream.range(0, n).map(a -> a + a % 2 * n * weight).toArray());
      shifted = Arrays.stream(unrelated.get(0).window()).map(entry -> entry + 7).toArray();
      require(WeakOrder.join(bounded, Side.LEFT) instanceof Join.Exists
          && WeakOrder.join(unrelated, Side.LEFT) instanceof Join.Unbounded
          && BruhatOrder.isBelow(unrelated.get(0), above) && commutative.isFullyCommutative());
    }
  }

  /** About 10 n edges of a random inversion graph, and the same with the last weight too large. */
  @State(Scope.Benchmark)
  public static class Edges {
    @Param("1000")
    private int n;

    @Param("10")
    private long weight;

    private WeightedDigraph yes;
    private WeightedDigraph no;

    @Setup
    public void make() {
      Random random = new Random(1);
      List<Edge> edges = new ArrayList<>(
          AffinePermutation.random(n, weight, 1).inversionGraph().edges().filter(edge -> random.nextInt(n) < 20).toList());
      yes = WeightedDigraph.ofEdges(n, edges);
      Edge last = edges.remove(edges.size() - 1);
      edges.add(new Edge(last.from(), last.to(), last.weight() + 2));
      no = WeightedDigraph.ofEdges(n, edges);
      require(PartialGraphs.complete(no) instanceof Completion.Cycle);
    }
  }

  /** The elements that process.py gives to SageMath. */
  @State(Scope.Benchmark)
  public static class ForSage {
    final List<AffinePermutation> factors = List.of(ofLengthNear(100, 3, 5000), ofLengthNear(100, 5, 8000));
    final List<AffinePermutation> compared = List.of(ofLengthNear(8, 5, 50), ofLengthNear(8, 12, 110));

    @Setup
    public void check() {
      require(BruhatOrder.isBelow(compared.get(0), compared.get(1)));
    }
  }

  /** The first random element whose length is within 1%. */
  private static AffinePermutation ofLengthNear(int n, long weight, long length) {
    return new Random(length).longs().mapToObj(seed -> AffinePermutation.random(n, weight, seed))
        .filter(w -> 100 * Math.abs(w.length().longValue() - length) <= length).findFirst().orElseThrow();
  }

  private static void require(boolean asNamed) {
    if (!asNamed) {
      throw new IllegalStateException("an input does not have the answer that its benchmark is named for");
    }
  }

  @Benchmark
  public boolean bruhat(Elements given) {
    return BruhatOrder.isBelow(given.unrelated.get(0), given.above);
  }

  @Benchmark
  public AffinePermutation meet(Elements given) {
    return WeakOrder.meet(given.bounded, Side.LEFT);
  }

  @Benchmark
  public Join join(Elements given) {
    return WeakOrder.join(given.bounded, Side.LEFT);
  }

  @Benchmark
  public Join noJoin(Elements given) {
    return WeakOrder.join(given.unrelated, Side.LEFT);
  }

  @Benchmark
  public AffinePermutation demazure(Elements given) {
    return BruhatOrder.demazureProduct(given.unrelated);
  }

  @Benchmark
  public AffinePermutation product(Elements given) {
    return AffinePermutation.product(given.unrelated);
  }

  @Benchmark
  public AffinePermutation shifted(Elements given) {
    return AffinePermutation.ofShifted(given.shifted);
  }

  @Benchmark
  public AffinePermutation grassmannian(Elements given) {
    return Grassmannian.factor(given.unrelated.get(0));
  }

  @Benchmark
  public boolean fullyCommutative(Elements given) {
    return given.commutative.isFullyCommutative();
  }

  @Benchmark
  public Completion completion(Edges given) {
    return PartialGraphs.complete(given.yes);
  }

  @Benchmark
  public Completion noCompletion(Edges given) {
    return PartialGraphs.complete(given.no);
  }

  @Benchmark
  public AffinePermutation demazureForSage(ForSage given) {
    return BruhatOrder.demazureProduct(given.factors);
  }

  @Benchmark
  public boolean bruhatForSage(ForSage given) {
    return BruhatOrder.isBelow(given.compared.get(0), given.compared.get(1));
  }
}
