package org.affineinv.formats.read;

import static org.affineinv.formats.read.InputException.quote;

import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A comment is passed over, unless the whole of it is a header, a count, or a marker that a program writes. */
final class Comments {
  /** A spreadsheet's error in place of a cell, or tibble's line under the rows that it shows. */
  private static final Pattern MARKER = Pattern.compile("#(?:((?:N/A|NV|[A-Z/0]++[!?])(?:[,;\t].*|\\P{L}*)|#++[,;\t][-\\d].*)"
      + "| (?:[\u2139i\u2026] |\\.{3} )?(?:with )?[\\d,]++ more (?:rows?|variables?)(?:(?::|, and \\d).*)?\\s*)");
  private static final String BARS = "|&" + Rules.BARS;
  private static final Pattern MODULO = Pattern.compile("%\\s*+(\\d++|n)\\s*+");

  private Comments() {}

  /**
   * The line up to its comment, for a line that starts with something else. With inCells, a sign that stands in quotes or
   * starts a cell is part of the line, as the # of an index in a header is.
   */
  static String before(String line, boolean inCells) {
    int at = 0;
    while (at < line.length() && " \t%".indexOf(line.charAt(at)) >= 0) {
      at++;
    }
    int lastQuote = line.lastIndexOf('"');
    int lastBar = BARS.chars().map(line::lastIndexOf).max().orElse(-1);
    char visible = ' ';
    for (boolean quoted = false; at < line.length(); at++) {
      char c = line.charAt(at);
      char last = at == 0 ? ' ' : line.charAt(at - 1);
      quoted ^= inCells && c == '"' && (quoted || at < lastQuote);
      boolean cell = inCells && (last == ',' || last == ';' || last == '(' || BARS.indexOf(visible) >= 0 && at < lastBar);
      if (!quoted && !cell && last != '\\' && startsAt(line, at, last)) {
        return line.substring(0, at);
      }
      visible = c == ' ' ? visible : c;
    }
    return line;
  }

  /** In 50%, Out[1]//MatrixForm and http://host there is none. */
  private static boolean startsAt(String line, int at, char last) {
    return switch (line.charAt(at)) {
      case '#' -> true;
      case '%' -> !Character.isDigit(last);
      case '(' -> line.startsWith("(*", at) && !line.startsWith("(*)", at);
      case '/' -> line.startsWith("/*", at) || line.startsWith("//", at) && Character.isWhitespace(last);
      default -> false;
    };
  }

  static Caption caption(String text, long line) {
    // The quote is the end of a CSV's cell "#".
    return Caption.of(Caption.Kind.COMMENT, text.replaceFirst("^[#%/]+|^\"(?=[,;\\s])", ""), line, 1);
  }

  /** Takes the counts, and refuses the markers. */
  static void read(String text, long line, Reading reading) {
    Matcher marker = MARKER.matcher(text);
    if (marker.matches()) {
      throw new InputException(line, quote(text) + (marker.group(1) != null ? " is a spreadsheet's error, not a number"
          : " ends a shortened print-out; print it in full"));
    }
    reading.counts().read(text, line);
  }

  /** For a comment on a line of its own in a batch, which has no header. */
  static void readAlone(String text, long line, Reading reading) {
    read(text, line, reading);
    if (reordering(text, line) != null) {
      noteHeader(text, line, reading);
    }
  }

  /** Among the rows, a comment comes too late to be their header. */
  static void readAmongRows(String text, long line, Reading reading) {
    read(text, line, reading);
    Caption late = reading.shape().isList() ? reordering(text, line) : null;
    // Beside a row, "b -> a" speaks of that row.
    if (late != null && !text.matches("\\W*+\\w ?(->|\u2192) ?\\w\\W*+")
        && reading.lateHeaders().stream().noneMatch(earlier -> Arrays.equals(earlier.roles(), late.roles()))) {
      reading.lateHeaders().add(late);
    }
    if (text.startsWith("%") && MODULO.matcher(text).matches()) {
      reading.note(line, "took " + quote(text) + " as a comment, not as a remainder");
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
    return Stream.of(text.split("\n")).allMatch(line -> line.isBlank() || line.startsWith("#"))
        && Pattern.compile("\\d[ ,]++-?\\d").matcher(text).find();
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
