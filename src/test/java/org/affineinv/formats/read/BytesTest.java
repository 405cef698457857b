package org.affineinv.formats.read;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** The decoder, against the JDK's. */
class BytesTest {
  private static final List<String> PIECES = List.of("7", "\n", "\r", "\r\n", "\u0085", "\u2028", "\u2029", "\u2212",
      "\u00e9", "\ud83d\ude00", "0,".repeat(63), "1 ".repeat(200));

  @Property(seed = "1997", tries = 500)
  void bytesAreDecodedAlikeHoweverTheyArrive(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    StringBuilder text = new StringBuilder("ab");
    random.ints(random.nextInt(40), 0, PIECES.size()).forEach(i -> text.append(PIECES.get(i)));
    Charset charset = List.of(StandardCharsets.UTF_8, StandardCharsets.UTF_8, StandardCharsets.UTF_16LE,
        StandardCharsets.UTF_16BE).get(random.nextInt(4));
    byte[] whole = text.toString().getBytes(charset);
    // The last character may be cut short.
    byte[] bytes = Arrays.copyOf(whole, Math.max(2, whole.length - random.nextInt(2)));
    Decoder decoder = new Decoder(inPieces(bytes, 1 << random.nextInt(12)), () -> { });
    char[] chars = new char[2 + (1 << random.nextInt(12))];
    StringBuilder decoded = new StringBuilder();
    for (int end = decoder.read(chars, 1); end >= 0; end = decoder.read(chars, 1)) {
      decoded.append(chars, 1, end - 1);
    }
    assertThat(decoded).hasToString(new String(bytes, charset).replaceAll("\\R", "\n"));
  }

  @Example
  void aLineIsAnsweredBeforeTheNextIsAskedFor() throws IOException {
    byte[] bytes = "[[0]]\n[[1]]\n".getBytes(StandardCharsets.UTF_8);
    List<String> events = new ArrayList<>();
    Text text = Text.of(inPieces(bytes, 3), () -> events.add("wait"));
    while (!text.isAtEnd()) {
      events.add("weight " + new Input(text, true, false).matrix(0).weight(1, 1));
      text.skipLine();
    }
    assertThat(events).containsExactly("wait", "wait", "weight 0", "wait", "wait", "weight 1", "wait");
  }

  /** As from a pipe: at most so many bytes at a time, and never any in advance. */
  private static InputStream inPieces(byte[] bytes, int most) {
    return new ByteArrayInputStream(bytes) {
      @Override
      public synchronized int read(byte[] target, int from, int length) {
        return super.read(target, from, Math.min(length, most));
      }

      @Override
      public synchronized int available() {
        return 0;
      }
    };
  }
}
