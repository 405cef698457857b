package org.affineinv.formats.read;

import static org.affineinv.formats.read.InputException.quote;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.affineinv.LimitExceededException;
import org.affineinv.WeightedDigraph;
import org.affineinv.formats.read.Row.Trait;

/** The rows of a matrix. Takes off its labels, honours their order, and turns signed weights into plain ones. */
final class MatrixRows {
  private final List<long[]> rows = new ArrayList<>();
  private final List<String> labels = new ArrayList<>();
  private final List<Long> lines = new ArrayList<>();
  private final List<Caption> captions;
  private final Notes notes;
  private final Counts counts;
  private final Row first = new Row();
  private boolean delimited;
  private boolean ruled;
  private long headerLine;

  /** R prints a wide matrix in blocks of columns. This is the row that a later block goes on with. */
  private int resumed = -1;

  private MatrixRows(Reading reading) {
    captions = reading.captions();
    notes = reading.notes();
    counts = reading.counts();
  }

  /** Takes the header that it uses out of the captions. */
  static WeightedDigraph read(Head head, int given) {
    MatrixRows rows = new MatrixRows(head.reading());
    int declared = head.body() == Head.Body.NOTHING ? given : Parser.read(head, given, rows::add);
    WeightedDigraph graph = rows.graph();
    Counts.agree(declared, graph.n());
    rows.counts.checkRows(graph.n());
    return graph;
  }

  private void add(Row row) {
    resumed = !rows.isEmpty() && row.label().equals(Row.R_HEADER) ? 0 : resumed;
    if (resumed >= 0) {
      resume(row);
      return;
    }
    if (rows.size() > WeightedDigraph.MAX_N) {
      throw row.error("the matrix is over the limit of " + WeightedDigraph.MAX_N + " rows").explained();
    }
    if (rows.isEmpty()) {
      first.copyFrom(row);
    }
    ruled = rows.size() == 1 ? row.is(Trait.RULED) : ruled;
    lines.add(row.line());
    rows.add(row.copy());
    labels.add(row.label());
    delimited = row.is(Trait.DELIMITED);
  }

  private void resume(Row row) {
    if (resumed == rows.size() || !labels.get(resumed).equals(row.label()) || rows.get(0).length > rows.size()
        || resumed > 0 && rows.get(resumed).length + row.size() != rows.get(0).length) {
      throw row.error("this block of columns does not go on from the one before");
    }
    rows.set(resumed, LongStream.concat(Arrays.stream(rows.get(resumed++)), Arrays.stream(row.copy())).toArray());
  }

  private WeightedDigraph graph() {
    if (rows.isEmpty()) {
      throw new InputException("the matrix has no rows");
    }
    headerLine = lines.get(0);
    List<String> across = startsWithHeader() ? takeFirstRow() : takeCaption();
    long line = headerLine;
    for (Caption caption : captions) {
      if (caption.isLine() && caption.isNumberedAfterCorner()) {
        throw Prose.couldBeRow(caption);
      }
    }
    if (!across.isEmpty() && labels.get(0).isEmpty() && rows.stream().allMatch(row -> row.length == across.size() + 1)) {
      for (int a = 0; a < rows.size(); a++) {
        labels.set(a, Long.toString(rows.get(a)[0]));
        rows.set(a, Arrays.copyOfRange(rows.get(a), 1, rows.get(a).length));
      }
    }
    // A first row that lacks a cell fits no header, and that is the fault to name.
    if (!labels.contains("") && rows.stream().anyMatch(row -> row.length != rows.get(0).length)) {
      square();
    }
    for (int a = 0; a < rows.size(); a++) {
      if (!labels.get(a).isEmpty() && !(across.isEmpty() && labels.get(a).equals("[" + (a + 1) + ",]"))
          && (across.size() != rows.size() || labels.contains(""))) {
        throw new InputException(lines.get(a), quote(labels.get(a))
            + (Numerals.isNumeral(labels.get(a)) ? "" : " is not a number, and") + " stands as a label, so it needs"
            + " a label on every row and a header with a name for each of the " + rows.size() + " rows");
      }
    }
    long[][] t = square();
    if (across.isEmpty()) {
      checkUnlabelled(t);
      return graph(t, a -> lines.get(a));
    }
    if (across.size() != t.length) {
      throw new InputException(line, "the header has " + across.size() + " names, and the matrix has " + t.length + " rows");
    }
    return graph(arrange(t, across, line), a -> lines.get(a));
  }

  /** Labels under no header would have been taken as weights. */
  private void checkUnlabelled(long[][] t) {
    counts.checkMatrix(t.length);
    if (first.is(Trait.INDEXED)) {
      throw first.error("the first number may be a row's label, which needs a header");
    }
    if (!first.is(Trait.BRACKETED) && t.length > 2 && t[0][1] == t[1][0] && Caption.counts(Arrays.copyOfRange(t[0], 1, t.length))
        && IntStream.range(1, t.length).allMatch(i -> t[0][i] == t[i][0])) {
      notes.add(first.line(), "took the first row and column as data, though they may be labels");
    }
  }

  private long[][] square() {
    int n = rows.size();
    for (int a = 0; a < n; a++) {
      int width = rows.get(a).length;
      if (width != n) {
        throw new InputException(lines.get(a), "row " + (a + 1) + " is " + (width < n ? "short" : "long") + ": it has "
            + Notes.count(width, "entry") + ", and the matrix has " + Notes.count(n, "row")
            + (a == 0 && width < Math.min(n, 3) && rows.get(0)[0] == n - 1 ? "; if it gives the size, delete it" : ""));
      }
    }
    return rows.toArray(new long[n][]);
  }

  /** Whether there is more to go on than the shape, since a matrix with a row too many has that as well. */
  private boolean startsWithHeader() {
    int n = rows.get(0).length;
    if (labels.get(0).equals(Row.R_HEADER) && rows.size() > 1) {
      return true;
    }
    boolean named = captions.stream().filter(caption -> caption.isLine() && caption.isDelimited())
        .anyMatch(caption -> caption.names().size() > 1 && !Prose.isSentence(caption.text()));
    if (named || first.is(Trait.BRACKETED) || rows.size() != n + 1 || !Caption.countsInSomeOrder(rows.get(0))) {
      return false;
    }
    if (rows.get(1).length == n + 1 || ruled) {
      return true;
    }
    boolean guess = delimited && n > 2
        && IntStream.range(0, n).allMatch(a -> rows.get(a + 1).length == n && rows.get(a + 1)[a] == 0);
    if (guess) {
      notes.add(lines.get(0), "took this row as the labels of the columns");
    }
    return guess;
  }

  private List<String> takeFirstRow() {
    String corner = labels.remove(0);
    long line = lines.remove(0);
    if (!corner.isEmpty() && !corner.equals(Row.R_HEADER)) {
      throw new InputException(line, quote(corner) + " is not a number");
    }
    List<String> across = Arrays.stream(rows.remove(0)).mapToObj(Long::toString).toList();
    // R numbers the columns by their place, even if the rows have names.
    return corner.equals(Row.R_HEADER) && !labels.get(0).startsWith("[") && !labels.contains("") ? List.copyOf(labels) : across;
  }

  private List<String> takeCaption() {
    MatrixHeader finder = new MatrixHeader(first, rows.size());
    Caption header = finder.find(captions);
    headerLine = header == null ? headerLine : header.line();
    return header == null ? List.of() : finder.take(header, captions, notes);
  }

  /** Labels that end in a number say which vertex they are. Other names are 1, 2, ... in the header's order. */
  private long[][] arrange(long[][] written, List<String> across, long line) {
    int n = written.length;
    boolean numbered = across.stream().allMatch(name -> name.matches("\\D*+\\d{1,9}"));
    long[] numbers = numbered ? across.stream().mapToLong(name -> Long.parseLong(name.replaceAll("\\D", ""))).toArray()
        : LongStream.range(0, n).toArray();
    long least = Arrays.stream(numbers).min().orElseThrow();
    Map<String, Integer> vertices = new HashMap<>();
    IntStream.range(0, n).forEach(b -> vertices.put(across.get(b).toLowerCase(Locale.ROOT), (int) (numbers[b] - least)));
    if (!Caption.countsInSomeOrder(numbers) || vertices.size() < n
        || numbered && !Caption.counts(numbers) && Caption.numbers(across).length == 0) {
      throw new InputException(line, "the header must name each vertex once");
    }
    if (!numbered || !Caption.counts(numbers) && !labels.equals(across)) {
      notes.add(line, (numbered ? "put in the order of their numbers the vertices " : "numbered from 1 the vertices ")
          + quote(String.join(", ", across)));
    }
    // R numbers the rows, whatever the columns are called, and pandas does so from 0.
    long shift = numbered || labels.contains("0") ? 0 : 1;
    IntStream.range(0, n).forEach(b -> vertices.putIfAbsent(Long.toString(numbers[b] + shift), (int) (numbers[b] - least)));
    long[][] t = new long[n][];
    for (int a = 0; a < n; a++) {
      String label = labels.get(a).isEmpty() ? across.get(a) : labels.get(a);
      Integer vertex = vertices.get(label.replaceFirst("^\\[(\\d+),\\]$", "$1").toLowerCase(Locale.ROOT));
      if (vertex == null || t[vertex] != null) {
        throw new InputException(lines.get(a),
            "the label " + quote(label) + " is not in the header, or is used twice");
      }
      long[] copy = written[a].clone();
      t[vertex] = written[a];
      for (int b = 0; b < n; b++) {
        t[vertex][(int) (numbers[b] - least)] = copy[b];
      }
    }
    List<Long> asWritten = List.copyOf(lines);
    IntStream.range(0, n).forEach(a -> lines.set(a, asWritten.get(rows.indexOf(t[a]))));
    return t;
  }

  /** The graph of a square matrix, whose rows are on these lines. Signed weights are made plain in place. */
  static WeightedDigraph graph(long[][] t, IntToLongFunction lines) {
    for (int a = 0; a < t.length; a++) {
      for (int b = 0; b < t.length; b++) {
        if (t[a][b] < 0) {
          checkAntisymmetric(t, a, b, lines.applyAsLong(a));
          Arrays.stream(t).forEach(row -> Arrays.setAll(row, i -> Math.max(0, row[i])));
        }
      }
    }
    try {
      return WeightedDigraph.ofMatrix(t);
    } catch (LimitExceededException e) {
      throw new InputException("in the matrix from line " + lines.applyAsLong(0) + ": " + e.getMessage()).explained();
    }
  }

  private static void checkAntisymmetric(long[][] t, int row, int column, long line) {
    for (int a = 0; a < t.length; a++) {
      for (int b = a; b < t.length; b++) {
        if (t[a][b] != -t[b][a]) {
          throw new InputException(line, "entry (" + (row + 1) + ", " + (column + 1) + ") is negative, " + t[row][column]
              + ", but the matrix is not antisymmetric at (" + (a + 1) + ", " + (b + 1) + "),"
              + " so it does not hold signed weights");
        }
      }
    }
  }
}
