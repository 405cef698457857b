package org.affineinv.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import net.jqwik.api.Assume;
import net.jqwik.api.Example;

/** What only a process of its own can show: real pipes, signals and a small heap. */
class ProcessTest {
  private static ProcessBuilder java(String arguments) {
    List<String> command = new ArrayList<>(List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString(),
        "-Xmx32m", "-XX:TieredStopAtLevel=1", "-cp", System.getProperty("java.class.path"), Main.class.getName()));
    command.addAll(List.of(arguments.split(" ")));
    return new ProcessBuilder(command);
  }

  private static String codeAndErrors(Process process) throws IOException, InterruptedException {
    String errors = new String(process.getErrorStream().readAllBytes(), StandardCharsets.UTF_8).strip();
    return process.waitFor() + errors;
  }

  @Example
  void aClosedPipeIsQuiet() throws IOException, InterruptedException {
    Process listing = java("list -n 9 --length 9999").start();
    listing.getInputStream().close();
    assertThat(codeAndErrors(listing)).isEqualTo("0");
  }

  @Example
  void aFullDiskIsNot() throws IOException, InterruptedException {
    Assume.that(new File("/dev/full").exists());
    assertThat(codeAndErrors(java("list -n 9 --length 9999").redirectOutput(new File("/dev/full")).start()))
        .startsWith("3affinv: cannot write the output");
  }

  @Example
  void serveGoesOnAfterAReplyOrRequestThatOutgrowsTheHeap() throws IOException, InterruptedException {
    String small = "[\"decode\", \"3 3 0 0\"]\n";
    Path requests = Files.writeString(Path.of("target/requests.jsonl"),
        "[\"list\", \"-n\", \"9\", \"--length\", \"9999\", \"\"]\n"
        + small + "[\"show\", \"" + " ".repeat(40_000_000) + "\"]\n" + small
        + "[\"show\", \"" + "\u03c0".repeat(7_000_000) + "\"]\n" + small);
    Process server = java("serve").redirectInput(requests.toFile()).start();
    List<String> replies = server.inputReader().lines().toList();
    assertThat(codeAndErrors(server)).isEqualTo("0");
    assertThat(replies).hasSize(6);
    for (int i = 0; i < 6; i += 2) {
      assertThat(replies.get(i)).startsWith("{\"code\":2,\"out\":\"\",").contains("-Xmx");
      assertThat(replies.get(i + 1)).isEqualTo("{\"code\":0,\"out\":\"(4, 5, -1, 2)\\n\",\"err\":\"\"}");
    }
    Files.delete(requests);
  }

  @Example
  void aLongCountShowsItsProgressOnATerminal() throws IOException {
    ProcessBuilder count = java("words 11,10,9,8,7,6,5,4,3,2,1 --count");
    count.command().addAll(2, List.of("-Xmx1g", "-Daffinv.terminal1=true", "-Daffinv.terminal2=true"));
    Process process = count.start();
    try {
      assertThat(new String(process.getErrorStream().readNBytes(30), StandardCharsets.UTF_8)).containsPattern("\r\\d+ steps");
    } finally {
      process.destroyForcibly();
    }
  }

  /** The server draws without a pause, and is stopped as soon as a draft is seen. */
  @Example
  void anInterruptLeavesNoDraft() throws IOException, InterruptedException {
    Path folder = Files.createTempDirectory(Path.of("target"), "interrupted");
    Path requests = Files.writeString(Path.of("target/drawings.jsonl"),
        ("[\"check\", \"edges\", \"--force\", \"--draw\", \"" + folder + "/g.dot\", \"1 40 1\"]\n").repeat(5000));
    Process server = java("serve").redirectInput(requests.toFile()).redirectOutput(ProcessBuilder.Redirect.DISCARD).start();
    while (server.isAlive() && Stream.of(folder.toFile().list()).allMatch("g.dot"::equals)) {
      Thread.onSpinWait();
    }
    server.destroy();
    assertThat(server.waitFor(1, TimeUnit.MINUTES)).isTrue();
    assertThat(folder.toFile().list()).containsExactly("g.dot");
  }
}
