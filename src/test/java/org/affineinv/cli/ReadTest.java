package org.affineinv.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import net.jqwik.api.Example;

class ReadTest {
  @Example
  void strictReadsWhatWasUnderstoodAlike() throws IOException {
    int compared = 0;
    for (String table : List.of("notations.tsv", "near-misses.tsv")) {
      for (String line : Files.readAllLines(Path.of("src/test/resources", table))) {
        String[] row = line.split("\t");
        if (row[0].startsWith("check ") && !row[0].contains("--batch")) {
          String input = row[1].replace("<nl>", "\n").replace("<tab>", "\t");
          Cli check = Cli.run(input, row[0]);
          Cli read = Cli.run(input, row[0].replace("check", "read"));
          assertThat(read.code()).as(line).isEqualTo(check.code() == 2 ? 2 : 0);
          assertThat(read.err()).as(line).isEqualTo(check.err().replace("; for one input a line, use --batch", ""));
          if (read.code() == 0) {
            assertThat(Cli.run(read.out(), row[0].replaceAll(" --(strict|zero-based)", "") + " --strict")).as(line)
                .isEqualTo(new Cli(check.code(), check.out(), ""));
            compared++;
          }
        }
      }
    }
    assertThat(compared).isGreaterThan(400);
  }

  @Example
  void itShowsWhatTheRowsAloneWouldNot() {
    assertThat(Cli.run("{\"n\":5,\"edges\":[[2,1,3],[1,3,0]]}", "read edges").out()).isEqualTo("1 -> 3: 0\n2 -> 1: 3\nn = 5");
    assertThat(Cli.run(",2,1\n2,0,10\n1,0,0", "read matrix").out()).isEqualTo("[ 0  0]\n[10  0]");
    assertThat(Cli.run("{\"n\":3,\"pairs\":[[1,2]]}", "read pairs").out()).isEqualTo("(1, 2)\nn = 3");
    assertThat(Cli.run("digraph { 2 -> 1 [weight=0] }", "read matrix").err()).contains("use read edges");
  }
}
