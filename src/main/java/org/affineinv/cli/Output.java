package org.affineinv.cli;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;

/** Standard output, buffered. Unlike a PrintStream, it does not hide a failed write. */
final class Output {
  private static final int CHUNK = 1 << 15;

  /** A write failed. A closed pipe is no error: the reader has had enough. */
  static final class Failure extends RuntimeException {
    private static final long serialVersionUID = 1;

    Failure(IOException cause) {
      super(cause.getMessage(), cause);
    }

    boolean isClosedPipe() {
      return String.valueOf(getMessage()).matches("(?i).*\\bpipe\\b.*");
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
    text().append(line).append('\n');
  }

  void flush() {
    byte[] bytes = pending.toString().getBytes(StandardCharsets.UTF_8);
    pending.setLength(0);
    try {
      stream.write(bytes);
      stream.flush();
    } catch (IOException e) {
      throw new Failure(e);
    }
  }
}
