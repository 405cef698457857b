package org.affineinv.formats.read;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.affineinv.formats.read.Options.Weights;

/**
 * The target of mvn -Pfuzz verify. Any bytes must give a value or a refusal that has a message, alone and as a batch.
 * What strict reading takes, it must read as the default does.
 */
public final class ReaderFuzzer {
  private static final List<Function<Input, Object>> READERS = List.of(in -> in.matrix(Options.of(0)),
      in -> in.matrix(new Options(0, Weights.SIGNED, false, false, false)), in -> in.edges(Options.of(0)),
      in -> in.edges(new Options(9, Weights.PLAIN, true, true, true)), in -> in.pairs(4).set().recognize(),
      in -> in.window(Arrays::toString), in -> in.code(0, Arrays::toString), in -> in.windows(Arrays::toString),
      in -> Arrays.toString(in.word(4).entries()));

  private ReaderFuzzer() {}

  public static void fuzzerTestOneInput(byte[] bytes) {
    // Every reader on every input would be slower, and find no more.
    Function<Input, Object> reader = READERS.get(bytes.length % READERS.size()).compose(in -> in.limit(50, "the fuzzer"));
    String text = new String(bytes, StandardCharsets.UTF_8);
    Optional<Object> lenient = outcome(() -> reader.apply(new Input(text, false)));
    Optional<Object> strict = outcome(() -> reader.apply(new Input(text, true)));
    if (strict.isPresent() && !strict.equals(lenient)) {
      throw new IllegalStateException("strict reading gives " + strict + ", and the default " + lenient);
    }
    Batch batch = new Batch(false);
    text.lines().forEach(line -> outcome(() -> batch.read(line, 1).map(reader)));
  }

  private static Optional<Object> outcome(Supplier<Object> reading) {
    try {
      return Optional.of(reading.get());
    } catch (IllegalArgumentException refusal) {
      if (refusal.getMessage() == null || !refusal.getStackTrace()[0].getClassName().startsWith("org.affineinv")) {
        throw refusal;
      }
      return Optional.empty();
    }
  }
}
