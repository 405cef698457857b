package org.affineinv.cli;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;

/** Whether a person is at the other end of a standard stream. */
final class Terminal {
  private Terminal() {}

  /** Java 17 can only ask about standard input and output together. The launcher tells the rest, as does Linux. */
  static boolean is(int descriptor) {
    if (Boolean.getBoolean("affinv.terminal" + descriptor)) {
      return true;
    }
    try {
      String device = Path.of("/dev/fd/" + descriptor).toRealPath().toString();
      return device.startsWith("/dev/pts/") || device.startsWith("/dev/tty");
    } catch (IOException unknown) {
      return isWindows() && descriptor < 2 && System.console() != null;
    }
  }

  static String endOfInput() {
    return isWindows() ? "Ctrl-Z and Enter" : "Ctrl-D";
  }

  static boolean isWindows() {
    return File.separatorChar == '\\';
  }
}
