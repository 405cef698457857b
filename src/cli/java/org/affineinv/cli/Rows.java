package org.affineinv.cli;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.affineinv.formats.read.InputException;
import org.affineinv.formats.write.Json;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The arguments and the output of a command that lists or counts. */
final class Rows {
  @Option(names = "--count", description = "Print only how many there are.")
  private boolean count;

  @Option(names = "--limit", paramLabel = "ROWS", description = "List only the first ROWS.")
  private @Nullable Long limit;

  /** Refuses what does not go together, before any input is read. */
  void check(boolean batch) {
    if (limit != null && (count || limit < 0)) {
      throw new InputException(count ? "give --count or --limit, not both" : "--limit must not be negative");
    }
    if (batch && !count) {
      throw new InputException("--batch answers each input on one line, so it needs --count");
    }
  }

  /** The same, for a command that has --ranks. */
  void check(boolean batch, boolean ranks) {
    if (ranks && (count || limit != null)) {
      throw new InputException("--ranks cannot go with --count or --limit");
    }
    check(batch && !ranks);
  }

  boolean isCount() {
    return count;
  }

  void print(Invocation invocation, String noun, Supplier<BigInteger> number, Supplier<Stream<long[]>> rows) {
    if (count) {
      invocation.out().line(Progress.counting(invocation, number));
    } else {
      list(invocation, noun, limited(rows.get()));
    }
  }

  <T> Stream<T> limited(Stream<T> rows) {
    return limit == null ? rows : rows.limit(limit);
  }

  static void printRanks(Invocation invocation, Supplier<List<? extends Number>> ranks) {
    invocation.out().line(Progress.counting(invocation, ranks).toString().replace(" ", ""));
  }

  static long[] of(int[] word) {
    return Arrays.stream(word).asLongStream().toArray();
  }

  /** One JSON array a line. */
  static void list(Invocation invocation, String noun, Stream<long[]> rows) {
    list(invocation, noun, rows, (row, out) -> Json.array(row, out.text()));
  }

  static <T> void list(Invocation invocation, String noun, Stream<T> rows, BiConsumer<T, Output> write) {
    try (Progress progress = new Progress(invocation.err(), noun); Flusher lines = new Flusher(invocation.out())) {
      rows.forEach(row -> {
        lines.line(out -> write.accept(row, out));
        progress.step();
      });
    }
  }
}
