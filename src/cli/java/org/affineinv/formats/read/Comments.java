package org.affineinv.formats.read;

import java.util.regex.Pattern;
import org.affineinv.formats.read.Margins.Remark;

/** Moves the comments out of the text. */
final class Comments {
  /** A longer comment is neither a header nor a count. */
  private static final int LONGEST_KEPT = 200;

  /** A spreadsheet's error, and the label of a result in PARI. */
  private static final Pattern NO_COMMENT = Pattern.compile("#N/A|#[A-Z/0]{3,8}[!?]|%\\d{1,9} =");
  private static final Pattern REMAINDER = Pattern.compile("% *\\d+ *");

  private Comments() {}

  static void strip(Margins margins) {
    Text text = margins.text;
    int i = 0;
    for (int line : text.wordyLines()) {
      for (i = Math.max(i, line); i < text.length() && text.at(i) != '\n';) {
        i = switch (text.at(i)) {
          case '"' -> afterQuote(text, i);
          case '\\' -> text.at(i + 1) == '\n' ? i + 1 : i + 2;
          case '#', '%' -> toLineEnd(margins, i, 1);
          case '(' -> text.at(i + 1) == '*' ? block(margins, i, "*)") : i + 1;
          case '/' -> text.at(i + 1) == '*' ? block(margins, i, "*/") : text.at(i + 1) == '/' ? slashes(margins, i) : i + 1;
          default -> i + 1;
        };
      }
    }
  }

  /** After a bracket two slashes are an operator, and between digits a fraction. */
  private static int slashes(Margins margins, int i) {
    Text text = margins.text;
    return text.isOneOf(text.skipBack(i, " ") - 1, ")]}") ? text.lineEnd(i)
        : text.isDigit(i - 1) && text.isDigit(i + 2) ? i + 2 : toLineEnd(margins, i, 2);
  }

  /** A quoted cell may hold any sign, and line ends too. A quote that does not enclose a whole cell is just a character. */
  private static int afterQuote(Text text, int open) {
    if (open > 0 && !text.isOneOf(open - 1, " \t\n,;|=[{(")) {
      return open + 1;
    }
    int close = text.find("\"", open + 1);
    while (close >= 0 && text.at(close + 1) == '"') {
      close = text.find("\"", close + 2);
    }
    if (close < 0 || !text.isOneOf(close + 1, " \t\n,;|:]})" + Text.END)) {
      return open + 1;
    }
    for (int i = open; i < close; i++) {
      text.set(i, text.at(i) == '\n' ? ' ' : text.at(i));
    }
    return close + 1;
  }

  private static int toLineEnd(Margins margins, int at, int mark) {
    Text text = margins.text;
    int end = text.lineEnd(at);
    boolean cell = text.isOneOf(text.skipBack(at, " ") - 1, Cells.BARS) && text.isOneOf(text.skip(at + 1, " "), Cells.BARS);
    if (cell || text.matcher(NO_COMMENT, at, end).lookingAt()) {
      return at + 1;
    }
    if (text.isOneOf(text.skipBack(at, " ") - 1, ")]}") && text.matcher(REMAINDER, at, end).matches()) {
      throw text.twoReadings(at, InputException.quote(text.piece(at, end)), "a comment", "write # for %", "a remainder",
          "paste its result");
    }
    return take(margins, at, at + mark, end, end);
  }

  private static int block(Margins margins, int at, String close) {
    int end = margins.text.find(close, at + 2);
    if (end < 0) {
      throw margins.text.error(at, "this comment is never closed");
    }
    return take(margins, at, at + 2, end, end + 2);
  }

  private static int take(Margins margins, int at, int from, int to, int end) {
    if (to - from <= LONGEST_KEPT) {
      margins.comments.add(new Remark(at, margins.text.piece(from, to)));
    }
    margins.text.blank(at, end);
    return end;
  }
}
