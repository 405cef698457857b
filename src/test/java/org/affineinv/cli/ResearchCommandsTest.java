package org.affineinv.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import net.jqwik.api.Example;

/** What the examples in docs/research.md leave out. */
class ResearchCommandsTest {
  private static final String FIGURE_2 = "3 4 1; 4 1 1; 1 2 1; 3 1 3; 4 2 2; 3 2 ";

  private static void prints(String input, String arguments, int code, String out) {
    assertThat(Cli.run(input, arguments)).as(arguments).isEqualTo(new Cli(code, out, ""));
  }

  private static void refuses(String input, String arguments, String cause) {
    Cli run = Cli.run(input, arguments);
    assertThat(run.code() + run.out() + run.err()).as(arguments).startsWith("2affinv: ").contains(cause);
  }

  @Example
  void theSmallestGroupsWork() {
    prints("1", "words --classes", 0, "[]");
    prints("1", "inversions", 0, "");
    prints("1", "inversions -k 1", 0, "[1]");
    prints("", "interval 1 1 --ranks", 0, "[1]");
    prints("", "interval 1,2 3,0 --order right", 0, "[1,2]\n[0,3]\n[3,0]");
    prints("[]", "completions -n 1", 0, "[1]");
    prints("[]", "completions -n 2 --max-weight 1 --count", 0, "3");
    prints("[[0]]", "repair matrix", 0, "no change is needed: (1)");
    prints("", "random -n 1 --length 0 --samples 2", 0, "[1]\n[1]");
    prints("1", "show --as upper-covers", 0, "[]");
    prints("3 0", "show --as left-descents --json", 0, "[0]");
  }

  @Example
  void anEmptyListingIsNoFailure() {
    prints("", "interval 2,1 0,3", 0, "");
    prints("", "interval 2,1 0,3 --ranks --json", 0, "[]");
    prints("1 2 1; 2 3 1; 1 3 1", "completions -n 4", 0, "");
    prints("", "list -n 1 --length 1 --json", 0, "");
  }

  @Example
  void countsComeInBatches() {
    prints("3 2 1\n2 2\n4 3 2", "words --count --batch --json --normalize", 2,
        "2\n{\"error\":\"entries 1 and 2 of the window, 2 and 2, share a residue modulo 2\",\"line\":2}\n2");
    prints("3 2 1\n1 2 3", "inversions -k 3 --count --batch", 0, "1\n0");
    prints("[[1,2],[3,0]]\n[[3,0],[1,2]]", "interval --ranks --batch", 0, "[1,2,1]\n[]");
    prints("[[0,1,1],[1,2,1]]\n[[0,1,1]]", "completions --count --batch --zero-based", 0, "2\n1");
  }

  @Example
  void aRepairHasItsKeysAndExitCodes() {
    prints(FIGURE_2 + 6, "repair edges --json", 0,
        "{\"changes\":1,\"window\":[4,9,-5,2],\"edges\":[{\"old\":[[3,2,6]],\"new\":[[3,2,4]]}],\"unique\":true}");
    prints(FIGURE_2 + 6, "repair edges --json --max-changes 0", 1, "{\"changes\":null,\"more-than\":0}");
    prints("1 2 0", "repair edges -n 4 --complete", 1, "no: a repair needs more than 3 changes; raise --max-changes");
  }

  @Example
  void aRefusalNamesItsCauseAndPrintsNothing() {
    refuses("1 2 1", "completions -n 3", "infinitely many");
    refuses("1 2 1", "completions -n 3 --count", "--max-weight");
    refuses("2 1", "completions", "--multigraph");
    refuses("", "completions no-such-file", "no such file");
    refuses("", "repair pairs", "pairs");
    refuses("2 1", "words --batch", "--count");
    refuses("2 1", "words --count --limit 1", "not both");
    refuses("2 1", "words --limit=-1", "negative");
    refuses("", "interval 1,2 2,1 --ranks --count", "--ranks");
    refuses("", "interval 1,2", "two windows");
    refuses("", "interval 1,2 2,1 --force", "--draw");
    refuses("", "random -n 2 --length 1 --samples=-1", "negative");
    refuses("2 1", "show --as alcoves", "n = 3");
    refuses("[[0]]", "check matrix --latex --json", "not both");
  }

  @Example
  void aHasseDiagramReplacesOnlyOurPictures() throws IOException {
    for (String ending : List.of("svg", "dot", "tikz", "tex")) {
      Path file = Files.createTempFile(Path.of("target"), "hasse", "." + ending);
      for (String ends : List.of("1 1", "1,2,3,4 4,5,-1,2", "1,2,3 3,2,1")) {
        assertThat(Cli.run("", "interval " + ends + " --count --draw " + file).err()).isEmpty();
      }
      refuses("", "interval 1,2,3,4,5,6 6,5,4,3,2,1 --draw " + file, "500 elements");
      assertThat(file).content().contains("(1, 2, 3)", "(2, 3, 1)", "(3, 2, 1)");
      assertThat(Cli.run("2 1 1", "check edges --draw " + file).err()).isEmpty();
      Files.writeString(file, "2 1");
      refuses("", "interval 1,2 2,1 --draw " + file, "--force");
      refuses("", "interval 1,2 " + file + " --force --draw " + file, "would overwrite the input");
      assertThat(file).hasContent("2 1");
    }
  }

  @Example
  void theDocsShowTodaysAlcoves() throws IOException {
    prints("-2 2 6", "show --as alcoves", 0, Files.readString(Path.of("docs/alcoves.svg")).strip());
  }

  @Example
  void eachKindOfAnswerHasItsLatex() {
    assertThat(Cli.run("1 2 1; 2 3 1; 1 3 1", "check edges --partial --latex").out())
        .contains("gains $\\widetilde{t}(1,2) + \\widetilde{t}(2,3) - (\\widetilde{t}(1,3) + 1) = 1 + 1 - 2 = 0$");
    assertThat(Cli.run("2 1 0", "check edges --partial --latex").out()).contains("The edge $2 \\to 1$ has weight $0$, so");
    assertThat(Cli.run("[[2,-1]]", "check pairs -n 3 --latex").out()).contains("$(2, -1)$ is in", "$(x, y)$ has $x < y$.");
    assertThat(Cli.run("[[1,3]]", "check pairs -n 3 --latex").out()).endsWith("(I) of Theorem~2.1 of Billey, Chau and Liu.");
    assertThat(Cli.run("[]", "check pairs -n 9 --latex").out()).contains("set of $w = (1,\\allowbreak 2,");
  }
}
