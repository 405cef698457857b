package org.affineinv.cli;

import java.util.List;
import net.jqwik.api.Example;
import org.assertj.core.api.SoftAssertions;

/** Each known sign in a comment, in each place where a comment can stand. In a place, @ is the comment's text. */
class CommentsTest {
  private static final String OTHERS = "# a remark\n".repeat(60);
  private static final List<String> HARMLESS = List.of("checked on Monday", "copied from the notebook to this file", "weights",
      "we worked backwards");

  private static final List<String> IN_EDGES = List.of("# @\n2 1 1", "2 1 1 # @", "2 1 1\n% @\n3 1 1", "[(2, 1, 1)] # @",
      "{{2, 1, 1} (* @ *)}", "2 1 1\n" + OTHERS + "# @\n" + OTHERS, OTHERS + "# @\n" + OTHERS + "2 1 1",
      "source target weight\n2 1 1\n# @");
  private static final List<String> IN_A_BATCH_OF_EDGES = List.of("# @\n[(2, 1, 1)]", "# @\n\n# more\n[(2, 1, 1)]",
      "(* @ *)\n{{2, 1, 1}}", "[(2, 1, 1)] # @", "[(3, 1, 1)]\n# @\n2 -> 1: 1");
  private static final List<String> IN_A_MATRIX = List.of("# @\n0 1\n0 0", "0 1 # @\n0 0", "0 1\n0 0\n% @",
      "(* @ *)\n{{0, 1}, {0, 0}}", "[[0, 1], [0, 0]] # @");
  private static final List<String> IN_A_BATCH_OF_MATRICES = List.of("# @\n[[0,1],[0,0]]", "(* @ *)\n{{0,1},{0,0}}",
      "[[0,1],[0,0]] # @");
  private static final String MARKET = "%%MatrixMarket matrix coordinate integer general\n% @\n2 2 1\n2 1 1";

  private static final List<String> ORDERS = List.of("target source weight", "v u w", "(v, u, w)", "weight, from, to",
      "Weight, From Node, To Node", "edgeWeight sourceId targetId", "columns: w u v", "col row value", "target first",
      "edges go from target to source", "reversed", "columns swapped", "the edges are flipped", "backwards");
  private static final List<String> COUNTS = List.of("4 vertices", "n = 4", "zero-based", "labels start at 0");
  private static final List<String> TURNS = List.of("transposed", "rows are targets", "by columns", "vertex order: 2 1",
      "shifted weights", "from column to row", "edge from column j to row i", "M^T");

  @Example
  void anotherOrderOfTheColumnsIsNeverPassedOver() {
    check("check edges", IN_EDGES, ORDERS);
    check("check edges", List.of(MARKET), ORDERS);
    check("check edges --batch", IN_A_BATCH_OF_EDGES, ORDERS);
  }

  @Example
  void norIsAnotherSizeOrFirstLabel() {
    check("check edges", IN_EDGES, COUNTS);
    check("check edges --batch", IN_A_BATCH_OF_EDGES, COUNTS);
    check("check pairs -n 3", List.of("# @\n1 2", "1 2 # @", "{(1, 2)}\n% @"), COUNTS);
    check("check pairs -n 3 --batch", List.of("# @\n[(1, 2)]", "[(1, 2)] # @"), COUNTS);
  }

  @Example
  void norIsAMatrixThatLiesAnotherWay() {
    check("check matrix", IN_A_MATRIX, TURNS);
    check("check matrix --batch", IN_A_BATCH_OF_MATRICES, TURNS);
  }

  /** With --strict, a note is a refusal. A harmless comment in the same place shows that the place alone causes none. */
  private static void check(String command, List<String> places, List<String> signs) {
    SoftAssertions softly = new SoftAssertions();
    for (String place : places) {
      for (List<String> comments : List.of(signs, HARMLESS)) {
        for (String comment : comments) {
          String input = place.replace("@", comment);
          softly.assertThat(Cli.run(input, command + " --strict").code() == 2).as(command + ": " + input.replace(OTHERS, ""))
              .isEqualTo(signs.contains(comment));
        }
      }
    }
    softly.assertAll();
  }
}
