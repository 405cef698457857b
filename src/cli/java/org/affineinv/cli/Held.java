package org.affineinv.cli;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.affineinv.formats.write.Json;

/** Bytes that serve holds until a line is whole. If they outgrow their share of the heap, all are dropped. */
final class Held extends OutputStream {
  private static final int CHUNK = 1 << 16;
  private static final long MOST = Math.min(Runtime.getRuntime().maxMemory() / 2, Integer.MAX_VALUE - 8);

  private final List<byte[]> chunks = new ArrayList<>();
  private long size;
  private boolean overflown;

  boolean hasOverflown() {
    return overflown;
  }

  boolean isEmpty() {
    return size == 0 && !overflown;
  }

  @Override
  public void write(int b) throws IOException {
    write(new byte[] {(byte) b}, 0, 1);
  }

  /** It fails after an overflow, which stops the job that writes. */
  @Override
  public void write(byte[] bytes, int from, int count) throws IOException {
    add(bytes, from, count);
    if (overflown) {
      throw new IOException("there is no room");
    }
  }

  void add(byte[] bytes, int from, int count) {
    size += count;
    overflown |= size > MOST;
    try {
      for (int done = 0; done < count && !overflown; done += CHUNK) {
        chunks.add(Arrays.copyOfRange(bytes, from + done, from + Math.min(count, done + CHUNK)));
      }
    } catch (OutOfMemoryError e) {
      overflown = true;
    }
    if (overflown) {
      chunks.clear();
    }
  }

  /** All the bytes, which are then held no more. */
  byte[] take() {
    if (overflown) {
      throw new OutOfMemoryError();
    }
    ByteBuffer all = ByteBuffer.allocate((int) size);
    chunks.forEach(all::put);
    chunks.clear();
    return all.array();
  }

  /** Writes the bytes as a JSON string, piece by piece, which takes next to no memory. */
  void writeTo(Output out) {
    out.text().append('"');
    chunks.forEach(chunk -> Json.escape(chunk, out.text()));
    out.text().append('"');
  }
}
