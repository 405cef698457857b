package org.affineinv.formats.read;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.function.Consumer;

/**
 * The target of mvn -Pfuzz verify. Any bytes must give a value or a refusal that has a message, alone and as a batch.
 * Strict reading must refuse exactly what has a note, and a batch must never read past a line.
 */
public final class ReaderFuzzer {
  private static final List<Consumer<Input>> READERS = List.of(in -> in.matrix(3), in -> in.edges(9, false, false),
      in -> in.pairs(4), in -> in.window(false), in -> in.code(0), in -> in.window(true), in -> in.windows(true),
      in -> in.word(4));

  private ReaderFuzzer() {}

  public static void fuzzerTestOneInput(byte[] bytes) throws IOException {
    // Every reader on every input would be slower, and find no more.
    Consumer<Input> reader = READERS.get(bytes.length % READERS.size());
    Input whole = new Input(text(bytes), false, false);
    if (reads(reader, whole) && reads(reader, new Input(text(bytes), false, true)) != whole.note().isEmpty()) {
      throw new IllegalStateException("strict reading disagrees with the note: " + whole.note());
    }
    Deque<Input> blank = new ArrayDeque<>();
    for (Text text = text(bytes); !text.isAtEnd(); text.skipLine()) {
      long line = text.line();
      reads(input -> {
        if (!blank.isEmpty()) {
          input.follow(blank.pop());
        }
        if (input.isBlank()) {
          blank.push(input);
        } else {
          reader.accept(input);
        }
      }, new Input(text, true, false));
      if (text.line() != line) {
        throw new IllegalStateException("line " + line + " of a batch took the next one with it");
      }
    }
  }

  private static Text text(byte[] bytes) throws IOException {
    return Text.of(new ByteArrayInputStream(bytes), () -> { });
  }

  private static boolean reads(Consumer<Input> reader, Input input) {
    try {
      reader.accept(input);
      return true;
    } catch (IllegalArgumentException refusal) {
      if (!refusal.getClass().getName().startsWith("org.affineinv") && refusal.getClass() != IllegalArgumentException.class
          || refusal.getMessage() == null) {
        throw refusal;
      }
      return false;
    }
  }
}
