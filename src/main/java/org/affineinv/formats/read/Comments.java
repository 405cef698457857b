package org.affineinv.formats.read;

import static org.affineinv.formats.read.InputException.quote;

import java.util.regex.Pattern;

/** A comment is known syntax, so it is noted only if it may be there by mistake, or tells how to read the data. */
final class Comments {
  private static final Pattern CELL_ERROR = Pattern.compile("#(N/A|NV|[A-Z/0]+[!?]|#+[,;\t]).*");
  private static final Pattern MORE_ROWS = Pattern.compile("\\d more (rows?|variables?)\\b");

  /** Two numbers and no word, or a list of lists. */
  private static final Pattern DATA = Pattern.compile("(?!.*\\p{L}{3})\\D*+\\d++\\D++\\d|.*[\\[{]\\s*[\\[{(]\\s*-?\\d");
  private static final Pattern BACKWARD = Pattern.compile("(?i)\\b(to|target|dst)\\W+(from|source|src)\\b");
  private static final Pattern MODULO = Pattern.compile("%\\s*+(\\d++|n)\\s*+");
  private static final Pattern NEXT_INPUT =
      Pattern.compile("(?i)\\W*+((graph|set|example|case|figure) ?(\\d++|[b-z])|(second|next) (graph|set))\\W*+");

  private Comments() {}

  /** For a comment in any place. */
  static void read(String text, long line, Reading reading) {
    if (CELL_ERROR.matcher(text).matches()) {
      throw new InputException(line, quote(text) + " is a spreadsheet's error, not a number");
    }
    if (MORE_ROWS.matcher(text).find()) {
      throw new InputException(line, quote(text) + " ends a shortened print-out; print it in full");
    }
    if (DATA.matcher(text).lookingAt() || Conventions.isMentioned(text)) {
      reading.note(line, "skipped the comment " + quote(text));
    }
    reading.claims().read(text, line);
  }

  /** Among the rows, a comment comes too late to be their header, and may be meant as an operator. */
  static void readAmongRows(String text, long line, Reading reading) {
    read(text, line, reading);
    if (BACKWARD.matcher(text).find()) {
      reading.note(line, "did not take " + quote(text) + " as a header");
    } else if (MODULO.matcher(text).matches()) {
      reading.note(line, "took " + quote(text) + " as a comment, not as a remainder");
    } else if (NEXT_INPUT.matcher(text).matches()) {
      reading.note(line, "took the rows after " + quote(text) + " as more of the same input");
    }
  }

  /** Reads a comment that opens with two characters, and returns the start of its text. */
  static String readBlock(Text text, String end, boolean oneLine) {
    long line = text.line();
    long column = text.column();
    StringBuilder start = new StringBuilder();
    text.skip(text.peekLine(2));
    while (!text.skip(end)) {
      if (text.peek() == Text.END || text.peek() == '\n' && oneLine) {
        throw new InputException(line, column, "this comment is never closed");
      }
      start.append((char) text.read()).setLength(Math.min(start.length(), Lexer.LONGEST));
    }
    return start.toString().replace('\n', ' ').strip();
  }
}
