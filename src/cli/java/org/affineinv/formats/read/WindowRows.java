package org.affineinv.formats.read;

import java.util.ArrayList;
import java.util.List;
import org.affineinv.AffinePermutation;

/** Several windows, one in each row. */
final class WindowRows {
  private final boolean normalize;
  private final Reading reading;
  private final List<AffinePermutation> windows = new ArrayList<>();

  private WindowRows(boolean normalize, Reading reading) {
    this.normalize = normalize;
    this.reading = reading;
  }

  static List<AffinePermutation> read(Head head, boolean normalize) {
    Reading reading = head.reading();
    WindowRows rows = new WindowRows(normalize, reading);
    int declared = Parser.read(head, 0, rows::add);
    List<AffinePermutation> windows = rows.windows;
    if (windows.isEmpty()) {
      throw new InputException(head.text().line(), "there are no windows");
    }
    int n = windows.get(0).n();
    LostHeaders.checkOrder(reading.captions(), n);
    VectorRows.checkNoneLost(reading.captions());
    if (windows.size() > 1) {
      reading.claims().checkRows(windows.size());
    }
    Claims.agree(declared, n);
    reading.close(() -> Notes.count(windows.size(), "window") + " of " + Notes.count(n, "entry"));
    return windows;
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

  private void add(Row row) {
    if (VectorRows.isNumbering(row, windows.size())) {
      return;
    }
    if (windows.isEmpty()) {
      LostHeaders.checkIndex(row, reading);
    }
    String name = "window " + (windows.size() + 1);
    boolean bare = !row.is(Row.Trait.BRACKETED);
    // Any one number is a shifted window, so a column would pass for several.
    if (bare && row.size() == 1 && row.get(0) != 1) {
      throw row.error(row.get(0) + " stands alone, but a window's entries go together, as in 4,5,-1,2");
    }
    if (!windows.isEmpty() && row.size() != windows.get(0).n()) {
      throw row.error(name + " has " + Notes.count(row.size(), "entry") + ", but the first has "
          + windows.get(0).n());
    }
    try {
      windows.add(permutation(row.copy(), normalize));
    } catch (IllegalArgumentException e) {
      throw row.error((windows.size() > 0 ? name + ": " : "") + e.getMessage());
    }
    if (bare && windows.size() == 1 && row.get(0) == 0 && Caption.counts(row.copy())) {
      reading.note(row.line(), "took this row as a window, though it may be the numbers of the columns");
    }
  }
}
