package org.affineinv.cli;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;

/** Standard output, buffered. Unlike a PrintStream, it does not hide a failed write. */
final class Output implements AutoCloseable {
  private static final int CHUNK = 1 << 16;

  /** A write failed. A closed pipe is no error: the reader has had enough. */
  static final class Failure extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final boolean closedPipe;

    Failure(IOException cause) {
      this(cause, false);
    }

    private Failure(IOException cause, boolean closedPipe) {
      super(cause.getMessage(), cause);
      this.closedPipe = closedPipe;
    }

    boolean isClosedPipe() {
      return closedPipe;
    }
  }

  private final OutputStream stream;
  private final StringBuilder pending = new StringBuilder();

  Output(OutputStream stream) {
    this.stream = stream;
  }

  /** Where to append a short piece. */
  StringBuilder text() {
    if (pending.length() >= CHUNK) {
      flush();
    }
    return pending;
  }

  void line(Object line) {
    text().append(line.toString()).append('\n');
  }

  /** Writes what is left, and leaves the stream open. */
  @Override
  public void close() {
    flush();
  }

  /** As a string of JSON. */
  static String quoted(String text) {
    return '"' + String.valueOf(JsonStringEncoder.getInstance().quoteAsString(text)) + '"';
  }

  void flush() {
    String text = pending.toString();
    pending.setLength(0);
    write(text.getBytes(StandardCharsets.UTF_8));
  }

  /** At once, and past the text that is pending. */
  void write(byte[] bytes) {
    try {
      stream.write(bytes);
      stream.flush();
    } catch (IOException e) {
      throw new Failure(e, stream instanceof FileOutputStream file && isClosedPipe(file.getChannel()));
    }
  }

  /**
   * Java does not tell why a write failed, but for a message in the user's language. A file or a disk has a position, and
   * a pipe that is only full takes no byte from a channel but does not fail.
   */
  private static boolean isClosedPipe(FileChannel channel) {
    try {
      channel.position();
      return false;
    } catch (IOException noPosition) {
      try {
        channel.write(ByteBuffer.wrap(new byte[] {'\n'}));
        return false;
      } catch (IOException closed) {
        return true;
      }
    }
  }
}
