package org.affineinv.formats.read;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What stands round the data of a text. */
final class Margins {
  /** Words, and their place. */
  record Remark(int at, String text) {
    String quoted() {
      return InputException.quote(text);
    }
  }

  /** The size that a print-out announces. Columns are -1 if it tells none. */
  record Size(int at, long rows, long columns) {}

  final Text text;
  final List<Remark> comments = new ArrayList<>();

  /** The lines above the data. A table takes its header from them, and the rest are titles. */
  final List<Remark> captions = new ArrayList<>();

  /** The words that stand in one sentence with the data. */
  final List<Remark> sentence = new ArrayList<>();

  /** A line that names the columns of a list. */
  @Nullable Remark header;
  @Nullable Size size;

  /** Where the data starts. */
  int start;

  /** The n that the input gives as part of its data, or 0. */
  private int n;
  private int declaredAt;

  Margins(Text text) {
    this.text = text;
  }

  void declare(int at, long value) {
    if (value < 1 || value > Integer.MAX_VALUE) {
      throw text.refusal(at, "n = " + value + " is outside the limits");
    }
    if (n != 0 && n != value) {
      throw text.refusal(at, "n is given both as " + n + " and as " + value);
    }
    n = (int) value;
    declaredAt = at;
  }

  /** The n of the option or of the input, which must agree. It is 0 if neither has one. */
  int n(int given) {
    if (n != 0 && given != 0 && n != given) {
      throw text.refusal(declaredAt, "n is given as " + given + ", but the input has n = " + n);
    }
    return Math.max(n, given);
  }

  /** The same, for data that shows its own n. */
  void checkN(int given, int found) {
    if (n(given) != 0 && n(given) != found) {
      throw text.refusal(start, "n is given as " + n(given) + ", but the input has n = " + found);
    }
  }

  void checkSize(long found) {
    if (size != null && size.rows() != found) {
      throw text.refusal(size.at(), "this announces " + InputException.count(size.rows(), "row") + ", but the text has " + found
          + "; print the data in full");
    }
  }
}
