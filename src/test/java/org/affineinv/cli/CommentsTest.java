package org.affineinv.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** A comment counts only if the whole of it is a header, a count or a program's marker. */
class CommentsTest {
  /** Words that a reader might be tempted to obey, and signs that might be taken for data. */
  private static final List<String> WORDS = List.of("target", "source", "weight", "to", "from", "first", "second", "transposed",
      "reversed", "rows", "columns", "0-based", "n = 9", "9 vertices", "3 more rows", "header", "0", "1 2 3", "[2, 1, 3]", "w =",
      "(", "{", "]", "\"", "'", ",", ";", "->", "|", "\\", "$", "...", "digraph {", "sage:", "s1*s2", "#", "%", "\u001b");
  /** One of these makes a comment prose, whatever else it has. */
  private static final List<String> PROSE = List.of("we dropped", "not quite", "as before", "omitted here");

  @Property(seed = "1997", tries = 4)
  void aCommentInProseChangesNothingInAnyPlace(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    for (String[] row : Cli.table("notations.tsv")) {
      List<String> lines = new ArrayList<>(List.of(row[1].split("\n", -1)));
      Cli plain = Cli.run(String.join("\n", lines), row[0]);
      int place = random.nextInt(lines.size());
      // A comment cannot stand inside a string, nor before the first line of Matrix Market.
      if (row[1].matches("(?s).*( \\\\\n|\"two\n|%%Matrix).*")) {
        continue;
      }
      String comment = (random.nextBoolean() ? "# " : "% ") + prose(random);
      // A comment that is added to another would be part of it.
      if (random.nextBoolean() && !lines.get(place).matches(".*([#%]|//).*")) {
        lines.set(place, lines.get(place) + " " + comment);
      } else {
        lines.add(place + random.nextInt(2), comment);
      }
      Cli run = Cli.run(String.join("\n", lines), row[0]);
      assertThat(List.of(run.code(), run.out(), run.err().isEmpty())).as(String.join("\n", lines) + "\n" + run.err())
          .isEqualTo(List.of(plain.code(), plain.out(), plain.err().isEmpty()));
    }
  }

  private static String prose(Random random) {
    List<String> words = new ArrayList<>(List.of(PROSE.get(random.nextInt(PROSE.size()))));
    for (int left = random.nextInt(5); left > 0; left--) {
      words.add(1, WORDS.get(random.nextInt(WORDS.size())));
    }
    // Before a colon, words introduce a header. So the prose comes last or first, and no colon between.
    Collections.rotate(words, -random.nextInt(2));
    return String.join(" ", words).replace("sage:", "sage: so we");
  }

  @Example
  void aWholeHeaderOrCountIsNeverPassedOver() {
    String others = "# a remark\n".repeat(60);
    for (String place : List.of("# @\n2 1 1", "2 1 1 # @", "2 1 1\n% @\n3 1 1", "Edges # @\n2 1 1", "{{2, 1, 1} (* @ *)}",
        others + "# @\n" + others + "2 1 1")) {
      for (String comment : List.of("target source weight", "(v, u, w)", "Weight, From Node, To Node", "columns: w u v",
          "edgeWeight sourceId targetId", "n = 4", "4 vertices", "Nodes: 4 Edges: 1")) {
        assertThat(Cli.run(place.replace("@", comment), "check edges").out()).as(place + comment)
            .doesNotContain("(2, 1)", "(3, 1, 2)");
        assertThat(Cli.run("# " + comment + "\n[(2, 1, 1)]", "check edges --batch").out()).as(comment).doesNotContain("(2, 1)");
      }
    }
  }
}
