package org.affineinv.formats.read;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.affineinv.AffinePermutation;

/** Several windows, one in each row. */
final class WindowRows {
  private final boolean normalize;
  private final boolean factors;
  private final Reading reading;
  private final List<AffinePermutation> windows = new ArrayList<>();

  private WindowRows(boolean normalize, boolean factors, Reading reading) {
    this.factors = factors;
    this.normalize = normalize;
    this.reading = reading;
  }

  /** With factors, they are to be multiplied. */
  static List<AffinePermutation> read(Head head, boolean normalize, boolean factors) {
    Reading reading = head.reading();
    WindowRows rows = new WindowRows(normalize, factors, reading);
    int declared = Parser.read(head, 0, rows::add);
    List<AffinePermutation> windows = rows.windows;
    if (windows.isEmpty()) {
      throw new InputException(head.text().line(), "there are no windows");
    }
    int n = windows.get(0).n();
    LostHeaders.checkOrder(reading.captions(), n);
    VectorRows.checkNoneLost(reading.captions());
    if (windows.size() > 1) {
      reading.counts().checkRows(windows.size());
    }
    Counts.agree(declared, n);
    reading.close(() -> Notes.count(windows.size(), "window") + " of " + Notes.count(n, "entry"));
    return windows;
  }

  /** A window that is only shifted is refused with the option that would take it. */
  static AffinePermutation permutation(long[] entries, boolean normalize) {
    try {
      return normalize ? AffinePermutation.ofShifted(entries) : AffinePermutation.of(entries);
    } catch (IllegalArgumentException e) {
      String hint = entries.length == 1 && entries[0] > 9 ? "; if these digits are the entries, put commas between them"
          : !normalize && isShiftedWindow(entries) ? "; --normalize subtracts that" : "";
      throw hint.isEmpty() ? e : new IllegalArgumentException(e.getMessage() + hint, e);
    }
  }

  private static boolean isShiftedWindow(long[] entries) {
    try {
      AffinePermutation.ofShifted(entries);
      return true;
    } catch (IllegalArgumentException e) {
      return false;
    }
  }

  /** Any one number is a shifted window with n = 1, but 3412 is far more likely to mean 3, 4, 1, 2. */
  static void checkLoneEntry(long entry, boolean bracketed, long line, Reading reading) {
    long[] digits = Long.toString(entry).chars().mapToLong(digit -> digit - '0').toArray();
    if (entry > 9 && !bracketed && isShiftedWindow(digits)) {
      throw new InputException(line, entry + " is one number; if its digits are the entries, put commas between them, as in "
          + Arrays.toString(digits)).explained();
    }
    if (entry > 9 && Caption.countsInSomeOrder(digits)) {
      reading.note(line, "took " + entry + " as the one entry of a window, and not its digits as " + digits.length);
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
      InputException refusal = row.error((windows.size() > 0 ? name + ": " : "") + e.getMessage());
      throw isShiftedWindow(row.copy()) ? refusal.explained() : refusal;
    }
    if (row.size() == 1) {
      checkLoneEntry(row.get(0), true, row.line(), reading);
    }
    // Counting from 0 renames the places as well as the values, which keeps products. No other shift does.
    long shift = row.get(0) - windows.get(windows.size() - 1).window()[0];
    if (factors && shift != 0 && shift != -1) {
      reading.notes().tell(row.line(), "subtracted " + shift + " from a factor before multiplying, so the answer is not"
          + " the product of the windows as they stand");
    }
    if (bare && windows.size() == 1 && row.get(0) == 0 && Caption.counts(row.copy())) {
      reading.note(row.line(), "took this row as a window, though it may be the numbers of the columns");
    }
  }
}
