package org.affineinv.formats.read;

import java.util.List;
import java.util.Locale;

/** The entries of a window or the like: one row, or one column. */
final class VectorRows {
  private final Shape shape;
  private final Reading reading;
  private final Row all = new Row();
  private int rows;
  private boolean bracketed;

  private VectorRows(Reading reading) {
    shape = reading.shape();
    this.reading = reading;
  }

  static Input.Numbers read(Head head, int given) {
    Reading reading = head.reading();
    VectorRows rows = new VectorRows(reading);
    int declared = Parser.read(head, given, rows::add);
    long[] entries = rows.entries();
    if (rows.shape.isFree() && declared == 0) {
      throw new InputException("a " + rows.shape.name().toLowerCase(Locale.ROOT)
          + " needs the length of the window: give it with -n").explained();
    } else if (rows.shape.isFree()) {
      reading.counts().checkSize(declared);
    } else if (entries.length == 0) {
      throw new InputException(head.text().line(), "there are no numbers");
    } else {
      Counts.agree(declared, reading.limit().check(entries.length));
    }
    if (entries.length == 1 && (rows.shape == Shape.WINDOW || rows.shape == Shape.SHIFTED_WINDOW)) {
      WindowRows.checkLoneEntry(entries[0], rows.bracketed, rows.all.line(), reading);
    }
    reading.close(() -> Notes.count(entries.length, "entry"));
    return new Input.Numbers(rows.shape.isFree() ? declared : entries.length, entries);
  }

  private void add(Row row) {
    if (isNumbering(row, rows)) {
      return;
    }
    if (rows == 0) {
      LostHeaders.checkIndex(row, reading);
    }
    if (++rows > 1 && (row.size() > 1 || all.size() >= rows)) {
      boolean twoLine = rows == 2 && row.line() > all.line() && all.size() > 1 && Caption.counts(all.copy());
      throw row.error("this is a second row" + (twoLine ? "; if the first only numbers the entries, delete it" : ""));
    }
    if (all.size() == shape.widest()) {
      throw row.error("the input is over the limit of " + shape.widest() + " entries").explained();
    }
    bracketed = row.is(Row.Trait.BRACKETED);
    for (int i = 0; i < row.size(); i++) {
      all.add(row.get(i), row.line(), row.column());
    }
  }

  /** Whether this is R's header of a matrix. Any label but R's number of the row is refused. */
  static boolean isNumbering(Row row, int rowsBefore) {
    if (rowsBefore == 0 && row.label().equals(Row.R_HEADER) && Caption.counts(row.copy())) {
      return true;
    }
    if (!row.label().isEmpty() && !row.label().equals("[" + (rowsBefore + 1) + ",]")) {
      throw !row.label().startsWith("[") ? row.notANumber()
          : row.error("R's " + InputException.quote(row.label()) + " is out of place; print it as a vector");
    }
    return false;
  }

  /** Where nothing would show that a row is missing, no title may have a loose number. */
  static void checkNoneLost(List<Caption> captions) {
    for (Caption caption : captions) {
      if (caption.isLine() && Prose.numbers(caption.text()) > 0) {
        throw Prose.couldBeRow(caption);
      }
    }
  }

  private long[] entries() {
    LostHeaders.checkOrder(reading.captions(), all.size());
    // In a bare column any line could be an entry. Only a window, by its sum, would show one too few or too many.
    if (rows > 1 && !bracketed && shape != Shape.WINDOW) {
      checkNoneLost(reading.captions());
      if (rows > 2 && all.get(0) == rows - 1) {
        reading.note(all.line(), "took this number as an entry, though it may be the size");
      }
    }
    if (rows != 1 || all.size() == 1) {
      reading.counts().checkRows(rows);
    }
    return all.copy();
  }
}
