package org.affineinv.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.affineinv.AffinePermutation;
import org.affineinv.Completion;
import org.affineinv.formats.draw.Figure;
import org.affineinv.formats.draw.Picture;
import org.affineinv.formats.read.Input;
import org.affineinv.formats.read.Options;

/** The commands on orders, partitions and partial graphs, and serve. */
class OrderCommandsTest {
  private static final String TRIANGLE = "[(1,2,1),(2,3,1),(1,3,1)]";

  private static Cli verify(String input, String answer) {
    return Cli.run(answer, "verify edges --partial --answer - -e " + input);
  }

  /** Every later release must accept these. */
  @Example
  void savedAnswersStand() throws IOException {
    List<String> lines = Files.readAllLines(Path.of("src/test/resources/partial-answers.tsv"));
    assertThat(lines).hasSize(5);
    for (String line : lines) {
      String[] row = line.split("\t");
      assertThat(Cli.run(row[0], "check edges --partial --json")).isEqualTo(new Cli(row[1].contains("true") ? 0 : 1, row[1], ""));
      assertThat(verify(row[0], row[1])).isEqualTo(new Cli(0, "The answer stands.", ""));
      assertThat(verify("[(3,2,7)]", row[1]).code()).isEqualTo(1);
    }
  }

  @Example
  void whatACycleQuotesIsChecked() {
    String start = "{\"realizable\":false,\"n\":3,\"certificate\":{\"kind\":\"cycle\",\"vertices\":";
    assertThat(verify(TRIANGLE, start + "[2,3,1]}}").code()).isZero();
    for (String forged : List.of("[3,2,1]", "[]", "[1,2,9]", "[1,2,4294967299]", "[1,2,3],\"sum\":1",
        "[1,2,3],\"gains\":[1,1,-1]", "[1,2,3],\"weights\":[1,1,2]")) {
      assertThat(verify(TRIANGLE, start + forged + "}}").code()).as(forged).isEqualTo(1);
    }
    assertThat(Cli.run(start + "[1,2,3]}}", "verify edges --answer - -e " + TRIANGLE).err()).contains("add --partial");
  }

  @Example
  void aChordOfTheCycleIsNotMarked() throws IOException {
    var graph = new Input("1 2 1; 2 3 1; 3 4 1; 1 4 1; 1 3 2", true)
        .edges(new Options(0, Options.Weights.PLAIN, false, false, true));
    assertThat(Picture.dot(Figure.of(graph, new Completion.Cycle(List.of(1, 2, 3, 4)))).lines()
        .filter(line -> line.contains("->") && line.contains("red")).map(line -> line.strip().substring(0, 6)))
        .containsExactly("1 -> 2", "1 -> 4", "2 -> 3", "3 -> 4");
    Path file = Files.createTempFile(Path.of("target"), "cycle", ".dot");
    assertThat(Cli.run(TRIANGLE, "check edges --partial --draw " + file).code()).isEqualTo(1);
    assertThat(Files.readAllLines(file)).filteredOn(line -> line.contains("->") && line.contains("red")).hasSize(3);
  }

  @Property(seed = "1997", tries = 12)
  void viewsReadBack(@ForAll @IntRange(min = 1, max = 5) int n, @ForAll long seed) {
    String w = AffinePermutation.random(n, 3, seed).toString();
    assertThat(Cli.run(view(w, "word"), "decode --strict --from word -n " + n).out()).isEqualTo(w);
    assertThat(Cli.run(view(w, "signed"), "check matrix --strict").out()).isEqualTo("yes: " + w);
    for (String form : List.of("core", "partition")) {
      assertThat(Cli.run(view(w, form), "decode --strict --from " + form + " -n " + n).out()).isEqualTo(view(w, "grassmannian"));
    }
    assertThat(Cli.run(w + "\n" + view(w, "inverse"), "multiply --strict").out())
        .isEqualTo(AffinePermutation.identity(n).toString());
  }

  private static String view(String window, String view) {
    return Cli.run(window, "show --as " + view).out();
  }

  @Example
  void optionsChangeTheAnswer() {
    for (String line : List.of("meet 2,1,3 2,3,1 => (1, 2, 3)", "meet 2,1,3 2,3,1 --side right => (2, 1, 3)",
        "join 2,1,3 2,3,1 --side right --json => {\"exists\":true,\"window\":[2,3,1]}", "multiply 1 1 --json => [1]",
        "multiply 1,0 2,1 --normalize => (1, 2)", "compare 2,1 1,2 => left: above; right: above; bruhat: above",
        "show 2,3,1 --as covers --json => [[1,3,2],[2,1,3]]", "show 2,3,1 --as fully-commutative => true")) {
      String[] sides = line.split(" => ");
      assertThat(Cli.run("", sides[0])).isEqualTo(new Cli(0, sides[1], ""));
    }
  }

  @Example
  void badUsageNamesItsCause() {
    for (String line : List.of("compare 2,1 => two windows, not 1", "meet 2,1 2,3 => argument 2", "join 1 2,1 => lengths",
        "multiply 1 1 --batch => one file", "check matrix --partial => only to edges", "decode -n 0 1 => limits",
        "check edges --partial --complete => not both", "check edges --partial --method papi => cannot go with")) {
      String[] sides = line.split(" => ");
      Cli run = Cli.run("", sides[0]);
      assertThat(run.code()).as(line).isEqualTo(2);
      assertThat(run.err()).contains(sides[1]);
    }
  }

  @Example
  void aBatchAnswersEachList() {
    Cli run = Cli.run("[[1],[1]]\n[[1]]\n[[2,1],[0,3]]", "compare --batch --json");
    assertThat(run.code()).isEqualTo(2);
    assertThat(run.out().lines()).containsExactly("{\"left\":\"equal\",\"right\":\"equal\",\"bruhat\":\"equal\"}",
        "{\"error\":\"compare takes two windows, not 1\",\"line\":2}",
        "{\"left\":\"incomparable\",\"right\":\"incomparable\",\"bruhat\":\"incomparable\"}");
    assertThat(Cli.run("[[2,1],[0,3]]\n[[1]]", "join --batch").code()).isEqualTo(1);
  }

  @Example
  void serveRepliesToEveryLine() {
    Cli run = Cli.run("[\"decode\",\"--json\",\"3 3 0 0\"]\n[1\n[\"decode\",\"--json\",\"0\"]", "serve");
    assertThat(run.out().lines()).containsExactly("{\"code\":0,\"out\":\"[4,5,-1,2]\\n\",\"err\":\"\"}",
        "{\"code\":2,\"out\":\"\",\"err\":\"affinv: a request is one JSON array of strings: "
            + "the arguments, and then the input\\n\"}",
        "{\"code\":0,\"out\":\"[1]\\n\",\"err\":\"\"}");
    assertThat(run.code()).isZero();
  }
}
