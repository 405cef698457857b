package org.affineinv.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import javax.xml.parsers.DocumentBuilderFactory;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.affineinv.Samples;

class CommandsTest extends Samples {
  private static final String ALL_ONES = "1 2 1\n2 3 1\n1 3 1";

  /** Answers as they were released. Every later release must accept them, and its own for the same input. */
  @Example
  void savedAnswersStand() throws IOException {
    List<String> lines = Files.readAllLines(Path.of("src/test/resources/answers.tsv"));
    assertThat(lines).hasSize(9);
    for (String line : lines) {
      String[] row = line.split("\t");
      assertThat(verify(row[0], row[1], Cli.run(row[1], "check " + row[0] + " --json").out()).code()).isZero();
      assertThat(verify(row[0], row[1], row[2])).isEqualTo(new Cli(0, "The answer stands.", ""));
      assertThat(verify(row[0], row[0].startsWith("matrix") ? "[[0,1],[0,0]]" : "[(1,2),(1,2)]", row[2]).code()).isEqualTo(1);
    }
  }

  private static Cli verify(String form, String input, String answer) {
    return Cli.run(answer, ("verify " + form + " --answer - -e " + input).split(" "));
  }

  @Example
  void forgedAnswersDoNotStandAndMalformedOnesAreBadInput() {
    String graph = "[[0,1,1],[0,0,1],[0,0,0]]";
    String start = "{\"realizable\":false,\"n\":3,\"certificate\":{\"kind\":\"triangle\",\"vertices\":";
    assertThat(verify("matrix", graph, "\ufeff" + start + "[1,2,3]}}").code()).isZero();
    for (String forged : List.of(start + "[1,3,2]}}", start + "[1,2,9]}}", start + "[1,2,4294967299]}}",
        start + "[1,2,3],\"sum\":5}}", "{\"realizable\":true,\"n\":3,\"window\":[1,2,4]}")) {
      assertThat(verify("matrix", graph, forged).code()).as(forged).isEqualTo(1);
    }
    for (String malformed : List.of("", "[1]", start, start + "[1,2]}}", start + "[1,2,3.5]}}", start + "[1,2,3]}} {}",
        "{\"n\":3}", "{\"n\":3,\"n\":3}", "{\"realizable\":false,\"n\":3}")) {
      assertThat(verify("matrix", graph, malformed).code()).as(malformed).isEqualTo(2);
    }
  }

  @Example
  void allMethodsAgree() {
    for (String method : List.of("linear", "triangles", "papi", "direct")) {
      assertThat(Cli.run(ALL_ONES, "check edges --method " + method).out()).contains("1 - 1 - 1 = -1");
      assertThat(Cli.run("1 2", "check pairs -n 3 --method " + method).out()).isEqualTo("yes: (2, 1, 3)");
      assertThat(Cli.run("1 5", "check pairs -n 3 --method " + method).code()).isEqualTo(1);
    }
  }

  @Example
  void aBatchGoesOnAfterABadLine() {
    Cli run = Cli.run("[[0]]\r\n\r\n[[0,\"x\"]]\n[[1]]\n0 1; 0 0", "check matrix --batch --json");
    assertThat(run.code()).isEqualTo(2);
    assertThat(run.out().lines()).containsExactly("{\"realizable\":true,\"n\":1,\"window\":[1]}",
        "{\"error\":\"line 3, column 5: 'x' is not a number\",\"line\":3}",
        "{\"realizable\":false,\"n\":1,\"certificate\":{\"kind\":\"loop\",\"vertices\":[1]}}",
        "{\"realizable\":true,\"n\":2,\"window\":[0,3]}");
  }

  @Property(seed = "1997", tries = 20)
  void aLongBatchHasTheAnswersOfItsLines(@ForAll("nearGraphs") long[][] t, @ForAll("lineEnds") String end) {
    String line = Arrays.deepToString(t);
    int count = 150_000 / line.length();
    String input = (line + end).repeat(count) + "[[0,x]]" + end;
    List<String> answers = Cli.run(input, "check matrix --batch --json").out().lines().toList();
    assertThat(answers.subList(0, count)).containsOnly(Cli.run(line, "check matrix --json").out());
    assertThat(answers.subList(count, answers.size())).singleElement().asString().contains("line " + (count + 1) + ", column 5");
  }

  @Provide
  Arbitrary<String> lineEnds() {
    return Arbitraries.of("\n", "\r\n", "\r");
  }

  @Property(seed = "1997", tries = 40)
  void viewsCanBePipedIntoCheck(@ForAll("windows") long[] w, @ForAll boolean json) {
    String expected = "\"window\":" + Arrays.toString(w).replace(" ", "");
    for (String view : List.of("matrix", "edges", "pairs")) {
      String shown = Cli.run(Arrays.toString(w), "show --as " + view + (json ? " --json" : "")).out();
      assertThat(Cli.run(shown, "check " + view + " --json" + (view.equals("pairs") ? " -n " + w.length : "")).out())
          .contains(expected);
    }
  }

  @Property(seed = "1997", tries = 40)
  void summariesAndDotAreReadBack(@ForAll("windows") long[] w) {
    String window = Arrays.toString(w).replace(" ", "");
    for (String options : List.of("", " --json", " --batch")) {
      String summary = Cli.run(window, "show" + options).out();
      assertThat(Cli.run(summary, "show --as window --json")).isEqualTo(new Cli(0, window, ""));
      assertThat(Cli.run(summary, "decode --json")).isEqualTo(new Cli(0, window, ""));
    }
    assertThat(Cli.run(Cli.run(window, "show --as dot").out(), "check edges --strict --json").out()).endsWith(window + "}");
  }

  @Example
  void eachHelpHasTheDirectionOfEdgesAndAnExampleThatIsRight() throws IOException {
    Path answer = Files.writeString(Path.of("target/answer.json"), Cli.run("", "check matrix examples/figure1.txt --json").out());
    for (String command : List.of("", "check ", "read ", "verify ", "show ", "decode ", "multiply ", "compare ", "meet ", "join ",
        "list ")) {
      Cli help = Cli.run("", command + "--help");
      assertThat(Cli.run("", "help " + command)).isEqualTo(help);
      assertThat(help.out()).contains("An edge a -> b");
      List<String> example = help.out().substring(help.out().indexOf("Example:")).lines().map(String::strip).toList();
      assertThat(Cli.run("", Cli.words(example.get(1).replace("answer.json", answer.toString()))))
          .isEqualTo(new Cli(0, example.get(2), ""));
    }
  }

  @Example
  void aSlipGetsASuggestion() {
    for (String line : List.of("chek => mean check", "help shwo => mean show", "check matirx => matrix",
        "check edges --zerobased => --zero-based", "show 1 --jsno => --json", "show 1 --as lenght => length",
        "check matrix [[0,1],[0,0]] => put -e before it", "check edges 2 1 1 => put -e before it",
        "check matrix graph(1).csv => there is no such file", "show windows.txt => there is no such file")) {
      String[] sides = line.split(" => ");
      Cli run = Cli.run("", sides[0]);
      assertThat(run.code() + run.err()).as(line).startsWith("2").contains(sides[1]);
    }
  }

  @Example
  void showDecodeAndListPrintTheirValues() {
    for (String line : List.of("show 4,5,-1,2 --as length => 6", "show -1 3 4 --as inverse --json => [0,4,2]",
        "show -1,3,4 --as code => (0, 1, 1)", "show 4 5 -1 2 --as order --json => [3,4,1,2]",
        "show 4,5,-1,2 --as residues --json => [0,1,3,2]", "show 4,5,-1,2 --as levels --json => [1,1,-1,0]",
        "show 4,5,-1,2 --path 3,4,1,2 => 1", "show 4,5,-1,2 --induced 1,3 --as window => (3, 0)",
        "show 2,1 --as shifted --json => [[0,0],[0,0]]", "show 2,1,3 --as word --json => [1]",
        "show 2,1 --json => {\"n\":2,\"window\":[2,1],\"length\":1,\"code\":[1,0],\"inverse\":[2,1],\"descents\":[1],"
            + "\"order\":[2,1]}",
        "show src/test/resources/pastes/named-window.txt --as length => 6", "show -e w=2,1 --as length => 1",
        "decode 3,3,0,0 --json => [4,5,-1,2]", "list -n 4 --max-weight 3 --count => 1009",
        "list -n 6 --length 8 --count => 1266", "list -n 2 --length 1 => [0,3]\n[2,1]")) {
      String[] sides = line.split(" => ");
      assertThat(Cli.run("", sides[0])).as(line).isEqualTo(new Cli(0, sides[1], ""));
    }
  }

  @Example
  void badUsageIsExitTwo() {
    for (String arguments : List.of("", "chek", "check", "check table", "check matrix no-such-file", "check matrix .",
        "check matrix --method fast", "check matrix --complete", "check matrix file -e 0", "check matrix -e 0 --draw a.png",
        "check matrix --batch --draw a.svg", "check matrix -e 0 --force",
        "verify matrix --answer -", "show 1 --jsno", "show 1 --as nothing",
        "list -n 3", "list -n 0 --length 1", "list -n 3 --length 1 --max-weight 1")) {
      Cli run = Cli.run("", arguments);
      assertThat(run.code()).as(arguments).isEqualTo(2);
      assertThat(run.out()).isEmpty();
      assertThat(run.err()).startsWith("affinv: ").doesNotContain("Exception");
    }
    assertThat(Cli.run("", "check --help").out()).contains("--zero-based");
    assertThat(Cli.run("", "--help").out()).contains("verify", "decode");
  }

  @Example
  void aDrawingMarksTheFailingTriangle() throws Exception {
    Path folder = Files.createTempDirectory(Path.of("target"), "draw");
    for (String name : List.of("g.svg", "g.dot", "g.tex", "g.tikz")) {
      assertThat(Cli.run(ALL_ONES + "\n1 4 1\n2 4 0", "check edges --draw " + folder.resolve(name)).code()).isEqualTo(1);
    }
    var svg = DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(folder.resolve("g.svg").toFile());
    assertThat(svg.getElementsByTagName("circle").getLength()).isEqualTo(4);
    List<String> arcs = Files.readAllLines(folder.resolve("g.dot")).stream().filter(line -> line.contains("->")).toList();
    assertThat(arcs.stream().filter(line -> line.contains("red")).map(line -> line.strip().substring(0, 6)))
        .containsExactly("1 -> 2", "1 -> 3", "2 -> 3");
    assertThat(arcs.stream().filter(line -> line.contains("dashed"))).hasSize(2);
    assertThat(Files.readString(folder.resolve("g.tex")))
        .contains(Files.readString(folder.resolve("g.tikz")).replaceFirst("% drawn by .*\n", ""));
    assertThat(Cli.run("", "check matrix " + folder.resolve("g.tex") + " --draw " + folder.resolve("g.tex")).err())
        .contains("would overwrite");
    assertThat(folder.toFile().list()).hasSize(4);
  }

  @Example
  void aFailedDrawingIsAFailureWhateverItsName() {
    Cli run = Cli.run(ALL_ONES, "check edges --draw target/pipe." + "long".repeat(100) + ".svg");
    assertThat(run.code() + run.err()).startsWith("3affinv: cannot write");
  }
}
