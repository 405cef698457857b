package org.affineinv.formats.read;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.affineinv.LimitExceededException;
import org.affineinv.WeightedDigraph;
import org.jspecify.annotations.Nullable;

/** The rows of a matrix. Takes off its labels, honours their order, and turns signed weights into plain ones. */
final class MatrixRows {
  private final List<long[]> rows = new ArrayList<>();
  private final List<String> labels = new ArrayList<>();
  private final Preamble.@Nullable Header header;
  private long[] lines = new long[8];
  private boolean bracketed;
  private boolean delimited;

  /** How many of the rows are a header. */
  private int skipped;

  MatrixRows(Preamble.@Nullable Header header) {
    this.header = header;
  }

  void add(Row row) {
    if (rows.size() > WeightedDigraph.MAX_N) {
      throw new InputException(row.line(), "the matrix is over the limit of " + WeightedDigraph.MAX_N + " rows");
    }
    if (rows.size() == lines.length) {
      lines = Arrays.copyOf(lines, 2 * lines.length);
    }
    lines[rows.size()] = row.line();
    rows.add(row.copy());
    labels.add(row.label());
    bracketed = row.isBracketed();
    delimited = row.isDelimited();
  }

  WeightedDigraph graph() {
    if (rows.isEmpty()) {
      throw new InputException("the matrix has no rows");
    }
    long[][] t = bracketed ? square() : unlabelled();
    unsign(t);
    try {
      return WeightedDigraph.ofMatrix(t);
    } catch (LimitExceededException e) {
      throw new InputException("in the matrix from line " + lines[0] + ": " + e.getMessage());
    }
  }

  private long[][] square() {
    int n = rows.size() - skipped;
    for (int a = 0; a < n; a++) {
      int width = rows.get(a + skipped).length;
      if (width != n) {
        throw new InputException(lines[a + skipped], "row " + (a + 1) + " is " + (width < n ? "short" : "long")
            + ": it has " + width + " entries, and the matrix has " + n + (n == 1 ? " row" : " rows"));
      }
    }
    return rows.subList(skipped, rows.size()).toArray(new long[n][]);
  }

  private long[][] unlabelled() {
    int n = rows.get(0).length;
    List<String> across = List.of();
    if (rows.size() == n + 1 && isNumbering(rows.get(0)) && startsWithHeader(n)) {
      skipped = 1;
      across = Arrays.stream(rows.get(0)).mapToObj(Long::toString).toList();
    } else if (header != null && isHeaderOf(header, rows.size())) {
      across = header.cells().subList(header.cells().size() - rows.size(), header.cells().size());
    }
    if (!across.isEmpty() && labels.get(skipped).isEmpty()
        && rows.stream().skip(skipped).allMatch(row -> row.length == rows.size() - skipped + 1)) {
      for (int a = skipped; a < rows.size(); a++) {
        labels.set(a, Long.toString(rows.get(a)[0]));
        rows.set(a, Arrays.copyOfRange(rows.get(a), 1, rows.get(a).length));
      }
    }
    List<String> down = labels.subList(skipped, labels.size());
    for (int a = 0; a < down.size(); a++) {
      if (!down.get(a).isEmpty() && (across.isEmpty() || down.contains(""))) {
        throw new InputException(lines[a + skipped], "'" + down.get(a) + "' is not a number, and as a label it needs"
            + " a label on every row and a header with a name for each of the " + down.size() + " rows");
      }
    }
    return across.isEmpty() ? square() : arrange(square(), across, down.contains("") ? across : down);
  }

  /** Whether there is more to go on than the shape, since a matrix with a row too many has that as well. */
  private boolean startsWithHeader(int n) {
    if (header != null && header.delimited()) {
      return false;
    }
    return rows.get(1).length == n + 1 || delimited && n > 2
        && IntStream.range(0, n).allMatch(a -> rows.get(a + 1).length == n && rows.get(a + 1)[a] == 0);
  }

  /** A title is not a header, though it may have as many words. */
  private boolean isHeaderOf(Preamble.Header names, int n) {
    int size = names.cells().size();
    return (size == n || size == n + 1) && (names.delimited() || !labels.get(0).isEmpty()
        || names.cells().stream().skip(size - n).allMatch(name -> name.matches("\\D*\\d+")));
  }

  private static boolean isNumbering(long[] labels) {
    long[] sorted = Arrays.stream(labels).sorted().toArray();
    return (sorted[0] == 0 || sorted[0] == 1)
        && IntStream.range(0, sorted.length).allMatch(i -> sorted[i] == sorted[0] + i);
  }

  /** Labels that end in a number say which vertex they are. Other names are 1, 2, ... in the header's order. */
  private Map<String, Integer> vertices(List<String> across) {
    long[] numbers = IntStream.range(0, across.size()).asLongStream().toArray();
    if (across.stream().allMatch(name -> name.matches("\\D*\\d{1,9}"))) {
      numbers = across.stream().mapToLong(name -> Long.parseLong(name.replaceAll("\\D", ""))).toArray();
    }
    long least = Arrays.stream(numbers).min().orElseThrow();
    Map<String, Integer> vertices = new HashMap<>();
    for (int i = 0; i < numbers.length; i++) {
      vertices.put(across.get(i).toLowerCase(Locale.ROOT), (int) (numbers[i] - least));
    }
    if (!isNumbering(numbers) || vertices.size() < across.size()) {
      throw new InputException(header == null ? lines[0] : header.line(), "the header must name each vertex once");
    }
    return vertices;
  }

  private long[][] arrange(long[][] written, List<String> across, List<String> down) {
    Map<String, Integer> vertices = vertices(across);
    int[] column = across.stream().mapToInt(name -> vertices.get(name.toLowerCase(Locale.ROOT))).toArray();
    // R numbers the rows, and calls the columns V1, V2, ...
    IntStream.range(0, column.length).forEach(b -> vertices.putIfAbsent(across.get(b).replaceAll("\\D", ""), column[b]));
    long[][] t = new long[written.length][];
    for (int a = 0; a < t.length; a++) {
      Integer vertex = vertices.get(down.get(a).toLowerCase(Locale.ROOT));
      if (vertex == null || t[vertex] != null) {
        throw new InputException(lines[a + skipped], "the label '" + down.get(a) + "' is not in the header, or is used twice");
      }
      long[] copy = written[a].clone();
      t[vertex] = written[a];
      for (int b = 0; b < t.length; b++) {
        t[vertex][column[b]] = copy[b];
      }
    }
    return t;
  }

  private void unsign(long[][] t) {
    for (int a = 0; a < t.length; a++) {
      for (int b = 0; b < t.length; b++) {
        if (t[a][b] < 0) {
          checkAntisymmetric(t, a, b);
          Arrays.stream(t).forEach(row -> Arrays.setAll(row, i -> Math.max(0, row[i])));
          return;
        }
      }
    }
  }

  private void checkAntisymmetric(long[][] t, int row, int column) {
    for (int a = 0; a < t.length; a++) {
      for (int b = a; b < t.length; b++) {
        if (t[a][b] != -t[b][a]) {
          throw new InputException(lines[skipped + rows.subList(skipped, rows.size()).indexOf(t[row])], "entry (" + (row + 1)
              + ", " + (column + 1) + ") is negative, " + t[row][column] + ", but the matrix is not antisymmetric at ("
              + (a + 1) + ", " + (b + 1) + "), so it does not hold signed weights");
        }
      }
    }
  }
}
