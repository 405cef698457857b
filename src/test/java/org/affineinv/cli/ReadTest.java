package org.affineinv.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import net.jqwik.api.Example;

class ReadTest {
  @Example
  void strictReadsWhatWasUnderstoodAlike() throws IOException {
    int compared = 0;
    for (String[] row : Cli.table("notations.tsv")) {
      if (row[0].startsWith("check ")) {
        Cli read = Cli.run(row[1], row[0].replace("check", "read"));
        assertThat(Cli.run(read.out(), row[0].replaceAll(" --(strict|zero-based|signed|shifted)", "") + " --strict")).as(row[1])
            .isEqualTo(Cli.run(row[1], row[0]));
        compared++;
      }
    }
    assertThat(compared).isGreaterThan(300);
  }

  @Example
  void itShowsWhatTheRowsAloneWouldNot() {
    assertThat(Cli.run("{\"n\":5,\"edges\":[[2,1,3],[1,3,0]]}", "read edges").out()).isEqualTo("1 -> 3: 0\n2 -> 1: 3\nn = 5");
    assertThat(Cli.run(",2,1\n2,0,10\n1,0,0", "read matrix").out()).isEqualTo("[ 0  0]\n[10  0]");
    assertThat(Cli.run("{\"n\":3,\"pairs\":[[1,2]]}", "read pairs").out()).isEqualTo("(1, 2)\nn = 3");
    assertThat(Cli.run("digraph { 2 -> 1 [weight=0] }", "read matrix").err()).contains("use read edges");
  }
}
