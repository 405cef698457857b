package org.affineinv.formats.read;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** Cuts one line of a table into cells. */
final class Cells {
  static final String BARS = "|\u2502\u2506";
  private static final String MARKS = "-=~*_\u2014";

  private final Text text;
  private final char delimiter;
  private final int lineEnd;
  private int next;

  /** The current cell, without its padding and its quotes. */
  int from;
  int to;
  boolean quoted;

  /** A line that lacks the table's delimiter is cut at spaces. */
  Cells(Text text, int line, int end, char usual) {
    this.text = text;
    delimiter = usual != ' ' && has(text, line, end, usual) ? usual : ' ';
    lineEnd = delimiter == ' ' ? text.skipBack(end, " \t,;") : end;
    next = delimiter == '|' && is(text.at(line), delimiter) && text.at(line + 1) == ' ' ? line + 1 : line;
  }

  /** The first of these that the line has between its cells. A comma at the end of a line only leads on to the next. */
  static char delimiter(Text text, int line, int end) {
    int from = text.skip(line, " \t");
    int to = text.skipBack(end, " \t");
    int second = text.skip(from, "0123456789-");
    // Numbers that were typed with a space between them are not cells with tabs between them.
    for (char c : (text.at(second) == ' ' && text.isDigit(second + 1) ? "|&;," : "|&;\t,").toCharArray()) {
      if (has(text, from, c == '|' || c == '&' ? to : to - 1, c) && (c != '\t' || !has(text, from, to, ','))) {
        return c;
      }
    }
    return ' ';
  }

  private static boolean has(Text text, int from, int to, char delimiter) {
    boolean inQuotes = false;
    for (int i = from; i < to; i++) {
      inQuotes ^= text.at(i) == '"';
      if (!inQuotes && is(text.at(i), delimiter) && !text.isRLabel(i)) {
        return true;
      }
    }
    return false;
  }

  private static boolean is(char c, char delimiter) {
    return c == delimiter || (delimiter == '|' ? BARS.indexOf(c) >= 0 : delimiter == ' ' && c == '\t');
  }

  /** Moves to the next cell, if there is one. */
  boolean advance() {
    int i = next;
    while (i < lineEnd && (text.at(i) == ' ' || text.at(i) == '\t' && delimiter != '\t')) {
      i++;
    }
    if (i > lineEnd || i == lineEnd && delimiter == ' ') {
      return false;
    }
    from = i;
    char quote = text.at(i);
    quoted = quote == '"';
    for (boolean inQuotes = false; i < lineEnd && (inQuotes || !is(text.at(i), delimiter)); i++) {
      inQuotes ^= quoted && text.at(i) == '"';
      if (inQuotes && i + 1 == lineEnd) {
        throw text.error(from, "this quote is never closed");
      }
    }
    next = i + 1;
    to = i;
    trim();
    // Quotes, and Markdown's bold.
    while (to - from >= 2 && text.at(from) == text.at(to - 1) && text.isOneOf(from, "\"'*$")) {
      from++;
      to--;
      trim();
    }
    return true;
  }

  private void trim() {
    while (from < to && text.at(from) <= ' ') {
      from++;
    }
    while (from < to && text.at(to - 1) <= ' ') {
      to--;
    }
  }

  String word() {
    return text.piece(from, to);
  }

  /** The cells of a line that stands alone, up to the last that is not empty. */
  static List<String> of(String line, char usual) {
    List<String> words = new ArrayList<>();
    for (Cells cells = new Cells(new Text(line, 1), 0, line.length(), usual); cells.advance();) {
      words.add(cells.word());
    }
    while (!words.isEmpty() && words.get(words.size() - 1).isEmpty()) {
      words.remove(words.size() - 1);
    }
    return words;
  }

  static char delimiter(String line) {
    return delimiter(new Text(line, 1), 0, line.length());
  }

  /** Whether the line has nothing but delimiters. */
  static boolean isEmpty(Text text, int line, int end) {
    return text.skip(line, " \t,;&\"" + BARS) >= end;
  }

  /** Whether the line is drawn, as under a header. Single dashes between commas or spaces stand for missing numbers. */
  static boolean isRule(Text text, int line, int end) {
    boolean drawn = false;
    for (int i = line; i < end; i++) {
      boolean box = text.at(i) >= '\u2500' && text.at(i) <= '\u257f';
      if (!box && !text.isOneOf(i, MARKS + "|+: \t,;")) {
        return false;
      }
      drawn |= box || text.isOneOf(i, MARKS) && text.isOneOf(i + 1, MARKS + ":") || text.at(i) == '|';
    }
    return drawn;
  }

  /** Whether two numbers stand side by side in these words. */
  static boolean hasList(String words) {
    return Lazy.LIST.matcher(words).find();
  }

  /** Plain numbers need no pattern, and compiling one slows the start. */
  private static final class Lazy {
    static final Pattern LIST = Pattern.compile("(?:^|[^\\w.:/-])-?\\d++(?:\\.0*+)?(?:[ \t]*+(?:[,;|&]|->|\u2192)[ \t]*+|[ \t]++)"
        + "-?\\d++(?![\\w:/-]|\\.\\d*[1-9])");
  }
}
