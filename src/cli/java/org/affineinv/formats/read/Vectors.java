package org.affineinv.formats.read;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Makes one row of numbers, or several windows, of the rows. */
final class Vectors {
  private final Rows rows;
  private final Text text;

  /** 1 if the first column is an index, and otherwise 0. */
  private final int from;

  Vectors(Rows rows, boolean strict) {
    this.rows = rows;
    text = rows.text;
    List<String> names = rows.header;
    boolean named = !names.isEmpty() && Columns.role(names.get(0)) == Columns.Role.INDEX;
    from = rows.size() > 0 && !names.isEmpty() && (named || names.size() < rows.width(0)) ? 1 : 0;
    if (!names.isEmpty()) {
      checkHeader(named ? names.subList(1, names.size()) : names, named, strict);
    }
  }

  private void checkHeader(List<String> names, boolean namedIndex, boolean strict) {
    long[] numbers = Columns.numbers(names);
    if (numbers.length > 1 && !Columns.counts(numbers)) {
      throw text.refusal(rows.headerAt, "this names the entries out of order; put them in order, or delete it");
    }
    if (from == 0 && rows.size() > 0 && names.size() == rows.width(0) && names.size() > 2 && numbers.length == 0
        && Columns.numbers(names.subList(1, names.size())).length > 0
        || from == 1 && !namedIndex && numbers.length == 0 && rows.raw(0, 0) != Rows.WORD) {
      throw text.twoReadings(rows.at(0), "the first number", "an entry", "write just the numbers, in brackets", "an index",
          "delete it");
    }
    if (from == 1) {
      rows.skipColumn(namedIndex ? 0 : names.size(), strict);
      if (names.size() == 1 && rows.raw(0, 0) != Rows.WORD && !Columns.counts(rows.column(0))) {
        throw rows.error(0, "the index does not count the entries in order; put them in order").explained();
      }
    }
  }

  boolean isColumn() {
    return rows.size() > 1 && IntStream.range(0, rows.size()).allMatch(row -> rows.width(row) == from + 1);
  }

  long[] one(Margins margins) {
    if (rows.size() > 1 && !rows.wrapped && !isColumn()) {
      rows.numbers(0, from);
      throw rows.error(1, "this is a second row, and one is asked for").severalInputs();
    }
    long[] entries = rows.size() == 1 ? rows.numbers(0, from)
        : IntStream.range(0, rows.size()).mapToObj(row -> rows.numbers(row, from)).flatMapToLong(Arrays::stream).toArray();
    margins.checkSize(rows.size() == 1 && margins.size != null && margins.size.columns() >= 0 ? 1 : entries.length);
    return entries;
  }

  /** For a window or a code, whose length is its n. The function makes the value, or refuses the numbers. */
  <T> T sized(Margins margins, Function<long[], T> make) {
    long[] entries = one(margins);
    if (entries.length == 0) {
      throw new InputException("there are no numbers");
    }
    checkNotDigits(0, entries);
    if (rows.isTable() && rows.header.isEmpty() && isColumn() && entries[0] == entries.length - 1
        && accepts(make, Arrays.copyOfRange(entries, 1, entries.length))) {
      throw text.twoReadings(rows.at(0), "the first number", "an entry", "put all in brackets", "the number of entries",
          "delete it");
    }
    return make.apply(entries);
  }

  private static boolean accepts(Function<long[], ?> make, long[] entries) {
    try {
      make.apply(entries);
      return true;
    } catch (IllegalArgumentException refused) {
      return false;
    }
  }

  /** Any one number is a shifted window, but 3412 is how people write 3, 4, 1, 2. */
  private void checkNotDigits(int row, long[] entries) {
    if (entries.length == 1 && entries[0] > 9 && text.at(rows.at(row)) != '[') {
      throw text.twoReadings(rows.at(row), "" + entries[0], "one number", "write [" + entries[0] + "]",
          "one entry for each digit", "put commas between them");
    }
  }

  <T> List<T> windows(Margins margins, Function<long[], T> make) {
    if (rows.size() == 0) {
      throw new InputException("there are no windows");
    }
    rows.checkNotColumns();
    margins.checkSize(rows.size());
    if (rows.isTable() && isColumn() && rows.number(0, from) + rows.number(1, from) != 2) {
      throw rows.error(0, "a number stands alone, but a window's entries go together, as in 4,5,-1,2");
    }
    if (rows.isCsv() && rows.header.isEmpty() && rows.size() > 1 && rows.raw(0, 0) == 0 && Columns.counts(rows.values.get(0))) {
      throw text.twoReadings(rows.at(0), "this row", "a window", "put the rows in brackets", "the numbers of the columns",
          "delete it");
    }
    List<T> windows = new ArrayList<>();
    for (int row = 0; row < rows.size(); row++) {
      long[] entries = rows.numbers(row, from);
      checkNotDigits(row, entries);
      if (rows.width(row) != rows.width(0)) {
        throw rows.error(row, "window " + (row + 1) + " has " + InputException.count(entries.length, "number")
            + ", but the first has " + (rows.width(0) - from));
      }
      try {
        windows.add(make.apply(entries));
      } catch (IllegalArgumentException e) {
        throw rows.error(row, (row > 0 ? "window " + (row + 1) + ": " : "") + e.getMessage()).explained();
      }
    }
    margins.checkN(0, rows.width(0) - from);
    return windows;
  }
}
