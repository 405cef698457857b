package org.affineinv.formats.read;

import java.util.ArrayList;
import java.util.List;
import org.affineinv.AffinePermutation;

/** Several windows, one in each row. */
final class WindowRows {
  private final boolean normalize;
  private final Notes notes;
  private final List<AffinePermutation> windows = new ArrayList<>();

  WindowRows(boolean normalize, Notes notes) {
    this.normalize = normalize;
    this.notes = notes;
  }

  /** A window that is only shifted is refused with the option that would take it. */
  static AffinePermutation permutation(long[] entries, boolean normalize) {
    try {
      return normalize ? AffinePermutation.ofShifted(entries) : AffinePermutation.of(entries);
    } catch (IllegalArgumentException e) {
      throw String.valueOf(e.getMessage()).contains("shifted by")
          ? new IllegalArgumentException(e.getMessage() + "; --normalize subtracts that", e) : e;
    }
  }

  void add(Row row) {
    if (VectorRows.isNumbering(row, windows.size())) {
      return;
    }
    String name = "window " + (windows.size() + 1);
    boolean bare = !row.is(Row.Trait.BRACKETED);
    // Any one number is a shifted window, so a column would pass for several.
    if (bare && row.size() == 1 && row.get(0) != 1) {
      throw new InputException(row.line(), row.get(0) + " stands alone, but a window's entries go together, as in 4,5,-1,2");
    }
    if (!windows.isEmpty() && row.size() != windows.get(0).n()) {
      throw new InputException(row.line(), name + " has " + Notes.count(row.size(), "entry", "entries") + ", but the first has "
          + windows.get(0).n());
    }
    try {
      windows.add(permutation(row.copy(), normalize));
    } catch (IllegalArgumentException e) {
      throw new InputException(row.line(), (windows.size() > 0 ? name + ": " : "") + e.getMessage());
    }
    if (bare && windows.size() == 1 && row.get(0) == 0 && Caption.counts(row.copy())) {
      notes.add(row.line(), "took this row as a window, though it may be the numbers of the columns");
    }
  }

  List<AffinePermutation> windows(List<Caption> captions) {
    VectorRows.checkOrder(captions, windows.isEmpty() ? 0 : windows.get(0).n());
    VectorRows.checkNoneLost(captions);
    notes.checkRows(windows.size() == 1 ? -1 : windows.size());
    return windows;
  }
}
