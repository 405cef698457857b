package org.affineinv.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import net.jqwik.api.Example;
import org.assertj.core.api.SoftAssertions;

class InputsTest {
  private static final Path FOLDER = Path.of("src/test/resources");

  @Example
  void theSampleFilesGiveTheirResults() throws IOException {
    Map<String, String> causes = Map.of("numpy-elided.txt", "shortened", "fraction.csv",
        "line 1, column 3: '1.5' is not an integer", "ragged.txt", "row 2 is short", "zero-based.txt", "--zero-based",
        "edge-twice.txt", "line 2: the edge 1 -> 2 is also on line 1");
    List<String> lines = Files.readAllLines(FOLDER.resolve("inputs/expected.tsv"));
    assertThat(lines).hasSize(20);
    for (String line : lines.subList(1, lines.size())) {
      String[] row = line.split("\t");
      Cli run = Cli.run("", "check " + row[1] + " --json " + FOLDER.resolve("inputs/" + row[0]));
      assertThat(run.code()).as(row[0] + run.err()).isEqualTo(Integer.parseInt(row[2]));
      assertThat(run.out() + run.err()).contains(causes.getOrDefault(row[0], "\"window\":" + row[3]));
    }
  }

  /** The windows that were meant are model-labelled. */
  @Example
  void aPasteGivesTheWindowThatWasMeant() throws IOException {
    checkPastes(FOLDER.resolve("pastes"), 31);
    checkPastes(FOLDER.resolve("more-pastes"), 20);
    checkPastes(FOLDER.resolve("guesses"), 15);
  }

  private static void checkPastes(Path folder, int count) throws IOException {
    List<String> lines = Files.readAllLines(folder.resolve("expected.tsv"));
    assertThat(lines).hasSize(count + 1);
    for (String line : lines.subList(1, lines.size())) {
      String[] row = line.split("\t");
      Cli run = Cli.run(Files.readString(folder.resolve(row[0])), row[1] + " --json");
      if (run.code() == 2 && row[3].equals("or refused")) {
        assertThat(run.out() + run.err()).as(line).startsWith("affinv: line ");
      } else {
        assertThat(run.code() + run.err() + " " + run.out()).as(line).startsWith("0 ").contains("[" + row[2] + "]");
      }
    }
  }

  /** The third column is the answer, which for a no is just that word. */
  @Example
  void notationsAreReadInSilence() throws IOException {
    SoftAssertions softly = new SoftAssertions();
    for (String[] row : Cli.table("notations.tsv")) {
      Cli run = Cli.run(row[1], row[0]);
      softly.assertThat(run.err() + (run.code() == 1 ? "no" : run.out())).as(row[1]).isEqualTo(row[2]);
    }
    softly.assertAll();
  }

  @Example
  void whatMayMeanSomethingElseIsRefused() throws IOException {
    SoftAssertions softly = new SoftAssertions();
    for (String[] row : Cli.table("near-misses.tsv")) {
      Cli run = Cli.run(row[1], row[0]);
      softly.assertThat(run.code() + run.out() + run.err()).as(row[1]).startsWith("2affinv: ");
    }
    softly.assertAll();
  }

  @Example
  void aHeaderInACommentIsFoundAtEitherEndOfManyOthers() {
    String others = "# a remark\n".repeat(20_000);
    assertThat(Cli.run("# to from weight\n" + others + "1 2 1", "check edges").out()).isEqualTo("yes: (2, 1)");
    assertThat(Cli.run(others + "# to from weight\n1 2 1", "check edges").out()).isEqualTo("yes: (2, 1)");
    assertThat(Cli.run("1 2 1\n" + others + "# w u v", "check edges").err()).contains("line 20002: 'w u v' may be");
  }

  @Example
  void aLongTitleIsSkippedLikeAnyOther() {
    for (String words : List.of("sorted by a, ", "from node  ", "label, ", "a (b, ")) {
      assertThat(Cli.run(words.repeat(20_000) + "\n[(2, 1, 1)]", "check edges").out()).as(words).isEqualTo("yes: (2, 1)");
    }
  }
}
