package org.affineinv.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatNoException;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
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
  void aTieOfRepairsIsShownAsOne() {
    String tie = "3 4 1; 4 1 1; 1 2 1; 3 1 4; 4 2 2; 3 2 4";
    prints(tie, "repair edges", 0, "a tie between these repairs:\n1 change gives (4, 9, -5, 2)\n3 -> 1: 4 becomes 3 -> 1: 3\n"
        + "1 change gives (3, 9, -4, 2)\n3 -> 1: 4 becomes 3 -> 1: 2");
    prints(tie, "repair edges --all", 0, "1 change gives (4, 9, -5, 2): 3 -> 1: 4 becomes 3 -> 1: 3\n"
        + "1 change gives (3, 9, -4, 2): 3 -> 1: 4 becomes 3 -> 1: 2");
    assertThat(Cli.run(tie, "repair edges --json").out()).hasLineCount(1).endsWith("\"unique\":false}");
    assertThat(Cli.run("1 2 1; 2 1 1", "repair edges").out()).hasLineCount(11).contains("--all");
    prints("1 3; 1 2; 1 1", "repair pairs -n 3 --all --json", 0,
        "{\"changes\":1,\"window\":[3,1,2],\"add\":[],\"remove\":[[1,1]],\"unique\":true}");
    prints(tie, "repair edges --all --max-changes 0", 1, "no: a repair needs more than 0 changes; raise --max-changes");
  }

  @Example
  void windowsKeepTheirShift() {
    for (String example : List.of("show 2,3,5,8 --as left-descents => (3)", "show 2,3,5,8 --as length => 2",
        "show 2,3,5,8 --as residues => (2, 3, 1, 0)", "show 2,3,5,8 --as levels => (0, 0, 1, 2)",
        "show 4,3 --as covers => 3 4", "show 3,4 --as upper-covers --json => [[2,5],[4,3]]",
        "show 4,3 --as grassmannian => (3, 4)", "show -7,14 --as shi-minimal --shi 2 => (1, 6)",
        "show 2,3,5,8 --induced 1,4 --as window => (0, 3)", "multiply 2,3,5,8 -1,1,2,0 => (1, 2, 3, 4)",
        "multiply 3,2 3,2 --demazure => (5, 2)", "meet 4,3 2,5 => (3, 4)", "join 4,3 3,4 => yes: (4, 3)",
        "compare 2,3,4,5 3,4,5,6 => left: incomparable; right: incomparable; bruhat: incomparable",
        "interval 3,4 4,3 => [3,4]\n[4,3]", "interval 1,2 4,3 --count => 0", "interval 1,2 4,3 --ranks => []",
        "words 4,3 => [1]", "inversions 4,3 => [1,2]")) {
      prints("", example.split(" => ")[0] + " --extended", 0, example.split(" => ")[1]);
    }
    prints("", "join 1,2 4,3 --extended --json", 1, "{\"exists\":false,\"shifts\":[0,2]}");
    refuses("", "meet 1,2 4,3 --extended", "different shifts");
    for (String json : List.of("", " --json")) {
      String summary = Cli.run("2,3,5,8", "show --extended" + json).out();
      assertThat(summary).containsPattern("shift\\W+2");
      prints(summary, "show --extended --as inverse", 0, "(-1, 1, 2, 0)");
    }
  }

  @Example
  void normalizeDropsAShiftOnlyWhereThatIsRight() {
    for (String example : List.of("show 2,0,1 --as inverse => (2, 3, 1)", "show 2,3,5,8 --as window => (0, 1, 3, 6)",
        "show 2,3,5,8 --as descents => (0)", "compare 3,4 4,3 => left: below; right: below; bruhat: below",
        "interval 3,4 4,3 --count => 2")) {
      prints("", example.split(" => ")[0] + " --normalize", 0, example.split(" => ")[1]);
    }
    for (String arguments : List.of("show 2,3,5,8", "show 2,3,5,8 --as inverse", "show 2,3,5,8 --as left-descents",
        "compare 2,3,4,5 3,4,5,6", "multiply 2,3,5,8 1,2,3,4", "meet 3,4 4,3", "join 3,4 4,3", "interval 3,4 4,3")) {
      refuses("", arguments + " --normalize", "give --extended");
    }
    refuses("", "show 2,3,5,8", "or --normalize for a window that counts from 0");
    refuses("", "words 2,1 --normalize --extended", "not both");
  }

  @Example
  void aRowIsWrittenWhileTheNextIsSought() {
    CountDownLatch written = new CountDownLatch(1);
    OutputStream screen = new ByteArrayOutputStream() {
      @Override
      public void flush() {
        if (size() > 0) {
          written.countDown();
        }
      }
    };
    Rows.list(new Invocation(System.in, new Output(screen), System.err), "rows", Stream.iterate(new long[1], row -> {
      assertThatNoException().isThrownBy(() -> assertThat(written.await(1, TimeUnit.MINUTES)).isTrue());
      return row;
    }).limit(2));
  }

  @Example
  void serveGivesAListInPieces() {
    String endless = "[\"open\",\"list\",\"-n\",\"9\",\"--length\",\"999\",\"\"]\n";
    List<String> replies = Cli.run(endless + "[\"open\",\"words\",\"2 1\"]\n[\"more\",\"1\"]\n[\"more\",\"0\"]\n"
        + "[\"close\",\"0\"]\n[\"more\",\"0\"]\n[\"open\",\"words\",\"2 2\"]", "serve").out().lines().toList();
    assertThat(replies.stream().map(reply -> reply.split("[:,]")[1])).containsExactly("null", "null", "0", "null", "0", "2", "2");
    assertThat(replies.get(1)).isEqualTo("{\"code\":null,\"out\":\"[1]\\n\",\"err\":\"\",\"list\":\"1\"}");
  }

  @Example
  void aRefusalNamesItsCauseAndPrintsNothing() {
    refuses("1 2 1", "completions -n 3", "infinitely many");
    refuses("1 2 1", "completions -n 3 --count", "--max-weight");
    refuses("2 1", "completions", "--multigraph");
    refuses("", "completions no-such-file", "no such file");
    refuses("1 2", "repair pairs", "-n");
    refuses("2 1", "words --ranks", "--classes");
    refuses("2 1", "words --classes --reversals --count", "--reversals");
    refuses("1 1", "class -n 2", "not reduced");
    refuses("", "list -n 3 --shi 1 --length 1", "one of");
    refuses("", "list -n 3 --length 1 --dominant", "--shi");
    refuses("2 1", "show --shi 2", "shi-minimal");
    refuses("1 2 1", "completions --at-most 1,2", "as in 1,2,-3");
    refuses("", "random -n 2 --length 1152921504606846976", "the length is 1152921504606846976, over the limit of 1152921504");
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
  void theDocsShowTodaysPictures() throws IOException {
    prints("-2 2 6", "show --as alcoves", 0, Files.readString(Path.of("docs/alcoves.svg")).strip());
    Path classes = Files.createTempFile(Path.of("target"), "classes", ".svg");
    prints("7 2 -3", "words --classes --count --draw " + classes, 0, "6");
    assertThat(classes).hasSameTextualContentAs(Path.of("docs/classes.svg"));
  }

  @Example
  void aBadLineOfABatchStaysTextInLatex() {
    assertThat(Cli.run("[[0, \"5%\"]]\n[[0, \\bad]]\n[[0]]", "check matrix --latex --batch").out().lines().limit(2))
        .allMatch(line -> line.startsWith("error: ") && !line.replaceAll("\\\\texttt\\{\\\\char\\d+}", "").matches(".*[%\\\\].*"))
        .anyMatch(line -> line.contains("\\char37"));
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
