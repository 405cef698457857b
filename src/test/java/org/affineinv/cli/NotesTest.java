package org.affineinv.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import net.jqwik.api.Example;

/** What is said on standard error about the reading. */
class NotesTest {
  @Example
  void aNoteSaysWhatWasSkippedAndWhatWasRead() {
    assertThat(Cli.run("Figure 1\nto from weight\n1 2 1", "check edges")).isEqualTo(new Cli(0, "yes: (2, 1)",
        "note: line 1: skipped 'Figure 1'; read 2 vertices and 1 edge, with the columns target, source, weight"));
  }

  @Example
  void everyCommandThatReadsHasStrict() {
    for (String arguments : List.of("check matrix", "show", "decode", "verify matrix --answer answer.json")) {
      Cli run = Cli.run("A title\n[0]", arguments + " --strict");
      assertThat(run).as(arguments).isEqualTo(new Cli(2, "", "affinv: line 1: skipped 'A title', which --strict does not allow"));
    }
  }

  @Example
  void aBatchHasOnlyAFewNotes() {
    Cli run = Cli.run("try: [2,1]\n".repeat(50), "show --as length --batch");
    assertThat(run.out().lines()).hasSize(50).containsOnly("1");
    assertThat(run.err().lines()).hasSize(4).allMatch(line -> line.startsWith("note: ")).last().asString().contains("47 more");
    assertThat(Cli.run("try: [2,1]\n[2,1]", "show --as length --batch --strict --json").out().lines())
        .containsExactly("{\"error\":\"line 1: skipped 'try', which --strict does not allow\",\"line\":1}", "1");
  }

  @Example
  void aBatchAnswersResultsButNoHeader() {
    assertThat(Cli.run("x,y\n% a comment\n%1 = [[1, 2]]\nsage: [(1, 2)]\n", "check pairs -n 3 --batch")).isEqualTo(
        new Cli(2, "error: line 1: this is a header, and a batch has none\nyes: (2, 1, 3)\nyes: (2, 1, 3)", ""));
  }

  @Example
  void aBatchOfCommentsDoesNotPassInSilence() {
    assertThat(Cli.run("# nothing here", "check matrix --batch")).isEqualTo(
        new Cli(0, "", "note: every line is blank or a comment; read nothing"));
    assertThat(Cli.run("# nothing here\n", "check matrix --batch --strict").code()).isEqualTo(2);
    assertThat(Cli.run("", "check matrix --batch")).isEqualTo(new Cli(0, "", ""));
  }

  @Example
  void batchIsSuggestedOnlyWhereItWouldHelp() {
    String two = "[[0,1],[0,0]]\n[[0,0],[0,0]]";
    assertThat(Cli.run(two, "check matrix").err()).endsWith("use --batch");
    assertThat(Cli.run("2 1\n1 2", "show").err()).endsWith("use --batch");
    assertThat(Cli.run("Two sets\nA = {(1,2)}\nB = {(1,3)}", "check pairs -n 3").err()).endsWith("use --batch");
    assertThat(Cli.run("1 2 3\n3 1 2", "show").err()).contains("if the first only numbers the entries, delete it");
    for (Cli run : List.of(Cli.run(two, "verify matrix --answer a.json"), Cli.run(two, "check matrix --draw target/a.svg"),
        Cli.run(two.replace('\n', ' '), "check matrix"), Cli.run(two.replace('\n', ' '), "check matrix --batch"),
        Cli.run(two.replace("],[", "],\n["), "check matrix"), Cli.run("0 1\n0 0", "show"),
        Cli.run("[[4,5,-1,2],\n[4,9,-5,2]]", "show"), Cli.run("o1 = {4, 5, -1, 2}\n\no1 : Sequence", "show"),
        Cli.run("A = [[0,1],[0,0]]\nA = A.T", "check matrix"), Cli.run("{{0, 0}}\n{{1, 0}}", "check matrix"),
        Cli.run("[[1]]\n[1] 2 1", "show"),
        Cli.run("0\n1\n0\n0", "check matrix"), Cli.run("2 1 1\n2 1 1", "check edges"), Cli.run("1 0\n1 1", "decode"))) {
      assertThat(run.code()).isEqualTo(2);
      assertThat(run.out() + run.err()).doesNotContain("--batch");
    }
  }

  @Example
  void aRefusalWaitsForNoFurtherLine() {
    var terminal = new ByteArrayInputStream("2 1\n1 2\n".getBytes(StandardCharsets.UTF_8)) {
      @Override
      public synchronized int read(byte[] bytes, int from, int most) {
        assertThat(available()).as("bytes that were typed").isPositive();
        return super.read(bytes, from, most);
      }
    };
    var err = new ByteArrayOutputStream();
    Main.run(new String[] {"show"}, terminal, new ByteArrayOutputStream(), new PrintStream(err, true, StandardCharsets.UTF_8));
    assertThat(err.toString(StandardCharsets.UTF_8)).contains("use --batch");
  }

  @Example
  void onlyAShiftThatChangesAProductIsNoted() {
    assertThat(Cli.run("", "multiply 1,0,2 0,2,1 --normalize")).isEqualTo(new Cli(0, "(2, 3, 1)", ""));
    assertThat(Cli.run("", "meet 2,3,5,8 2,1,3,4 --normalize").err()).isEmpty();
    Cli bounded = Cli.run("", "multiply 2,3,5,8 2,1,3,4 --normalize --strict");
    assertThat(bounded.code() + bounded.out() + bounded.err()).startsWith("0(1, 0, 3, 6)note: line 1: subtracted 2 from");
  }

  @Example
  void normalizeIsNotAdvisedForDigitsWithoutCommas() {
    assertThat(Cli.run("", "show 2,3,5,8").err()).contains("--normalize");
    for (String arguments : List.of("show 3412", "show [3412]", "show 1134", "multiply [3412] [2143]", "show 3412 --normalize")) {
      assertThat(Cli.run("", arguments).err()).as(arguments).contains("put commas").doesNotContain("--normalize");
    }
  }

  @Example
  void controlCharactersAreNotEchoed() {
    String bell = "a\u001b]0;x\u0007\u009b\u202e";
    for (Cli run : List.of(Cli.run("", bell), Cli.run("", "check matrix " + bell), Cli.run("", "show 1 --as " + bell),
        Cli.run("0 1\n0 " + bell, "check matrix"), Cli.run("0 " + bell, "check matrix --batch --json"),
        Cli.run("from,to,weight \u009b,note\n2,1,x,ok", "check edges"), Cli.run("[{\"to \u009b\": }]", "check edges"),
        Cli.run("", "check matrix -e 0 --draw " + bell), Cli.run("{\"realizable\":false,\"n\":1,\"certificate\":{\"kind\":"
            + "\"loop\",\"vertices\":[1],\"\\u001b\":[\"x\"]}}", "verify matrix -e 1 --answer -"))) {
      assertThat(run.code()).isEqualTo(2);
      assertThat(run.out() + run.err()).doesNotContainPattern("[\\p{Cc}\u202e&&[^\n]]");
    }
  }

  @Example
  void aFormThatIsNotReadIsToldWhatToPaste() {
    assertThat(Cli.run("{\"directed\": true, \"links\": []}", "check edges").err()).contains("\nPaste one edge a line");
  }
}
