package org.affineinv.cli;

import java.io.PrintStream;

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
      if (shown || Terminal.is(2) && !Terminal.is(1)) {
        shown = true;
        err.print("\r" + count + " " + noun);
        err.flush();
      }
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
