package org.affineinv.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import org.jspecify.annotations.Nullable;

/** A job of serve whose output is fetched piece by piece. It runs on a thread of its own, at most two pieces ahead. */
final class OpenList extends OutputStream {
  /** Only the last has an exit code. */
  record Piece(@Nullable Integer code, String out, String err) {}

  private final BlockingQueue<Piece> pieces = new ArrayBlockingQueue<>(1);
  private volatile boolean closed;

  OpenList(Job job, InputStream in) {
    Thread thread = new Thread(() -> {
      var err = new ByteArrayOutputStream();
      int code = Outcome.of(job, in, this, new PrintStream(err, true, UTF_8));
      offer(new Piece(code, "", err.toString(UTF_8)));
    });
    thread.setDaemon(true);
    thread.start();
  }

  /** Says whether anybody still reads. */
  private boolean offer(Piece piece) {
    try {
      if (!closed) {
        pieces.put(piece);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    return !closed;
  }

  @Override
  public void write(int b) throws IOException {
    write(new byte[] {(byte) b}, 0, 1);
  }

  /** {@link Output} writes whole characters. */
  @Override
  public void write(byte[] bytes, int from, int count) throws IOException {
    if (count > 0 && !offer(new Piece(null, new String(bytes, from, count, UTF_8), ""))) {
      throw new IOException("the list is closed");
    }
  }

  Piece next() throws IOException {
    try {
      return pieces.take();
    } catch (InterruptedException e) {
      throw new InterruptedIOException();
    }
  }

  /** The job ends at its next write. */
  @Override
  public void close() {
    closed = true;
    pieces.clear();
  }
}
