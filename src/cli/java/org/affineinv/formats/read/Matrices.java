package org.affineinv.formats.read;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.affineinv.formats.read.Margins.Remark;

/** Makes a square of the rows, in the order that their labels give. */
final class Matrices {
  private final Rows rows;
  private final Text text;

  private Matrices(Rows rows) {
    this.rows = rows;
    text = rows.text;
  }

  static long[][] square(Rows rows, Margins margins, Options options, boolean strict) {
    Matrices matrix = new Matrices(rows);
    if (options.weights() == Options.Weights.SIGNED && rows.header.isEmpty()) {
      matrix.fillTriangle(margins.n(options.n()));
    }
    if (rows.size() == 0) {
      throw new InputException("there are no rows of numbers");
    }
    if (rows.isTable() && rows.header.isEmpty()) {
      matrix.findNumbersAsLabels();
    }
    rows.checkNotColumns();
    if (options.weights() != Options.Weights.SHIFTED) {
      Stream.of(margins.captions, margins.sentence, rows.header.stream().map(name -> new Remark(rows.headerAt, name)).toList())
          .flatMap(List::stream).forEach(words -> Lead.checkNotShifted(rows.text, words));
    }
    margins.checkSize(rows.size());
    if (!rows.header.isEmpty()) {
      return matrix.labelled(strict);
    }
    long[][] t = new long[rows.size()][];
    for (int a = 0; a < t.length; a++) {
      t[a] = matrix.row(a, 0);
    }
    for (Remark comment : Stream.concat(margins.comments.stream(), margins.captions.stream()).toList()) {
      List<String> labels = Columns.names(comment.text());
      long[] numbers = Columns.numbers(labels);
      if (numbers.length == t.length && Columns.countsInSomeOrder(numbers) && !Columns.counts(numbers)
          && !Character.isDigit(labels.get(0).charAt(0))) {
        throw rows.text.twoReadings(comment.at(), comment.quoted(), "a remark", "delete it", "the order of the vertices",
            "put it straight above the rows, without #");
      }
    }
    return t;
  }

  private long[] row(int a, int from) {
    long[] row = rows.numbers(a, from);
    if (row.length != rows.size()) {
      throw rows.error(a, "row " + (a + 1) + " is " + (row.length < rows.size() ? "short" : "long") + ": it has "
          + InputException.count(row.length, "number") + ", and the matrix has " + InputException.count(rows.size(), "row"));
    }
    return row;
  }

  /** Shi coordinates may come as rows that get shorter by one, with the diagonal or without it. */
  private void fillTriangle(int given) {
    int size = rows.size();
    if (size == 0 || !IntStream.range(0, size).allMatch(a -> rows.width(a) == size - a)) {
      return;
    }
    boolean zeros = Arrays.stream(rows.column(0)).allMatch(k -> k == 0);
    if (zeros && size > 1 && given == 0) {
      throw text.twoReadings(rows.at(0), "the zeros that start the rows", "the diagonal", "give -n " + size,
          "Shi coordinates", "give -n " + (size + 1));
    }
    int n = zeros && given != size + 1 ? size : size + 1;
    for (int a = 0; a < size; a++) {
      long[] row = new long[n];
      System.arraycopy(rows.numbers(a, 0), 0, row, n - rows.width(a), rows.width(a));
      rows.values.set(a, row);
    }
    if (n > size) {
      rows.add(rows.at(0), new long[n]);
    }
  }

  /** A first row that numbers the columns is their header, where the rows would make no square with it. */
  private void findNumbersAsLabels() {
    long[] first = rows.values.get(0);
    if (first.length == rows.size() - 1 && (rows.isCsv() || rows.firstIsSetOff) && Columns.countsInSomeOrder(first)
        && IntStream.range(0, first.length).allMatch(a -> rows.raw(a + 1, a) == 0)) {
      rows.header = Arrays.stream(first).mapToObj(Long::toString).toList();
      rows.headerAt = rows.at(0);
      rows.removeFirst();
    } else if (first.length > 2 && Arrays.equals(first, rows.column(0))
        && Columns.counts(Arrays.copyOfRange(first, 1, first.length))) {
      throw text.twoReadings(rows.at(0), "the first row and column", "weights", "put the rows in brackets", "labels",
          "leave the corner empty");
    }
  }

  private long[][] labelled(boolean strict) {
    int n = rows.size();
    List<String> labels = new ArrayList<>(rows.header);
    if (Columns.isHeader(labels) && Columns.numbers(labels).length == 0 && labels.stream()
        .noneMatch(label -> label.length() == 1)) {
      throw text.refusal(rows.headerAt, "this is the header of a list of edges, not of a matrix; use the form edges");
    }
    if (labels.size() > n && Columns.role(labels.get(labels.size() - 1)) == Columns.Role.NOTE) {
      rows.skipColumn(labels.size() - 1, strict);
      labels.remove(labels.size() - 1);
      rows.values.replaceAll(row -> row.length == labels.size() + 1 ? Arrays.copyOf(row, labels.size()) : row);
    }
    if (labels.size() == n + 2 && Columns.role(labels.get(0)) == Columns.Role.INDEX) {
      rows.skipColumn(0, strict);
      rows.dropColumns(1);
      labels.remove(0);
    }
    boolean beside = labels.size() == n + 1 || rows.width(0) == n + 1;
    String corner = labels.size() == n + 1 || labels.get(0).matches("(?i)id|index") ? labels.remove(0) : "";
    if (labels.size() != n || labels.contains("") || labels.stream().distinct().count() < n) {
      throw text.lineError(rows.headerAt, "the header must name each vertex once, and the matrix has "
          + InputException.count(n, "row"));
    }
    if (Columns.role(corner.replaceFirst("[/\\\\].*", "").strip()) == Columns.Role.TARGET && corner.length() > 1) {
      throw text.refusal(rows.headerAt, InputException.quote(corner) + " says that the rows are targets; transpose them");
    }
    int[] across = vertices(labels);
    int[] down = beside ? down(labels, across, strict) : across;
    long[][] t = new long[n][];
    for (int a = 0; a < n; a++) {
      long[] row = row(a, beside ? 1 : 0);
      t[down[a]] = new long[n];
      for (int b = 0; b < n; b++) {
        t[down[a]][across[b]] = row[b];
      }
    }
    return t;
  }

  /** Labels with numbers mean those vertices, and others are counted from the left. */
  private int[] vertices(List<String> labels) {
    long[] numbers = Columns.numbers(labels);
    if (numbers.length > 0 && !Columns.countsInSomeOrder(numbers)) {
      throw text.refusal(rows.headerAt, "the labels must number the vertices from 0 or from 1, with no gap");
    }
    long least = Arrays.stream(numbers).min().orElse(0);
    return IntStream.range(0, labels.size()).map(b -> numbers.length == 0 ? b : (int) (numbers[b] - least)).toArray();
  }

  /** The labels beside the rows are those over the columns, or else numbers, if the columns are in order. */
  private int[] down(List<String> labels, int[] across, boolean strict) {
    List<String> own = IntStream.range(0, rows.size()).mapToObj(a -> rows.cell(a, 0).word().toLowerCase(Locale.ROOT)).toList();
    List<String> over = labels.stream().map(label -> label.toLowerCase(Locale.ROOT)).toList();
    if (own.containsAll(over) && over.stream().distinct().count() == over.size()) {
      return own.stream().mapToInt(label -> across[over.indexOf(label)]).toArray();
    }
    long[] numbers = Columns.numbers(own);
    boolean inOrder = IntStream.range(0, across.length).allMatch(b -> across[b] == b);
    if (inOrder && Columns.countsInSomeOrder(numbers) && (Columns.counts(numbers) || Columns.numbers(labels).length > 0)) {
      if (!Arrays.equals(Arrays.stream(numbers).sorted().toArray(), Columns.numbers(labels))) {
        rows.skipColumn(rows.header.size(), strict);
      }
      return vertices(own);
    }
    throw text.refusal(rows.at(0), "the labels beside the rows must be those over the columns, in any order");
  }
}
