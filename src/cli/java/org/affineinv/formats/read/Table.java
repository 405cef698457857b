package org.affineinv.formats.read;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import org.affineinv.formats.read.Margins.Remark;
import org.jspecify.annotations.Nullable;

/** Cuts lines of cells into rows, and finds their header. */
final class Table {
  private final Margins margins;
  private final Text text;
  private final Rows rows;

  /** The rows that come straight after a rule. */
  private final List<Integer> ruled = new ArrayList<>();
  private long[] cells = new long[16];
  private @Nullable Boolean pointIsDecimal;

  private Table(Margins margins, boolean pointIsDecimal) {
    this.margins = margins;
    text = margins.text;
    rows = new Rows(text);
    this.pointIsDecimal = pointIsDecimal ? Boolean.TRUE : null;
  }

  /** Whether the first line of the data is cells, and not brackets, arrows, or several rows with semicolons between. */
  static boolean starts(Margins margins) {
    Text text = margins.text;
    int first = text.skipBlanks(margins.start);
    if (text.isOneOf(first, "([{\\\u2205")) {
      return text.startsWith(first, "[1,] ") && !margins.captions.isEmpty();
    }
    int next = text.skip(first, "0123456789-+. \t,");
    if (text.at(next) == ';' && text.skip(first, "0123456789-+.") < text.skipBack(next, " ,")) {
      // Over several lines, 1,5;2,5 is a table with decimal commas.
      return text.skip(first, "0123456789-+.,") == next && text.skipBlanks(text.lineEnd(next)) < text.length();
    }
    return !(next > first ? text.isOneOf(next, ">\u2192\\{") : Wrappers.isCall(text, first));
  }

  /** With no header, as in Matrix Market. */
  static Rows plain(Margins margins) {
    Table table = new Table(margins, true);
    table.rows.delimiter = ' ';
    table.cutLines();
    return table.rows;
  }

  static Rows read(Margins margins, Shape shape) {
    Table table = new Table(margins, false);
    Text text = margins.text;
    int first = margins.header == null ? text.skipBlanks(margins.start) : margins.header.at();
    table.rows.delimiter = Cells.delimiter(text, first, text.lineEnd(first));
    table.cutLines();
    table.findHeader(shape == Shape.MATRIX);
    table.dropMargin();
    table.checkRules();
    table.checkFirstColumn();
    if (!table.rows.header.isEmpty() && table.rows.header.get(table.rows.header.size() - 1).startsWith("[,")) {
      Blocks.join(table.rows);
    }
    return table.rows;
  }

  private void cutLines() {
    int commas = 0;
    boolean comma = false;
    for (int line = margins.start, end; line < text.length(); line = end + 1) {
      end = text.lineEnd(line);
      if (Cells.isEmpty(text, line, end)) {
        continue;
      }
      if (!Cells.isRule(text, line, end)) {
        rows.add(line, cut(new Cells(text, line, end, rows.delimiter)));
        comma = text.at(text.skipBack(end, " ") - 1) == ',';
        commas += comma ? 1 : 0;
      } else if (ruled.isEmpty() || ruled.get(ruled.size() - 1) != rows.size()) {
        ruled.add(rows.size());
      }
    }
    rows.wrapped = !comma && commas == rows.size() - 1;
  }

  private long[] cut(Cells line) {
    int count = 0;
    int filled = 0;
    cells[0] = Rows.EMPTY;
    while (line.advance()) {
      if (count == cells.length) {
        cells = Arrays.copyOf(cells, 2 * count);
      }
      cells[count++] = line.from == line.to ? Rows.EMPTY : value(line);
      filled = line.from == line.to ? filled : count;
    }
    return Arrays.copyOf(cells, Math.max(1, filled));
  }

  private long value(Cells cell) {
    int first = text.at(cell.from) == '-' ? cell.from + 1 : cell.from;
    int i = first;
    long value = 0;
    for (; i < cell.to && text.isDigit(i); i++) {
      value = 10 * value + text.at(i) - '0';
    }
    if (i == cell.to && i > first && i - first <= Numerals.SAFE_DIGITS && (text.at(first) != '0' || i == first + 1)) {
      return first == cell.from ? value : -value;
    }
    Numerals.Numeral numeral = Numerals.read(cell.word());
    return numeral.fault().isEmpty() && numeral.doubt().isEmpty() && (!Numerals.mayBeThousands(cell.word()) || pointIsDecimal())
        ? numeral.value() : Rows.WORD;
  }

  /** It is if some number shows it, as 0.000 does, or if several numbers have a point and none lacks it. */
  private boolean pointIsDecimal() {
    if (pointIsDecimal == null) {
      pointIsDecimal = count("(?:^|[^\\w.])(?:0\\.0|\\d+\\.(?:0{1,2}|0{4,})(?!\\d))") > 0
          || count("(?:^|[^\\w.])\\d++(?!\\.)") == 0 && count("\\.000") > 1;
    }
    return pointIsDecimal;
  }

  /** Up to two. */
  private int count(String pattern) {
    var match = text.matcher(Pattern.compile(pattern), margins.start, text.length());
    return match.find() ? match.find() ? 2 : 1 : 0;
  }

  private void findHeader(boolean matrix) {
    List<Remark> above = margins.captions;
    if (margins.header != null) {
      setHeader(margins.header);
    } else if (rows.size() > 0 && !above.isEmpty() && namesColumns(above.get(above.size() - 1).text())) {
      setHeader(above.remove(above.size() - 1));
    } else if (rows.size() > 1 && firstRowIsLabels(matrix)) {
      rows.headerAt = rows.at(0);
      rows.header = Cells.of(text.piece(rows.at(0), text.lineEnd(rows.at(0))), rows.delimiter);
      removeFirst();
      // In a crosstab of pandas, the name of the rows has a line to itself.
      if (rows.width(0) == 1 && rows.raw(0, 0) == Rows.WORD) {
        rows.header.set(0, rows.cell(0, 0).word());
        removeFirst();
      }
    }
  }

  private void removeFirst() {
    rows.removeFirst();
    ruled.replaceAll(row -> row - 1);
  }

  private void setHeader(Remark line) {
    rows.headerAt = line.at();
    rows.header = rows.delimiter == ' ' && margins.header == null ? Cells.of(line.text(), ' ')
        : Cells.delimiter(line.text()) == ' ' || line.text().contains("(") && margins.header != null
            ? Columns.names(line.text()) : Cells.of(line.text(), rows.delimiter);
  }

  /** It has a cell for each column, or for each but an index. Between spaces, words that read as a sentence are a title. */
  private boolean namesColumns(String line) {
    if (line.chars().filter(c -> c == '"').count() % 2 == 1 || rows.delimiter != ' ' && rows.width(0) > 1
        && Cells.delimiter(line) != rows.delimiter && !line.stripTrailing().startsWith("\t")) {
      return false;
    }
    List<String> names = Cells.of(line, rows.delimiter);
    boolean numbered = Columns.numbers(names).length > 1;
    int width = rows.width(0);
    if (rows.delimiter != ' ') {
      return names.stream().filter(name -> !name.isEmpty()).count() > 1 ? names.size() >= width
          || names.size() == width - 1 && (numbered || line.startsWith("\"") || rows.raw(0, 0) == Rows.WORD)
          : names.size() == width && width == 2 && rows.raw(0, 0) != Rows.EMPTY;
    }
    boolean padded = line.strip().contains("  ") || line.startsWith(" ");
    boolean words = numbered || names.stream().allMatch(name -> name.matches("\\p{L}\\w*|\\[,\\d+\\]"))
        && (padded || !line.matches("\\p{Lu}\\p{Ll}+ (?:.* )?\\p{Ll}.*"));
    return words && (names.size() == width && width > 1
        || names.size() == width - 1 && (numbered || line.startsWith(" ") || rows.raw(0, 0) == Rows.WORD
        || width > 2 && rows.size() > 1 && Columns.counts(rows.column(0))));
  }

  /** It is a corner that is no number, and then the numbers of the columns. Only a matrix has any but those of pandas. */
  private boolean firstRowIsLabels(boolean matrix) {
    long[] first = rows.values.get(0);
    int from = (int) Arrays.stream(first).takeWhile(cell -> cell <= Rows.WORD).count();
    boolean corner = from == 0 ? rows.delimiter == ' ' && text.isOneOf(rows.at(0), " \t") && rows.width(1) == first.length + 1
        : rows.raw(0, from - 1) == Rows.WORD || rows.raw(1, from - 1) != Rows.EMPTY;
    long[] numbers = Arrays.copyOfRange(first, from, first.length);
    return corner && (matrix ? Columns.countsInSomeOrder(numbers)
        : Columns.counts(numbers) && numbers[0] == 0 && (from == 0 || first[from - 1] == Rows.EMPTY));
  }

  /** A table need not start in the first column. But if there is only one row, a number may be missing. */
  private void dropMargin() {
    boolean lone = rows.size() == 1 && rows.header.isEmpty() && (rows.delimiter == ',' || rows.delimiter == ';');
    int margin = 0;
    while (!lone && isEmptyColumn(margin)) {
      margin++;
    }
    if (margin > 0) {
      rows.dropColumns(margin);
    }
  }

  private boolean isEmptyColumn(int column) {
    return (rows.header.isEmpty() ? rows.size() > 0 : column < rows.header.size() && rows.header.get(column).isEmpty())
        && rows.values.stream().allMatch(row -> column + 1 < row.length && row[column] == Rows.EMPTY);
  }

  private void checkFirstColumn() {
    if (rows.header.isEmpty() && rows.size() > 0 && rows.width(0) > 1 && rows.isMarked(0) && !rows.isMarked(1)) {
      throw text.twoReadings(rows.at(0), "the first column", "data", "write it as the others are", "an index",
          "put a header above it that starts with id");
    }
  }

  /** A rule may stand under the first row, or between all. Any other may set off totals, or stand for rows that are left out. */
  private void checkRules() {
    ruled.removeIf(row -> row <= 0 || row >= rows.size());
    rows.firstIsSetOff = rows.header.isEmpty() && ruled.contains(1);
    if (!ruled.isEmpty() && ruled.size() < rows.size() - 1 && !(rows.firstIsSetOff && ruled.size() == 1)) {
      throw text.twoReadings(rows.at(ruled.get(ruled.size() - 1)), "what comes after the rule", "more of the same rows",
          "delete the rule", "totals or the end of a shortened print-out", "print just the data, in full");
    }
  }
}
