package org.affineinv.cli;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Writes rows through the buffer, and sees to it that none waits there while a slow one is being found. */
final class Flusher implements AutoCloseable {
  private static final long PAUSE_MILLIS = 50;

  private final Output out;
  private final CountDownLatch closed = new CountDownLatch(1);
  private Output.@Nullable Failure failure;

  Flusher(Output out) {
    this.out = out;
    Thread thread = new Thread(this::watch);
    thread.setDaemon(true);
    thread.start();
  }

  private void watch() {
    try {
      while (!closed.await(PAUSE_MILLIS, TimeUnit.MILLISECONDS)) {
        flush();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private synchronized void flush() {
    try {
      if (closed.getCount() > 0 && failure == null) {
        out.flush();
      }
    } catch (Output.Failure e) {
      failure = e;
    }
  }

  synchronized void line(Consumer<Output> row) {
    passOnFailure();
    row.accept(out);
    out.line("");
  }

  @Override
  public synchronized void close() {
    closed.countDown();
    passOnFailure();
  }

  private void passOnFailure() {
    Output.Failure found = failure;
    failure = null;
    if (found != null) {
      throw found;
    }
  }
}
