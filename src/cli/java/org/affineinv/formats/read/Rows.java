package org.affineinv.formats.read;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Rows of numbers, and how they were written. They have no meaning yet. */
final class Rows {
  /** A cell of a table may be one of these. No numeral has such a value. */
  static final long EMPTY = Long.MIN_VALUE;
  static final long WORD = Long.MIN_VALUE + 1;

  /** A vertex that is listed apart from the edges. */
  record Vertex(int at, long label) {}

  final Text text;
  final List<long[]> values = new ArrayList<>();
  final List<Vertex> vertices = new ArrayList<>();
  private int[] places = new int[8];

  /** Of a table: its delimiter, the empty columns on its left, and the names of the others. Otherwise the delimiter is 0. */
  char delimiter;
  private int margin;
  List<String> header = List.of();
  int headerAt;

  /** The first row has a rule under it. */
  boolean firstIsSetOff;

  /** Arrows or keys tell the source from the target. */
  boolean named;

  /** The rows may be one, which was too long for a line. */
  boolean wrapped;

  /** Who would mean the rows as columns, or "". */
  String columnsTo = "";

  Rows(Text text) {
    this.text = text;
  }

  void add(int at, long... row) {
    if (size() == places.length) {
      places = Arrays.copyOf(places, 2 * size());
    }
    places[size()] = at;
    values.add(row);
  }

  void removeFirst() {
    values.remove(0);
    System.arraycopy(places, 1, places, 0, size());
  }

  void dropColumns(int count) {
    margin += count;
    values.replaceAll(row -> Arrays.copyOfRange(row, count, row.length));
    header = header.subList(Math.min(count, header.size()), header.size());
  }

  boolean isTable() {
    return delimiter != 0;
  }

  /** Whether a program that writes CSV may have put the numbers of the columns on top. */
  boolean isCsv() {
    return isTable() && delimiter != ' ';
  }

  int size() {
    return values.size();
  }

  int at(int row) {
    return places[row];
  }

  int width(int row) {
    return values.get(row).length;
  }

  long raw(int row, int column) {
    return column < width(row) ? values.get(row)[column] : EMPTY;
  }

  long[] column(int column) {
    return values.stream().mapToLong(row -> column < row.length ? row[column] : EMPTY).toArray();
  }

  /** A cell of a table, cut again. */
  Cells cell(int row, int column) {
    Cells cells = new Cells(text, at(row), text.lineEnd(at(row)), delimiter);
    for (int i = 0; i <= margin + column; i++) {
      cells.advance();
    }
    return cells;
  }

  /** Whether a cell of the first row is written as an index may be: in quotes, or as in 1. and 2. */
  boolean isMarked(int column) {
    Cells cell = cell(0, column);
    return cell.quoted || text.at(cell.to - 1) == '.';
  }

  long number(int row, int column) {
    long value = raw(row, column);
    if (value == EMPTY) {
      throw error(row, "cell " + (column + 1) + " of this row is empty or missing");
    }
    if (value != WORD) {
      return value;
    }
    Cells cell = cell(row, column);
    String quoted = InputException.quote(cell.word());
    Numerals.Numeral numeral = Numerals.read(cell.word());
    if (Numerals.mayBeThousands(cell.word())) {
      throw text.twoReadings(cell.from, quoted, "" + numeral.value(), "leave out the .000", numeral.value() + "000",
          "leave out the point");
    }
    throw text.error(cell.from, cell.word().matches("[-+\\d.]{1,40}[ \t,;][-+\\d. \t,;]++")
        ? quoted + " mixes separators, so a comma or a space may be part of a number" : numeral.fault() + numeral.doubt());
  }

  /** The row from one column on, which must all be numbers. */
  long[] numbers(int row, int from) {
    long[] all = values.get(row);
    for (int column = from; isTable() && column < all.length; column++) {
      number(row, column);
    }
    return from == 0 ? all : Arrays.copyOfRange(all, from, all.length);
  }

  InputException error(int row, String cause) {
    return text.lineError(at(row), cause);
  }

  void skipColumn(int column, boolean strict) {
    if (strict) {
      String name = column < header.size() ? header.get(column) : "";
      throw text.refusal(headerAt, "--strict does not skip " + (name.isEmpty() ? "the index column"
          : "the column " + InputException.quote(name)));
    }
  }

  /** For rows that would be valid as columns too. */
  void checkNotColumns() {
    for (int i = 0; !columnsTo.isEmpty() && i < size(); i++) {
      if (!Arrays.equals(values.get(i), column(i))) {
        throw text.twoReadings(at(0), "the lists here", "rows", "write them as [[0, 1], [0, 0]]", "columns, as " + columnsTo,
            "print the transpose in that form");
      }
    }
  }
}
