package org.affineinv.cli;

import java.io.PrintStream;
import java.util.function.Supplier;
import org.affineinv.Steps;

/** A running count on standard error, if that is a terminal and no answers are being written to it. */
final class Progress implements AutoCloseable {
  private static final long PAUSE_NANOS = 500_000_000;

  private final PrintStream err;
  private final String noun;
  private final boolean printing;
  private long calls;
  private long count;
  private long due = System.nanoTime() + PAUSE_NANOS;
  private boolean shown;

  Progress(PrintStream err, String noun) {
    this(err, noun, true);
  }

  private Progress(PrintStream err, String noun, boolean printing) {
    this.err = err;
    this.noun = noun;
    this.printing = printing;
  }

  /** Runs a count of the library, which prints nothing until it is done. */
  static <T> T counting(Invocation invocation, Supplier<T> count) {
    try (Progress progress = new Progress(invocation.err(), "steps of counting", false)) {
      return Steps.watch(progress::add, count);
    }
  }

  void step() {
    add(1);
  }

  private void add(long steps) {
    count += steps;
    // Reading the clock costs as much as a tenth of a small check.
    if ((++calls < 4096 || calls % 256 == 0) && System.nanoTime() - due > 0) {
      due = System.nanoTime() + PAUSE_NANOS;
      if (shown || Terminal.is(2) && !(printing && Terminal.is(1))) {
        shown = true;
        err.print("\r" + count + " " + noun + "\u001b[K");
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
