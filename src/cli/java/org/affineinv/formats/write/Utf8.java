package org.affineinv.formats.write;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/**
 * Text on its way out, kept as bytes. A StringBuilder is as fast once compiled, but compiling it into the writer of
 * answers takes about as long as a whole batch.
 */
public final class Utf8 {
  /** The length of the longest long, with its sign. */
  private static final int DIGITS = 20;

  private byte[] bytes = new byte[1 << 12];
  private int size;

  /** For words that are written often, so that they are encoded once. */
  static byte[] encode(String text) {
    return text.getBytes(StandardCharsets.UTF_8);
  }

  public int size() {
    return size;
  }

  private void reserve(int more) {
    if (more > bytes.length - size) {
      bytes = Arrays.copyOf(bytes, Math.max(size + more, 2 * size));
    }
  }

  Utf8 append(byte[] encoded) {
    reserve(encoded.length);
    System.arraycopy(encoded, 0, bytes, size, encoded.length);
    size += encoded.length;
    return this;
  }

  public Utf8 append(String text) {
    return append(encode(text));
  }

  public Utf8 append(char c) {
    if (c >= 0x80) {
      return append(String.valueOf(c));
    }
    return put((byte) c);
  }

  Utf8 put(byte b) {
    reserve(1);
    bytes[size++] = b;
    return this;
  }

  public Utf8 append(long value) {
    reserve(DIGITS);
    byte[] out = bytes;
    int at = size;
    // The sign is overwritten if there is none, which saves a branch that cannot be predicted.
    out[at] = '-';
    at += (int) (value >>> 63);
    // Negative, since the least long has no absolute value.
    long rest = -Math.abs(value);
    for (long head = rest; head <= -10; head /= 10) {
      at++;
    }
    size = at + 1;
    do {
      out[at--] = (byte) ('0' - rest % 10);
      rest /= 10;
    } while (rest < 0);
    return this;
  }

  @Override
  public String toString() {
    return new String(bytes, 0, size, StandardCharsets.UTF_8);
  }

  /** Writes all the text, and is then empty even if that fails. */
  public void drainTo(OutputStream stream) throws IOException {
    int count = size;
    size = 0;
    stream.write(bytes, 0, count);
  }
}
