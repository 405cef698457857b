package org.affineinv.cli;

import java.math.BigInteger;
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

  boolean isPlainListing() {
    return !count && limit == null;
  }

  void print(Invocation invocation, String noun, Supplier<BigInteger> number, Supplier<Stream<long[]>> rows) {
    if (count) {
      invocation.out().line(number.get());
    } else {
      list(invocation, noun, limit == null ? rows.get() : rows.get().limit(limit));
    }
  }

  /** One JSON array a line. */
  static void list(Invocation invocation, String noun, Stream<long[]> rows) {
    try (Progress progress = new Progress(invocation.err(), noun)) {
      rows.forEach(row -> {
        Json.array(row, invocation.out().text());
        invocation.out().line("");
        progress.step();
      });
    }
  }
}
