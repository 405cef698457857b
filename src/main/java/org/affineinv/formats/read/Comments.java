package org.affineinv.formats.read;

import static org.affineinv.formats.read.InputException.quote;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A comment is known syntax, so it is noted only if it may be there by mistake, or tells how to read the data. */
final class Comments {
  /** A comment among the rows, which is cut into cells only after the last row. */
  record Aside(String text, long line) {
    Caption caption() {
      return Comments.caption(text, line);
    }
  }

  private static final int MOST_ASIDES = 20;
  private static final Pattern CELL_ERROR = Pattern.compile("#(N/A|NV|[A-Z/0]+[!?]|#+[,;\t]).*");
  private static final Pattern MORE_ROWS = Pattern.compile("\\d more (rows?|variables?)\\b");

  /** Two numbers and no word, or a list of lists. */
  private static final Pattern DATA = Pattern.compile("(?!.*\\p{L}{3})\\D*+\\d++\\D++\\d|.*[\\[{]\\s*[\\[{(]\\s*-?\\d");
  private static final Pattern LAST_WORD = Pattern.compile("\\b(\\w++)\\W*+$");
  private static final Pattern MODULO = Pattern.compile("%\\s*+(\\d++|n)\\s*+");
  private static final Pattern NEXT_INPUT =
      Pattern.compile("(?i)\\W*+((graph|set|example|case|figure) ?(\\d++|[b-z])|(second|next) (graph|set))\\W*+");

  private Comments() {}

  static Caption caption(String text, long line) {
    // The quote is the end of a CSV's cell "#".
    return Caption.of(Caption.Kind.COMMENT, text.replaceFirst("^[#%/]+|^\"(?=[,;\\s])", ""), line, 1);
  }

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

  /** For a comment on a line of a batch, which has no header. */
  static void readAlone(String text, long line, Reading reading) {
    read(text, line, reading);
    if (Conventions.namesColumnsOtherwise(text) || endsInName(text) && caption(text, line).reorders()) {
      reading.note(line, "did not take " + quote(text) + " as a header");
    }
  }

  /** Rules out most comments before they are cut into cells, which is slow. */
  private static boolean endsInName(String text) {
    Matcher last = LAST_WORD.matcher(text);
    return last.find() && ColumnNames.role(last.group(1)) >= 0;
  }

  /** Among the rows, a comment comes too late to be their header, and may be meant as an operator. */
  static void readAmongRows(String text, long line, Reading reading) {
    read(text, line, reading);
    reading.claims().readWeight(text, line);
    if (reading.shape() == Shape.MATRIX) {
      Conventions.checkMatrix(Caption.uncut(Caption.Kind.COMMENT, text, line, 1), true, reading.notes());
    } else if (reading.shape().isList()) {
      reading.asides().subList(Math.min(MOST_ASIDES, reading.asides().size()), reading.asides().size()).clear();
      reading.asides().add(new Aside(text, line));
    }
    if (Conventions.namesColumnsOtherwise(text)) {
      reading.note(line, "did not take " + quote(text) + " as a header");
    } else if (MODULO.matcher(text).matches()) {
      reading.note(line, "took " + quote(text) + " as a comment, not as a remainder");
    } else if (NEXT_INPUT.matcher(text).matches()) {
      reading.note(line, "took the rows after " + quote(text) + " as more of the same input");
    }
  }

  /** Whether a text has numbers but only in comments, as knitr prints results after ##. */
  static boolean hideData(String text) {
    return text.lines().allMatch(line -> line.isBlank() || line.startsWith("#"))
        && text.lines().anyMatch(line -> DATA.matcher(Prose.start(line)).lookingAt());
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
