package org.affineinv.formats.read;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import java.util.function.Consumer;

/** The target of mvn -Pfuzz verify. Any bytes must give a value or a refusal that has a message. */
public final class ReaderFuzzer {
  private static final List<Consumer<Input>> READERS = List.of(in -> in.matrix(0), in -> in.edges(9, false, false),
      in -> in.pairs(4), Input::window, Input::code);

  private ReaderFuzzer() {}

  public static void fuzzerTestOneInput(byte[] bytes) throws IOException {
    for (Consumer<Input> reader : READERS) {
      try {
        reader.accept(new Input(Text.of(new ByteArrayInputStream(bytes), () -> { }), false));
      } catch (IllegalArgumentException refusal) {
        if (!refusal.getClass().getName().startsWith("org.affineinv") && refusal.getClass() != IllegalArgumentException.class
            || refusal.getMessage() == null) {
          throw refusal;
        }
      }
    }
  }
}
