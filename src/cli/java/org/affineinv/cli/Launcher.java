package org.affineinv.cli;

import java.util.Optional;

/**
 * The jar's side of the script affinv. Java exits with 1 if it cannot start, which would mean no. So the script waits for
 * Java, and trusts only exit codes to which the jar has added an offset.
 */
final class Launcher extends Thread {
  private static final int OFFSET = 80;
  private static final long PAUSE_MILLIS = 250;

  private final long script;

  private Launcher(long script) {
    this.script = script;
    setDaemon(true);
  }

  /** Returns what to add to the exit code, which is 0 without the script. */
  static int attach() {
    Long script = Long.getLong("affinv.launcher");
    // Git Bash numbers its processes apart from Windows.
    if (script != null && !Terminal.isWindows()) {
      new Launcher(script).start();
    }
    return script == null ? 0 : OFFSET;
  }

  /** Whoever kills the script means to stop Java too. */
  @Override
  public void run() {
    try {
      do {
        Thread.sleep(PAUSE_MILLIS);
      } while (!isOrphan());
      System.exit(OFFSET + Invocation.FAILURE);
    } catch (InterruptedException e) {
      interrupt();
    }
  }

  private boolean isOrphan() {
    try {
      Optional<ProcessHandle> above = ProcessHandle.current().parent();
      boolean known = above.isPresent();
      while (above.isPresent() && above.get().pid() != script) {
        above = above.get().parent();
      }
      return known && above.isEmpty();
    } catch (OutOfMemoryError e) {
      // The job has filled the heap for a moment, and will report that itself.
      return false;
    }
  }
}
