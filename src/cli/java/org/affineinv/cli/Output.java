package org.affineinv.cli;

import java.io.IOException;
import java.io.OutputStream;
import org.affineinv.formats.write.Utf8;

/** Standard output, buffered. Unlike a PrintStream, it does not hide a failed write. */
final class Output {
  private static final int CHUNK = 1 << 16;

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
  private final Utf8 pending = new Utf8();

  Output(OutputStream stream) {
    this.stream = stream;
  }

  /** Where to append a short piece. */
  Utf8 text() {
    if (pending.size() >= CHUNK) {
      flush();
    }
    return pending;
  }

  void line(Object line) {
    text().append(line.toString()).append('\n');
  }

  void flush() {
    try {
      pending.drainTo(stream);
      stream.flush();
    } catch (IOException e) {
      throw new Failure(e);
    }
  }
}
