package org.affineinv.formats.read;

import static org.affineinv.formats.read.InputException.quote;

import java.util.Arrays;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A comment is known syntax, so it is noted only if it may be there by mistake, or tells how to read the data. */
final class Comments {
  private static final Pattern CELL_ERROR = Pattern.compile("#(N/A|NV|[A-Z/0]+[!?]|#+[,;\t]).*");
  private static final Pattern MORE_ROWS = Pattern.compile("\\d more (rows?|variables?)\\b");

  /** Two numbers and no word, or a list of lists. */
  private static final Pattern DATA = Pattern.compile("(?!.*\\p{L}{3})\\D*+\\d++\\D++\\d|.*[\\[{]\\s*[\\[{(]\\s*-?\\d");

  /** Beside a row, "second row" and "b -> a" speak of that row, though they have names for a target and a source. */
  private static final Pattern OF_ONE_ROW = Pattern.compile("(?i)\\W*+((?!col)\\w++ row|\\w ?(->|\u2192) ?\\w)\\W*+");
  private static final Pattern MODULO = Pattern.compile("%\\s*+(\\d++|n)\\s*+");
  private static final Pattern NEXT_INPUT =
      Pattern.compile("(?i)\\W*+((graph|set|example|case|figure) ?(\\d++|[b-z])|(second|next) (graph|set))\\W*+");

  private Comments() {}

  static Caption caption(String text, long line) {
    // The quote is the end of a CSV's cell "#".
    return Caption.of(Caption.Kind.COMMENT, text.replaceFirst("^[#%/]+|^\"(?=[,;\\s])", ""), line, 1);
  }

  /** For a comment that belongs to the input. */
  static void read(String text, long line, Reading reading) {
    checkText(text, line, reading);
    reading.claims().read(text, line);
  }

  private static void checkText(String text, long line, Reading reading) {
    if (CELL_ERROR.matcher(text).matches()) {
      throw new InputException(line, quote(text) + " is a spreadsheet's error, not a number");
    }
    if (MORE_ROWS.matcher(text).find()) {
      throw new InputException(line, quote(text) + " ends a shortened print-out; print it in full");
    }
    if (DATA.matcher(text).lookingAt() || Conventions.isMentioned(text)) {
      reading.note(line, "skipped the comment " + quote(text));
    }
  }

  /** For a comment on a line of its own in a batch, which has no header. It may or may not speak of the next input. */
  static void readAlone(String text, long line, Reading reading) {
    checkText(text, line, reading);
    reading.claims().hint(text, line);
    if (Conventions.namesColumnsOtherwise(text) || reordering(text, line) != null) {
      noteHeader(text, line, reading);
    } else if (Conventions.saysMatrixIsTurned(text)) {
      reading.note(line, "skipped the comment " + quote(text));
    }
  }

  /** Among the rows, a comment comes too late to be their header, and may be meant as an operator. */
  static void readAmongRows(String text, long line, Reading reading) {
    read(text, line, reading);
    reading.claims().readWeight(text, line);
    if (reading.shape() == Shape.MATRIX) {
      Conventions.checkMatrix(Caption.uncut(Caption.Kind.COMMENT, text, line, 1), true, reading.notes());
    }
    Caption late = reading.shape().isList() && !OF_ONE_ROW.matcher(text).matches() ? reordering(text, line) : null;
    if (late != null) {
      if (reading.lateHeaders().stream().noneMatch(earlier -> Arrays.equals(earlier.roles(), late.roles()))) {
        reading.lateHeaders().add(late);
      }
    } else if (Conventions.namesColumnsOtherwise(text)) {
      noteHeader(text, line, reading);
    } else if (MODULO.matcher(text).matches()) {
      reading.note(line, "took " + quote(text) + " as a comment, not as a remainder");
    } else if (NEXT_INPUT.matcher(text).matches()) {
      reading.note(line, "took the rows after " + quote(text) + " as more of the same input");
    }
  }

  static void noteHeader(String text, long line, Reading reading) {
    reading.note(line, "did not take " + quote(text) + " as a header");
  }

  /** The comment as a header, if it is one that reorders the columns. Cutting it into cells is slow, so most are not cut. */
  private static @Nullable Caption reordering(String text, long line) {
    Caption header = ColumnNames.mayNameEnds(text) ? caption(text, line) : null;
    return header != null && header.reorders() ? header : null;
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
