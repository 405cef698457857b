package org.affineinv.formats.read;

import java.util.List;
import org.affineinv.AffinePermutation;

/** The entries of a window or the like: one row, or one column. */
final class VectorRows {
  private final Shape shape;
  private final Row all = new Row();
  private int rows;
  private boolean bracketed;

  VectorRows(Shape shape) {
    this.shape = shape;
  }

  void add(Row row) {
    // R prints a row or a column of a matrix with its numbering.
    if (rows == 0 && row.label().equals(Row.R_HEADER) && Caption.counts(row.copy())) {
      return;
    }
    if (!row.label().isEmpty() && !row.label().equals("[" + (rows + 1) + ",]")) {
      throw new InputException(row.line(), "R's " + InputException.quote(row.label()) + " is out of place; print it as a vector");
    }
    if (++rows > 1 && (row.size() > 1 || all.size() >= rows)) {
      throw new InputException(row.line(), "this is a second row")
          .severalInputs(row.line() > all.line() && rows == 2 && isWhole());
    }
    if (all.size() == shape.widest()) {
      throw new InputException(row.line(), "the input is over the limit of " + shape.widest() + " entries");
    }
    bracketed = row.is(Row.Trait.BRACKETED);
    for (int i = 0; i < row.size(); i++) {
      all.add(row.get(i), row.line(), row.column());
    }
  }

  /** Whether the first row is an input by itself, and so no row of a matrix or size. */
  private boolean isWhole() {
    try {
      return (shape == Shape.CODE ? AffinePermutation.fromInDegrees(all.copy()) : AffinePermutation.of(all.copy())).n() > 1;
    } catch (IllegalArgumentException not) {
      return false;
    }
  }

  long[] entries(List<Caption> captions, Notes notes) {
    for (Caption caption : captions) {
      long[] numbers = Caption.numbers(caption.names());
      if (caption.isDelimited() && numbers.length == all.size() && numbers.length > 1 && !Caption.counts(numbers)
          && caption.kind() == Caption.Kind.LINE) {
        throw caption.error("names the entries out of order; put them in order");
      }
    }
    // In a bare column any line could be an entry. Only a window, by its sum, would show one too few or too many.
    if (rows > 1 && !bracketed && shape != Shape.WINDOW) {
      for (Caption caption : captions) {
        if (caption.kind() == Caption.Kind.LINE && Prose.numbers(caption.text()) > 0) {
          throw Prose.couldBeRow(caption);
        }
      }
      if (rows > 2 && all.get(0) == rows - 1) {
        notes.add(all.line(), "took this number as an entry, though it may be the size");
      }
    }
    notes.checkRows(rows == 1 && all.size() > 1 ? -1 : rows);
    return all.copy();
  }
}
