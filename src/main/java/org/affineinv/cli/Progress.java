package org.affineinv.cli;

import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Path;

/** A running count on standard error, if that is a terminal and the answers go elsewhere. */
final class Progress implements AutoCloseable {
  private static final long PAUSE_NANOS = 500_000_000;

  private final PrintStream err;
  private final String noun;
  private long count;
  private long due = System.nanoTime() + PAUSE_NANOS;
  private boolean shown;

  Progress(PrintStream err, String noun) {
    this.err = err;
    this.noun = noun;
  }

  void step() {
    count++;
    // Reading the clock costs as much as a tenth of a small check.
    if ((count < 4096 || count % 256 == 0) && System.nanoTime() - due > 0) {
      due = System.nanoTime() + PAUSE_NANOS;
      if (shown || isTerminal(2) && !isTerminal(1)) {
        shown = true;
        err.print("\r" + count + " " + noun);
        err.flush();
      }
    }
  }

  /** Java 17 can only ask about standard input and output together. The launcher tells the rest, as does Linux. */
  private static boolean isTerminal(int descriptor) {
    try {
      return Boolean.getBoolean("affinv.terminal" + descriptor)
          || Path.of("/dev/fd/" + descriptor).toRealPath().toString().matches("/dev/(pts/|tty).*");
    } catch (IOException unknown) {
      return false;
    }
  }

  @Override
  public void close() {
    if (shown) {
      err.print("\r\u001b[K");
      err.flush();
    }
  }
}
