package org.affineinv.formats.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.StringLength;
import org.affineinv.Samples;
import org.affineinv.WeightedDigraph;

class RoundTripTest extends Samples {
  /** Before all, before a row, between numbers, after a row, between rows, after all. */
  private static final List<List<String>> NOTATIONS = List.of(List.of("", "", " ", "", "\n", "\n"),
      List.of("", "", ",", "", "\n", ""), List.of("", "", ";", ";", "\n", "\n;;;\n"), List.of("", "", "\t", "", "\n", "\n"),
      List.of("", "\"", "\",\"", "\"", "\n", ""), List.of("[", "[", ",", "]", ",", "]"),
      List.of("array([", "[", ", ", "]", ",\n  ", "], dtype=int64)"), List.of("[", "[", "\n ", "]", "\n ", "]"),
      List.of("", "[", "  ", "]", "\n", ""), List.of("Out[3]= {", "{", ", ", "}", ", ", "}"),
      List.of("m := [ ", "[ ", ", ", " ]", ",\n ", " ];;"), List.of("[", "", " ", "", "; ", "]"),
      List.of("\\begin{pmatrix}\n", "", " &\n", "", " \\\\\n", "\n\\end{pmatrix}"),
      List.of("(\n", " (", ", ", "),", "\n", "\n)"));

  private static String write(long[][] rows, Random random) {
    List<String> n = NOTATIONS.get(random.nextInt(NOTATIONS.size()));
    boolean floats = random.nextBoolean();
    String minus = random.nextBoolean() ? "-" : "\u2212";
    return (random.nextBoolean() ? "" : "Weights of graph 2 (final)\n# 1 2 3\n") + Arrays.stream(rows)
        .map(row -> Arrays.stream(row).mapToObj(x -> (x + (floats && x < 1000 ? ".0" : "")).replace("-", minus))
            .collect(Collectors.joining(n.get(2), n.get(1), n.get(3))))
        .collect(Collectors.joining(n.get(4), n.get(0), n.get(5)));
  }

  private static Input save(String text, Random random) {
    return new Input(text.replace("\n", List.of("\n", "\r\n", "\r").get(random.nextInt(3))), false);
  }

  @Property(seed = "1997", tries = 1000)
  void matricesComeBack(@ForAll("nearGraphs") long[][] t, @ForAll long seed) {
    Random random = new Random(seed);
    assertThat(save(write(t, random), random).matrix(Options.of(0)).matrix()).isEqualTo(t);
  }

  @Property(seed = "1997", tries = 1000)
  void edgesComeBack(@ForAll("nearGraphs") long[][] t, @ForAll long seed) {
    Random random = new Random(seed);
    WeightedDigraph graph = WeightedDigraph.ofMatrix(t);
    long[][] rows = graph.edges().map(e -> new long[] {e.from(), e.to(), e.weight()}).toArray(long[][]::new);
    assertThat(save(rows.length == 0 ? "[]" : write(rows, random), random)
        .edges(new Options(t.length, Options.Weights.PLAIN, false, false, true))).isEqualTo(graph);
  }

  @Property(seed = "1997", tries = 1000)
  void pairsComeBack(@ForAll("nearSets") Pairs pairs, @ForAll long seed) {
    Random random = new Random(seed);
    long[][] rows = pairs.list().stream().map(p -> new long[] {p.get(0), p.get(1)}).toArray(long[][]::new);
    // Such a first row may number the columns, or give the sizes.
    Assume.that(rows.length < 2 || rows[0][1] != 1 && rows[0][1] != rows.length - 1);
    assertThat(save(rows.length == 0 ? "set()" : write(rows, random), random).pairs(pairs.n()).set())
        .isEqualTo(pairs.set());
  }

  @Property(seed = "1997", tries = 1000)
  void aSpoiltNumberIsNeverSkipped(@ForAll("nearSets") Pairs pairs, @ForAll long seed) {
    Random random = new Random(seed);
    long[][] rows = new long[pairs.list().size() + 1][];
    Arrays.setAll(rows, i -> i == 0 ? new long[] {1, 2} : new long[] {pairs.list().get(i - 1).get(0), 5});
    rows[random.nextInt(rows.length)][random.nextInt(2)] = 7777;
    List<String> slips = List.of("NaN", "?", "l", "1.5", "#N/A", "...", "1/2", "None", "1e999", "-", "2x");
    String text = write(rows, random).replace("7777", slips.get(random.nextInt(slips.size())));
    assertThatIllegalArgumentException().as(text).isThrownBy(() -> save(text, random).pairs(3));
  }

  @Property(seed = "1997", tries = 3000)
  void plainMatrixReadsALineAsTheGeneralReaderDoes(@ForAll("nearGraphs") long[][] t, @ForAll long seed) {
    Random random = new Random(seed);
    StringBuilder line = new StringBuilder(Arrays.deepToString(t).replace(" ", random.nextBoolean() ? " " : ""));
    List<String> slips = List.of("", "0", "7", " ", ",", "]", "[", "-", ".", "/", ":", "9".repeat(17), "9".repeat(20));
    int at = random.nextInt(line.length());
    line.replace(at, at + random.nextInt(2), slips.get(random.nextInt(slips.size())));
    // A space at the end leaves the line to the general reader.
    assertThat(outcome(line.toString())).as(line.toString()).isEqualTo(outcome(line + " "));
  }

  private static Object outcome(String line) {
    try {
      return new Input(line, false).matrix(Options.of(0));
    } catch (IllegalArgumentException refusal) {
      return "refused";
    }
  }

  @Property(seed = "1997", tries = 3000)
  void noiseIsReadOrRefused(@ForAll @StringLength(max = 24) @Chars({'0', '1', '2', ' ', ',', ';', '\n', '\t', '[', ']', '{',
      '}', '(', ')', ':', '"', 'n', 'x', '-', '>', '.', '\\', '#'}) String noise) {
    assertThatCode(() -> ReaderFuzzer.fuzzerTestOneInput(noise.getBytes(StandardCharsets.UTF_8))).doesNotThrowAnyException();
  }
}
