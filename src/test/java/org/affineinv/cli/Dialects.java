package org.affineinv.cli;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Writes a graph as one of many programs or people would, with random words, rules and indices around it. */
final class Dialects {
  private static final List<String> TITLES = List.of("Figure 1", "Edge list", "Weights of graph 2 (final)", "Table 3: the graph",
      "Exported 2026-12-20", "Results, second attempt", "sage: G", ">>> print(frame)", "Ergebnis", "my data", "Graph A");
  private static final List<String> COMMENTS = List.of("# made by a script", "% from the paper", "# see page 4", "#", "// draft");
  private static final List<String> RULES =
      List.of("-----", "+---+----+", "=== ===", "|---|:-:|", "\u2500\u2500\u2500\u253c\u2500");
  private static final List<String> REMARKS = List.of("ok", "checked twice", "it's new", "see #4", "", "as in (2.1)");
  private static final List<List<String>> NAMES = List.of(List.of("source", "target", "weight"), List.of("from", "to", "weight"),
      List.of("Tail", "Head", "Label"), List.of("u", "v", "w"), List.of("src", "dst", "wt"),
      List.of("From Node", "To Node", "Edge Weight"));

  /** The text, for check with this form. */
  record Paste(String form, String text) {}

  private final Random random;
  private final long[][] t;
  private final List<long[]> edges = new ArrayList<>();

  private Dialects(long[][] t, Random random) {
    this.t = t;
    this.random = random;
    for (int a = 0; a < t.length; a++) {
      for (int b = 0; b < t.length; b++) {
        if (t[a][b] > 0 || a < b && t[b][a] == 0) {
          edges.add(new long[] {a + 1, b + 1, t[a][b]});
        }
      }
    }
    Collections.shuffle(edges, random);
  }

  /** The matrix must have at least two rows. */
  static Paste write(long[][] t, Random random) {
    Dialects writer = new Dialects(t, random);
    int dialect = random.nextInt(10);
    String text = switch (dialect) {
      case 0, 1, 2, 3 -> writer.frame();
      case 4 -> writer.margin() + (random.nextInt(3) == 0 ? writer.annotated() : writer.edgeFormula());
      case 5 -> writer.dot();
      case 6 -> writer.market();
      case 7 -> writer.margin() + writer.matrixFormula();
      default -> writer.labelledMatrix();
    };
    return new Paste(dialect < 6 || dialect == 6 && random.nextBoolean() ? "edges" : "matrix", text);
  }

  private <T> T any(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  private List<Integer> shuffled(int size) {
    List<Integer> order = new ArrayList<>(IntStream.range(0, size).boxed().toList());
    Collections.shuffle(order, random);
    return order;
  }

  /** Up to two lines that are no data. */
  private String margin() {
    StringBuilder lines = new StringBuilder();
    for (int left = random.nextInt(3); left > 0; left--) {
      int kind = random.nextInt(4);
      lines.append(kind == 0 ? any(TITLES) : kind == 1 ? any(COMMENTS) : kind == 2 ? any(RULES) : "").append('\n');
    }
    return lines.toString();
  }

  /** The first line is the header. An empty first cell is left out where R leaves it out. */
  private String table(List<List<String>> lines, boolean commented) {
    int style = random.nextInt(11);
    // Names of two words need more than one space between them.
    String padded = String.join("", lines.get(0)).contains(" ") ? "%12s" : "%8s";
    List<String> written = new ArrayList<>();
    for (List<String> cells : lines) {
      written.add(switch (style) {
        case 0, 1, 2 -> String.join(List.of(",", ";", "\t").get(style), cells);
        case 3 -> "| " + String.join(" | ", cells) + " |";
        case 4 -> IntStream.range(0, cells.size()).mapToObj(i -> cells.get(i).matches("\\d+") && (i > 0
            || !lines.get(0).get(0).isEmpty()) ? cells.get(i) : '"' + cells.get(i) + '"').collect(Collectors.joining(","));
        case 5 -> cells.stream().map(padded::formatted).collect(Collectors.joining(" "));
        case 6 -> "\u2502 " + String.join(" \u2506 ", cells) + " \u2502";
        case 7 -> " " + String.join(" | ", cells);
        case 8 -> (cells.get(0).isEmpty() ? "{}" : "") + String.join(" & ", cells) + " \\\\";
        case 9 -> IntStream.range(0, cells.size()).mapToObj(i -> padded.formatted(cells.get(i)
            + (i == 0 && lines.get(0).get(0).isEmpty() && cells.get(0).matches("\\d+") ? ":" : "")))
            .collect(Collectors.joining(" "));
        default -> String.join(padded.equals("%8s") ? " " : "  ", cells).strip();
      });
    }
    int rows = lines.size() - 1;
    StringBuilder text = new StringBuilder(margin()).append(style == 6 ? "shape: (" + rows + ", 3)\n" : "");
    text.append(style == 8 ? "\\begin{tabular}{lrrr}\n" : "");
    text.append(commented ? "# " : "").append(written.get(0)).append('\n');
    text.append(style == 3 ? "|---|---|\n" : "").append(random.nextInt(4) == 0 ? any(RULES) + "\n" : "");
    for (String line : written.subList(1, written.size())) {
      text.append(line).append('\n').append(random.nextInt(20) == 0 ? any(COMMENTS) + "\n" : "");
    }
    return text.append(style == 7 ? "(" + rows + " rows)" : style == 8 ? "\\end{tabular}" : "").toString();
  }

  private String frame() {
    boolean named = random.nextInt(5) > 0;
    boolean counted = random.nextInt(4) == 0 && edges.stream().allMatch(edge -> edge[2] < 4)
        && edges.stream().anyMatch(edge -> edge[2] > 0 && Math.max(edge[0], edge[1]) == t.length);
    int width = counted ? 2 : 3;
    List<Integer> order = named ? shuffled(width) : IntStream.range(0, width).boxed().toList();
    List<String> names = named ? any(NAMES) : any(List.of(List.of("V1", "V2", "V3"), List.of("col_0", "col_1", "col_2")));
    List<long[]> rows = !counted ? edges
        : edges.stream().flatMap(edge -> Collections.nCopies((int) edge[2], edge).stream()).toList();
    int index = random.nextInt(5);
    List<Integer> filtered = shuffled(rows.size() + 3);
    boolean remarks = named && random.nextInt(4) == 0;
    List<List<String>> lines = new ArrayList<>();
    for (int i = -1; i < rows.size(); i++) {
      List<String> cells = new ArrayList<>();
      if (index < 3) {
        cells.add(i < 0 ? any(List.of("", "", "id", "#")) : Integer.toString(index == 2 ? filtered.get(i) : i + index));
      }
      for (int role : order) {
        cells.add(i < 0 ? names.get(role) : Long.toString(rows.get(i)[role]));
      }
      if (remarks) {
        cells.add(i < 0 ? "note" : any(REMARKS));
      }
      lines.add(cells);
    }
    return table(lines, named && random.nextInt(6) == 0);
  }

  private String labelledMatrix() {
    String prefix = any(List.of("", "v", "V"));
    List<Integer> across = shuffled(t.length);
    List<List<String>> lines = new ArrayList<>();
    lines.add(Stream.concat(Stream.of(""), across.stream().map(b -> prefix + (b + 1))).toList());
    for (int a : shuffled(t.length)) {
      lines.add(Stream.concat(Stream.of(prefix + (a + 1)), across.stream().map(b -> Long.toString(t[a][b]))).toList());
    }
    return table(lines, false);
  }

  private String edges(String format, String between) {
    return edges.stream().map(edge -> format.formatted(edge[0], edge[1], edge[2])).collect(Collectors.joining(between));
  }

  private String rows(String before, String between, String after, String betweenRows) {
    return Arrays.stream(t)
        .map(row -> Arrays.stream(row).mapToObj(Long::toString).collect(Collectors.joining(between, before, after)))
        .collect(Collectors.joining(betweenRows));
  }

  /** Tuples in any order, which only a comment gives: above them, beside any of them, or at the end. */
  private String annotated() {
    List<Integer> order = shuffled(3);
    List<String> names = any(NAMES);
    List<String> lines = new ArrayList<>(List.of("", "edges = ["));
    edges.forEach(edge -> lines.add(order.stream().map(role -> "" + edge[role]).collect(Collectors.joining(", ", "(", "),"))));
    lines.add("]");
    int place = random.nextInt(lines.size());
    lines.set(place, lines.get(place) + order.stream().map(names::get).collect(Collectors.joining(", ", " # (", ")")));
    return String.join("\n", lines);
  }

  private String edgeFormula() {
    return switch (random.nextInt(6)) {
      case 0 -> edges("%d %d %d", "\n");
      case 1 -> edges("%d -> %d: %d", "\n");
      case 2 -> "E = [" + edges("(%d, %d, {'weight': %d})", ",\n") + "]";
      case 3 -> "[" + edges("{\"weight\": %3$d, \"to\": %2$d, \"from\": %1$d}", ", ") + "]";
      case 4 -> "$E = \\{" + edges("(%d, %d, %d)", ", ") + "\\}$.";
      default -> shuffled(t.length).stream().map(a -> edges.stream().filter(edge -> edge[0] == a + 1)
          .map(edge -> edge[1] + ": " + edge[2]).collect(Collectors.joining(", ", a + 1 + ": {", "}")))
          .collect(Collectors.joining(", ", "{", "}"));
    };
  }

  private String matrixFormula() {
    return switch (random.nextInt(8)) {
      case 0 -> rows("", " ", "", "\n");
      case 1 -> "sage: M = matrix(ZZ, [" + rows("[", ", ", "]", ",\n....: ") + "])";
      case 2 -> "matrix(QQ, " + t.length + ", [" + rows("", "/1, ", "", ", ") + "])";
      case 3 -> "\\[ t = \\begin{pmatrix}" + rows("", " & ", "", " \\\\\n") + "\\end{pmatrix}. \\]";
      case 4 -> "%7 = [" + rows("", ", ", "", "; ") + "]";
      case 5 -> "Int16[" + rows("", " ", "", "; ") + "]";
      case 6 -> "Out[2]= {" + rows("{", ", ", "}", ", ") + "}";
      default -> IntStream.rangeClosed(1, t.length).mapToObj(" [,%d]"::formatted).collect(Collectors.joining("", "    ", "\n"))
          + rows("[%d,] ", "    ", "", "\n").formatted(IntStream.rangeClosed(1, t.length).boxed().toArray());
    };
  }

  private String dot() {
    String format = any(List.of("%d -> %d [label=%d];", "\"%d\" -> \"%d\" [color=red, weight=%d]"));
    return "// a drawing\ndigraph G {\n" + any(List.of("", "node [label=\"\\N\"];\n"))
        + (random.nextBoolean() ? edges(format, "\n") : groups()) + "\n}";
  }

  /** The edges with one source and weight in one statement, as 3 -> {1 2} [weight=2]. */
  private String groups() {
    return edges.stream().collect(Collectors.groupingBy(edge -> edge[0] + " -> {%s} [weight=" + edge[2] + "]",
        Collectors.mapping(edge -> Long.toString(edge[1]), Collectors.joining(" ")))).entrySet().stream()
        .map(group -> group.getKey().formatted(group.getValue())).collect(Collectors.joining("\n"));
  }

  private String market() {
    int n = t.length;
    return "%%MatrixMarket matrix " + (random.nextBoolean()
        ? "coordinate integer general\n% a comment\n" + n + " " + n + " " + edges.size() + "\n" + edges("%d %d %d", "\n")
        : "array real general\n" + n + " " + n + IntStream.range(0, n * n).mapToObj(i -> "\n" + t[i % n][i / n] + ".0")
        .collect(Collectors.joining()));
  }
}
