package org.affineinv.bench;

import java.math.BigInteger;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.affineinv.AffinePermutation;
import org.affineinv.AffineSymmetricGroup;
import org.affineinv.Edge;
import org.affineinv.HigherInversions;
import org.affineinv.WeightBounds;
import org.affineinv.WeightedDigraph;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.infra.Blackhole;

/** Listings, timed for each window, and counts of higher inversions. */
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 4, time = 500, timeUnit = TimeUnit.MILLISECONDS)
@Measurement(iterations = 5, time = 300, timeUnit = TimeUnit.MILLISECONDS)
@Fork(value = 3, jvmArgs = {"-Xms512m", "-Xmx512m", "-XX:+UseParallelGC", "-XX:+AlwaysPreTouch"})
@State(Scope.Benchmark)
public class ResearchBenchmarks {
  /** For n = 6, all the completions of a path. */
  private static final int WINDOWS = 120;

  @Param("6")
  private int n;

  @Param("10")
  private long weight;

  private WeightedDigraph path;
  private AffinePermutation element;

  @Setup
  public void make() {
    path = WeightedDigraph.ofEdges(n, IntStream.range(1, n).mapToObj(a -> new Edge(a, a + 1, 1)).toList());
    element = AffinePermutation.random(n, weight, 1);
  }

  private static void drain(Stream<AffinePermutation> windows, Blackhole sink) {
    windows.limit(WINDOWS).forEach(sink::consume);
  }

  /** With the making and tightening of the bounds. */
  @Benchmark
  @OperationsPerInvocation(WINDOWS)
  public void listCompletions(Blackhole sink) {
    drain(WeightBounds.of(path).stream(), sink);
  }

  @Benchmark
  @OperationsPerInvocation(WINDOWS)
  public void listUpToWeight(Blackhole sink) {
    drain(new AffineSymmetricGroup(n).upToWeight(weight), sink);
  }

  @Benchmark
  public BigInteger fiveInversions() {
    return HigherInversions.count(element, 5);
  }
}
