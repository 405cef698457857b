package org.affineinv.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.affineinv.AffinePermutation;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Runs the benchmarks, and prints the ratios of docs/speed.md. The argument is all, or the name of one part. */
public final class Report {
  private static final Map<Run, Cost> COSTS = new HashMap<>();

  private record Run(String name, int n, long weight) {
    Run(String name, int n) {
      this(name, n, 10);
    }
  }

  private record Cost(double millis, double bytes) {}

  private Report() {}

  public static void main(String[] args) throws IOException {
    boolean all = args[0].equals("all");
    if (all || args[0].equals("targets") || args[0].equals("matrix")) {
      compare(new Run("fromMatrix", 4000), new Run("sumOfMatrix", 4000));
      compare(new Run("lateNo", 4000), new Run("sumOfMatrix", 4000));
    }
    if (all || args[0].equals("targets")) {
      compare(new Run("tightCubic", 4000), new Run("fromMatrix", 4000));
      compare(new Run("fromPairs", 10_000_000), new Run("passOverPairs", 10_000_000));
      compare(new Run("fromMovedPairs", 10_000_000), new Run("passOverPairs", 10_000_000));
      compare(new Run("decode", 100), new Run("length", 100));
    }
    if (all || args[0].equals("growth")) {
      compare(new Run("fromMatrix", 4000), new Run("fromMatrix", 1265));
      compare(new Run("fromPairs", 10_000_000), new Run("fromPairs", 1_000_000));
      compare(new Run("fromMatrix", 4000, 100_000_000_000_000L), new Run("fromMatrix", 4000));
      for (String name : List.of("length", "decode")) {
        compare(new Run(name, 1_000_000), new Run(name, 100_000));
        compare(new Run(name, 10_000, 100_000_000_000_000L), new Run(name, 10_000));
      }
    }
    if (all || args[0].equals("orders")) {
      orders();
    }
    if (all || args[0].equals("research")) {
      compare(new Run("listCompletions", 6), new Run("listUpToWeight", 6));
      compare(new Run("fiveInversions", 100, 1_000_000_000_000L), new Run("fiveInversions", 100));
    }
    if (all || args[0].equals("plot")) {
      Files.writeString(Path.of("target/speed.svg"), Plot.svg(List.of(curve("linear", "fromMatrix", 8, 64, 512, 4000),
          curve("triangles", "triangles", 8, 64, 512), curve("Papi", "papi", 8, 64, 512))));
    }
  }

  private static void orders() throws IOException {
    for (String name : List.of("bruhat", "meet", "join", "noJoin", "demazure", "product", "shifted", "grassmannian",
        "fullyCommutative", "completion", "noCompletion")) {
      compare(new Run(name, 1000, 1_000_000_000_000L), new Run(name, 1000));
    }
    for (String name : List.of("bruhat", "meet", "join")) {
      compare(new Run(name, 1000), new Run("tightCubic", 1000));
    }
    OrderBenchmarks.ForSage given = new OrderBenchmarks.ForSage();
    Path file = Files.createDirectories(Path.of("target/bench")).resolve("orders.jsonl");
    Files.write(file, List.of(
        forSage(new Run("demazureForSage", 100), given.factors, json(new OrderBenchmarks().demazureForSage(given))),
        forSage(new Run("bruhatForSage", 8), given.compared, "" + new OrderBenchmarks().bruhatForSage(given))));
  }

  /** A line for process.py, which gives SageMath the same elements. */
  private static String forSage(Run run, List<AffinePermutation> pair, String answer) {
    System.out.printf("%s, lengths %s and %s: %.4g ms%n", run.name, pair.get(0).length(), pair.get(1).length(), cost(run).millis);
    return "{\"name\":\"%s\",\"u\":%s,\"v\":%s,\"answer\":%s,\"seconds\":%s}"
        .formatted(run.name, json(pair.get(0)), json(pair.get(1)), answer, cost(run).millis / 1000);
  }

  private static String json(AffinePermutation w) {
    return Arrays.toString(w.window());
  }

  private static Plot.Curve curve(String label, String name, int... sizes) {
    TreeMap<Integer, Double> points = new TreeMap<>();
    for (int n : sizes) {
      points.put(n, cost(new Run(name, n)).millis);
      System.out.printf("%s, n = %d: %.4g ms%n", label, n, points.get(n));
    }
    return new Plot.Curve(label, points);
  }

  private static void compare(Run first, Run second) {
    Cost a = cost(first);
    Cost b = cost(second);
    System.out.printf("%s / %s: %.4g / %.4g ms = %.2f; %.4g / %.4g MB allocated%n", first, second, a.millis, b.millis,
        a.millis / b.millis, a.bytes / 1e6, b.bytes / 1e6);
  }

  /** The median of the iterations, since a shared machine stalls now and then. */
  private static Cost cost(Run run) {
    return COSTS.computeIfAbsent(run, ignored -> {
      try {
        RunResult result = new Runner(new OptionsBuilder().include("Benchmarks\\." + run.name + "$")
            .param("n", Integer.toString(run.n)).param("weight", Long.toString(run.weight)).addProfiler("gc")
            .shouldFailOnError(true).verbosity(VerboseMode.SILENT).build()).runSingle();
        return new Cost(result.getPrimaryResult().getStatistics().getPercentile(50),
            result.getSecondaryResults().get("gc.alloc.rate.norm").getScore());
      } catch (RunnerException e) {
        throw new IllegalStateException(run.toString(), e);
      }
    });
  }
}
