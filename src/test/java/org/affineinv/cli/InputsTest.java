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
    Map<String, String> causes = Map.of("numpy-elided.txt", "'...' is the ... of a shortened", "fraction.csv",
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
  }

  private static void checkPastes(Path folder, int count) throws IOException {
    List<String> lines = Files.readAllLines(folder.resolve("expected.tsv"));
    assertThat(lines).hasSize(count + 1);
    for (String line : lines.subList(1, lines.size())) {
      String[] row = line.split("\t");
      Cli run = Cli.run(Files.readString(folder.resolve(row[0])), row[1] + " --json");
      boolean excused = row[3].contains("refused") && run.code() == 2 && run.err().startsWith("affinv: line ")
          || row[3].contains("noted") && run.err().startsWith("note: ");
      assertThat(excused || run.code() == 0 && run.out().contains("[" + row[2] + "]")).as(line + run).isTrue();
    }
  }

  @Example
  void notationsAreReadOrRefusedAsListed() throws IOException {
    check("notations.tsv");
  }

  @Example
  void whatLooksLikeSomethingElseIsNotMistakenForIt() throws IOException {
    check("near-misses.tsv");
  }

  /**
   * Each line has the arguments, the input with its line ends and tabs spelt out, the exit code, a part of what is
   * printed, and a part of the note if there is to be one.
   */
  private static void check(String table) throws IOException {
    List<String> lines = Files.readAllLines(FOLDER.resolve(table));
    assertThat(lines).isNotEmpty();
    SoftAssertions softly = new SoftAssertions();
    for (String line : lines) {
      String[] row = line.split("\t");
      Cli run = Cli.run(row[1].replace("<nl>", "\n").replace("<tab>", "\t"), row[0]);
      softly.assertThat(run.code() + " " + run.out() + run.err()).as(line).startsWith(row[2] + " ").contains(row[3]);
      softly.assertThat(run.err().startsWith("note: ") && (row.length < 5 || run.err().contains(row[4]))).as(line + run)
          .isEqualTo(row.length == 5);
    }
    softly.assertAll();
  }

  @Example
  void aHeaderInACommentIsFoundAtEitherEndOfManyOthers() {
    String others = "# a remark\n".repeat(20_000);
    assertThat(Cli.run("# to from weight\n" + others + "1 2 1", "check edges").out()).isEqualTo("yes: (2, 1)");
    assertThat(Cli.run(others + "# to from weight\n1 2 1", "check edges").out()).isEqualTo("yes: (2, 1)");
    assertThat(Cli.run("1 2 1\n" + others + "# w u v", "check edges").err()).contains("line 20002: 'w u v' names the columns");
  }

  @Example
  void aLongTitleIsSkippedLikeAnyOther() {
    for (String words : List.of("sorted by a, ", "from node  ", "label, ", "a (b, ")) {
      assertThat(Cli.run(words.repeat(20_000) + "\n[(2, 1, 1)]", "check edges").out()).as(words).isEqualTo("yes: (2, 1)");
    }
  }

  @Example
  void hugeInputIsRefusedAtOnce() {
    assertThat(Cli.run("[".repeat(100_000), "check matrix").err()).contains("nested over the limit");
    assertThat(Cli.run("9".repeat(100_000), "check matrix").err()).contains("limit of 400 characters");
    assertThat(Cli.run("0 ".repeat(100_000), "check matrix").err()).contains("limit of 10000 entries");
    assertThat(Cli.run("0\n".repeat(100_000), "check matrix").err()).contains("limit of 10000 rows");
    assertThat(Cli.run("ab ".repeat(100_000), "check matrix").err()).contains("over the limit");
    assertThat(Cli.run("x".repeat(1000) + "\n0", "check matrix").err()).contains("limit of 400 characters");
    assertThat(Cli.run("word\n".repeat(100_000), "check matrix").err()).contains("'word' is not a number");
    assertThat(Cli.run("digraph " + "{".repeat(100_000), "check edges").err()).contains("subgraphs");
    assertThat(Cli.run("PK\u0003\u0004", "check matrix").err()).contains("not text");
  }
}
