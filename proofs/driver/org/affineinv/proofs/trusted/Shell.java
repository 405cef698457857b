package org.affineinv.proofs.trusted;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** What another program printed, and its exit code. */
public record Shell(String output, int exit) {
  public static final String JAVA = Path.of(System.getProperty("java.home"), "bin", "java").toString();

  /** Runs in the log's folder. OpenJML would take options from the environment, so those are removed. */
  public static Shell run(List<String> command, Path log) throws IOException, InterruptedException {
    var builder = new ProcessBuilder(command).directory(Files.createDirectories(log.getParent()).toFile());
    builder.environment().keySet().removeIf(name -> name.matches("(?i)openjml.*|.*JAVAC?_(TOOL_)?OPTIONS|NOJML"));
    int exit = builder.redirectErrorStream(true).redirectOutput(log.toFile()).start().waitFor();
    return new Shell(Files.readString(log), exit);
  }
}
