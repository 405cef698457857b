package org.affineinv.formats.read;

import java.util.Locale;
import java.util.Set;

/** Cuts DOT into tokens as Graphviz does, and passes over its comments. */
final class DotTokens {
  /** The kind of a name, a number or a string, and of the end. Any other token is its own kind, in lower case. */
  static final String ID = "id";
  static final String END = "";
  private static final Set<String> KEYWORDS = Set.of("strict", "graph", "digraph", "subgraph", "node", "edge");
  private static final int LONGEST = 1 << 24;

  private final Text text;
  private final boolean oneLine;
  private int length;
  private String kind = END;
  private String value = "";
  private long line;
  private long column;

  DotTokens(Text text, boolean oneLine) {
    this.text = text;
    this.oneLine = oneLine;
    next();
  }

  boolean is(String wanted) {
    return kind.equals(wanted);
  }

  /** Goes past the token if it is of this kind. */
  boolean skip(String wanted) {
    boolean found = is(wanted);
    if (found) {
      next();
    }
    return found;
  }

  /** Goes past the token, which must be of this kind, and returns its text. */
  String take(String wanted) {
    String taken = value;
    if (!skip(wanted)) {
      throw error("this is not valid DOT: " + (wanted.equals(ID) ? "a name or number" : wanted) + " must come here");
    }
    return taken;
  }

  long line() {
    return line;
  }

  InputException error(String cause) {
    return new InputException(line, column, cause);
  }

  private int peek() {
    return oneLine && text.peek() == '\n' ? Text.END : text.peek();
  }

  private char read() {
    if (peek() == Text.END) {
      throw error("this string is never closed");
    }
    if (++length > LONGEST) {
      throw error("the digraph is over the limit of " + LONGEST + " characters").explained();
    }
    return (char) text.read();
  }

  private void next() {
    skipSpace();
    line = text.line();
    column = text.column();
    StringBuilder token = new StringBuilder();
    int c = peek();
    int afterSign = c == '-' ? 1 : 0;
    kind = ID;
    if (c == '"' || c == '<') {
      readStrings(token);
    } else if (isDigit(text.peek(afterSign)) || text.peek(afterSign) == '.' && isDigit(text.peek(afterSign + 1))) {
      readNumber(token);
    } else if (isLetter(c)) {
      while (isLetter(peek()) || isDigit(peek())) {
        token.append(read());
      }
      String word = token.toString().toLowerCase(Locale.ROOT);
      kind = KEYWORDS.contains(word) ? word : ID;
    } else {
      kind = c == Text.END ? END : text.skip("->") ? "->" : text.skip("--") ? "--" : text.skip("```") ? "```" : "" + read();
    }
    value = token.toString();
  }

  private void skipSpace() {
    for (int c = peek(); c != Text.END; c = peek()) {
      if (c == '#' || c == '%' || text.startsWith("//")) {
        text.skipToLineEnd();
      } else if (text.startsWith("/*")) {
        Comments.readBlock(text, "*/", oneLine);
      } else if (isSpace(c)) {
        text.read();
      } else {
        return;
      }
    }
  }

  /** Graphviz only warns of 1e6 or 2x, and cuts it in two. */
  private void readNumber(StringBuilder token) {
    do {
      token.append(read());
    } while (isDigit(peek()) || peek() == '.' && token.indexOf(".") < 0);
    if (isLetter(peek()) || peek() == '.') {
      throw error("this is not valid DOT: a number runs into other characters; put it in quotes");
    }
  }

  /** A string in quotes or in angle brackets, and those that + joins to it. */
  private void readStrings(StringBuilder token) {
    do {
      skipSpace();
      char opening = read();
      if (opening == '"') {
        readQuoted(token);
      } else if (opening == '<') {
        readAngled(token);
      } else {
        throw error("this is not valid DOT: + joins only strings");
      }
      skipSpace();
    } while (text.skip("+"));
  }

  private void readQuoted(StringBuilder token) {
    for (char c = read(); c != '"'; c = read()) {
      char escaped = c == '\\' ? read() : c;
      if (c == '\\' && escaped != '"' && escaped != '\n') {
        token.append(c);
      }
      if (c != '\\' || escaped != '\n') {
        token.append(escaped);
      }
    }
  }

  private void readAngled(StringBuilder token) {
    int depth = 1;
    for (char c = read(); c != '>' || depth > 1; c = read()) {
      depth += c == '<' ? 1 : c == '>' ? -1 : 0;
      token.append(c);
    }
  }

  private static boolean isSpace(int c) {
    return Character.isWhitespace(c) || c == '\u00a0' || c == '\ufeff';
  }

  private static boolean isDigit(int c) {
    return c >= '0' && c <= '9';
  }

  private static boolean isLetter(int c) {
    return c == '_' || c > 127 && !isSpace(c) || Character.isLetter(c);
  }
}
