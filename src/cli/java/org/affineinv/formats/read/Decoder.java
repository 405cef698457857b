package org.affineinv.formats.read;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CodingErrorAction;
import java.nio.charset.StandardCharsets;

/**
 * From bytes to characters, with every kind of line end as one '\n'. The bytes are UTF-8 or UTF-16. One that is neither
 * reads as a letter, so it can be in a title but never in a number.
 */
final class Decoder {
  /** Short runs make many calls, and the JIT compiler gets first to what is called most. */
  private static final int RUN = 128;

  private final InputStream in;
  private final Runnable beforeWaiting;
  private final ByteBuffer bytes = ByteBuffer.allocate(1 << 16).limit(0);
  private final CharsetDecoder general;
  private boolean exhausted;
  private boolean afterReturn;

  Decoder(InputStream in, Runnable beforeWaiting) throws IOException {
    this.in = in;
    this.beforeWaiting = beforeWaiting;
    while (bytes.limit() < 2 && !exhausted) {
      refill();
    }
    general = charset().newDecoder().onMalformedInput(CodingErrorAction.REPLACE);
  }

  private Charset charset() {
    int first = bytes.limit() > 0 ? bytes.get(0) & 0xFF : -1;
    int second = bytes.limit() > 1 ? bytes.get(1) & 0xFF : -1;
    if (first == 0xFF && second == 0xFE || first > 0 && second == 0) {
      return StandardCharsets.UTF_16LE;
    }
    return first == 0xFE && second == 0xFF || first == 0 ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_8;
  }

  /** Writes from the given place on, which must leave room for two. Returns where it stopped, or -1 at the end. */
  int read(char[] chars, int from) throws IOException {
    while (true) {
      int before = bytes.position();
      int end = decode(chars, from);
      if (end > from) {
        return end;
      }
      // Bytes may be used and give nothing, if they are the second half of a line end.
      if (bytes.position() == before) {
        if (exhausted) {
          return -1;
        }
        refill();
      }
    }
  }

  private void refill() throws IOException {
    if (in.available() == 0) {
      beforeWaiting.run();
    }
    bytes.compact();
    int count = in.read(bytes.array(), bytes.position(), bytes.remaining());
    exhausted = count < 0;
    bytes.limit(bytes.position() + Math.max(count, 0)).position(0);
  }

  private int decode(char[] chars, int from) {
    int at = from;
    if (general.charset() == StandardCharsets.UTF_8 && !afterReturn) {
      at += copyPlain(chars, from);
    }
    // The general decoder is left out while there is plain text to work on.
    if (at > from + RUN) {
      return at;
    }
    CharBuffer out = CharBuffer.wrap(chars).position(at);
    general.decode(bytes, out, exhausted);
    return unifyLineEnds(chars, at, out.position());
  }

  private int copyPlain(char[] chars, int from) {
    int start = bytes.position();
    int most = Math.min(bytes.remaining(), chars.length - from);
    int done = 0;
    int run;
    do {
      run = copyRun(bytes.array(), start + done, chars, from + done, Math.min(RUN, most - done));
      done += run;
    } while (run == RUN);
    bytes.position(start + done);
    return done;
  }

  /** Copies ASCII up to the first carriage return, and returns how much. */
  private static int copyRun(byte[] source, int start, char[] chars, int from, int most) {
    for (int i = 0; i < most; i++) {
      byte b = source[start + i];
      if (b < 0 || b == '\r') {
        return i;
      }
      chars[from + i] = (char) b;
    }
    return most;
  }

  private int unifyLineEnds(char[] chars, int from, int end) {
    int kept = from;
    for (int i = from; i < end; i++) {
      char c = chars[i];
      if (c != '\n' || !afterReturn) {
        chars[kept++] = c == '\r' || c == '\u0085' || c == '\u2028' || c == '\u2029' ? '\n' : c;
      }
      afterReturn = c == '\r';
    }
    return kept;
  }
}
