package org.affineinv.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import net.jqwik.api.Example;

/** What a refusal tells, and what --strict and --batch add to the reader. */
class RefusalsTest {
  @Example
  void twoReadingsAreBothNamedWithAWayToWriteEach() {
    for (String line : List.of("check matrix | [[0, 0] [1, 0]] | rows | Julia",
        "check edges | 2 1 | --multigraph | from to weight",
        "check matrix | \\tilde t = [[0,0],[1,0]] | --shifted | delete the name", "show --normalize | 522 | [522] | commas",
        "decode --from word -n 3 | s_{02} | leave out the 0 | s_0 s_2", "check edges | # n = 5\n2 1 1 | -n 5 | delete",
        "check pairs -n 3 | (array([1, 1]), array([2, 3])) | rows | nonzero", "check edges | 1 2 -1 | --signed | --shifted",
        "check matrix | 0 -1\n0 0 | --signed | --shifted")) {
      String[] row = line.split(" \\| ");
      Cli run = Cli.run(row[1], row[0]);
      assertThat(run.code() + run.out() + run.err()).as(line).startsWith("2affinv: ").contains(row[2], row[3]);
    }
  }

  @Example
  void strictRefusesJustATitleOrASkippedColumn() {
    for (String input : List.of("Figure 1\n2 1 1", "My graph [(2, 1, 1)]", "id,from,to,weight\n7,2,1,1", ",u,v,w\n0,2,1,1",
        "from,to,weight,note\n2,1,1,ok", "[{\"from\": 2, \"to\": 1, \"weight\": 1, \"note\": \"ok\"}]")) {
      assertThat(Cli.run(input, "check edges")).as(input).isEqualTo(new Cli(0, "yes: (2, 1)", ""));
      assertThat(Cli.run(input, "check edges --strict").err()).as(input).contains("--strict does not skip");
    }
    for (String input : List.of("# Figure 1\n2 1 1", "E = [(2, 1, 1)]", "to;from;weight\n\n1;2;1",
        "sage: G.edges()\n[(2, 1, 1)]")) {
      assertThat(Cli.run(input, "check edges --strict")).as(input).isEqualTo(new Cli(0, "yes: (2, 1)", ""));
    }
    for (String command : List.of("show", "decode", "multiply", "words", "read matrix", "repair matrix")) {
      assertThat(Cli.run("Figure 1\n[[1]]", command + " --strict").err()).as(command).contains("--strict does not skip");
    }
  }

  @Example
  void aHeaderOrACountInACommentHoldsForTheRestOfABatch() {
    assertThat(Cli.run("# target source weight\n[(1,2,1)]\n\n[(1,2,2)]", "check edges --batch"))
        .isEqualTo(new Cli(0, "yes: (2, 1)\nyes: (3, 0)", ""));
    assertThat(Cli.run("# n = 3\n[(3,2,1)]\n[(2,1,1)]\n# n = 2\n[(2,1,1)]", "check edges --batch").out().lines())
        .satisfiesExactly(first -> assertThat(first).isEqualTo("yes: (1, 3, 2)"),
            second -> assertThat(second).startsWith("error: line 3").contains("-n 3"),
            third -> assertThat(third).isEqualTo("yes: (2, 1)"));
  }

  @Example
  void severalInputsAreSentToBatch() {
    assertThat(Cli.run("[[0,1],[0,0]]\n[[0,0],[0,0]]", "check matrix").err()).contains("--batch");
    assertThat(Cli.run("1 2\n2 1", "show").err()).contains("--batch");
    assertThat(Cli.run("[[0,1],[0,0]]\n[[0,0],[0,0]]", "read matrix").err()).doesNotContain("--batch");
  }

  @Example
  void controlCharactersAreNotEchoed() {
    for (String input : List.of("0 \u001b[2J", "0 1\u009b2J", "0 \u202e1")) {
      Cli run = Cli.run(input, "check matrix");
      assertThat(run.code() + run.err()).startsWith("2").doesNotContain("\u001b", "\u009b", "\u202e");
    }
  }

  @Example
  void hugeInputIsRefusedInWords() {
    for (String input : List.of("[".repeat(100_000), "9".repeat(100_000), "0 ".repeat(100_000), "0\n".repeat(100_000),
        "ab ".repeat(100_000), "word\n".repeat(100_000), "digraph " + "{".repeat(100_000), "1->".repeat(100_000),
        "a = ".repeat(100_000) + "x", "PK\u0003\u0004\u0014\u0000")) {
      Cli run = Cli.run(input, "check matrix");
      assertThat(run.code() + run.err()).startsWith("2affinv: ").hasSizeLessThan(400);
    }
  }
}
