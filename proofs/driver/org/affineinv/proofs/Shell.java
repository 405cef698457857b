package org.affineinv.proofs;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Runs other programs. */
final class Shell {
  private Shell() {}

  /** All that the command prints, which is also left in the log. Callers judge by that, not by the exit code. */
  static String run(List<String> command, Path log) throws IOException, InterruptedException {
    Files.createDirectories(log.getParent());
    new ProcessBuilder(command).redirectErrorStream(true).redirectOutput(log.toFile()).start().waitFor();
    return Files.readString(log);
  }
}
