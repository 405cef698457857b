package org.affineinv.formats.read;

import java.util.Set;
import java.util.regex.Pattern;

/** Cuts text into the tokens that all the notations share. Whatever it does not know becomes a WORD, never nothing. */
final class Lexer {
  /** BREAK is LaTeX's end of a row. COLON is also "=". EMPTY is the sign for the empty set. */
  enum Kind { NUMBER, WORD, OPEN, CLOSE, COMMA, SEMICOLON, TAB, BAR, BREAK, NEWLINE, ARROW, COLON, EMPTY, END }

  /** The names that may stand before a bracket. Any other, such as Transpose, could change what the numbers mean. */
  private static final Set<String> WRAPPERS = Set.of("array", "np.array", "numpy.array", "matrix", "np.matrix", "Matrix",
      "vector", "tensor", "set", "Set", "frozenset", "tuple", "list", "Any", "Int64", "DirectedEdge", "DiGraph",
      "OutEdgeView", "OutEdgeDataView", "OutMultiEdgeDataView", "AffinePermutation");
  private static final Set<String> LAYOUT = Set.of("left", "right", "big", "Big", "bigl", "bigr", "hline", "quad",
      "qquad", "toprule", "midrule", "bottomrule", "[", "]", "(", ")", ",", ";", "!", " ", ":");
  private static final Set<String> ENVIRONMENTS = Set.of("array", "tabular", "matrix", "pmatrix", "bmatrix",
      "Bmatrix", "smallmatrix", "equation", "equation*");
  private static final String MINUS_SIGNS = "\u2212\u2010\u2011\u2012\u2013\ufe63\uff0d";
  private static final String SPACES = " \f\u00a0\u2002\u2003\u2007\u2009\u202f\u3000\ufeff\u200b\u001a$";
  private static final String PUNCTUATION = "()[]{},;&|:=\"'\\#\t\n\u2192";
  private static final int LONGEST = 400;

  /** Compiled only for input that has words. */
  private static final class Patterns {
    static final Pattern SCALAR = Pattern.compile("(np|numpy)\\.(u?int|float)\\d*|Integer");
    static final Pattern CELL_ERROR = Pattern.compile("#(N/A|NV|[A-Z/0]+[!?]|#+[,;\t]).*");
    static final Pattern ELLIPSIS = Pattern.compile(".*(\\.\\.\\.|[\u2026\u22ee-\u22f1]).*|\\\\[cdlv]?dots");
  }

  private final Text text;
  private final boolean oneLine;
  private final StringBuilder spelling = new StringBuilder();
  private Kind kind = Kind.NEWLINE;
  private long value;
  private String word = "";
  private String fault = "";
  private boolean wrapper;
  private long line;
  private long column;
  private String comment = "";
  private String thousands = "";
  private boolean decimals;
  private boolean environment;

  /** With oneLine, the end of the line is the END, and is not read. */
  Lexer(Text text, boolean oneLine) {
    this.text = text;
    this.oneLine = oneLine;
    next();
  }

  Kind kind() {
    return kind;
  }

  /** A NUMBER's value, or the character of an OPEN or a CLOSE. */
  long value() {
    return value;
  }

  /** A WORD's text. */
  String word() {
    return word;
  }

  /** Whether an OPEN has a name before it, as in array(. */
  boolean isWrapper() {
    return wrapper;
  }

  /** Whether this is inside a LaTeX table, where only a BREAK ends a row. */
  boolean isInEnvironment() {
    return environment;
  }

  long line() {
    return line;
  }

  /** The text of the last comment. */
  String comment() {
    return comment;
  }

  InputException error(String cause) {
    return new InputException(line, column, cause);
  }

  /** Why the current WORD cannot be data. */
  InputException notData() {
    String shown = word.length() > 40 ? word.substring(0, 40) + "..." : word;
    return error("'" + shown.replaceAll("\\p{Cc}", "?") + "' " + fault);
  }

  /** Whether the current WORD stands before a bracket, and so may be a function that changes the data. */
  boolean isCall() {
    return text.peek() == '(' || text.peek() == '[';
  }

  /** Whether the current OPEN goes on with a word that starts no data, as in the title "Weights (final)". */
  boolean opensProse() {
    return !wrapper && Character.isLetter(text.peek()) && !text.startsWith("np.") && !text.startsWith("array");
  }

  void next() {
    boolean lineStart = kind == Kind.NEWLINE;
    wrapper = false;
    boolean found = false;
    while (!found) {
      line = text.line();
      column = text.column();
      found = scan(text.peek(), lineStart);
    }
  }

  /** Reads a token, or returns false after something that is none. */
  private boolean scan(int c, boolean lineStart) {
    if (c == Text.END || c == '\n' && oneLine) {
      if (!thousands.isEmpty() && !decimals) {
        throw new InputException(thousands);
      }
      return found(Kind.END);
    }
    if (c >= '0' && c <= '9') {
      return scanNumber();
    }
    value = c;
    return switch (c) {
      case ' ' -> text.read() < 0;
      case '(' -> text.skip("(*") ? skipBlockComment() : take(Kind.OPEN);
      case '[', '{' -> take(Kind.OPEN);
      case ')', ']', '}' -> take(Kind.CLOSE);
      case ',' -> take(Kind.COMMA);
      case ';' -> take(Kind.SEMICOLON);
      case '\t' -> take(Kind.TAB);
      case '&', '|' -> take(Kind.BAR);
      case '\n' -> take(Kind.NEWLINE);
      case ':', '=' -> take(Kind.COLON);
      case '\u2192' -> take(Kind.ARROW);
      case '\u2205' -> take(Kind.EMPTY);
      case '"', '\'' -> scanQuoted();
      case '\\' -> scanCommand();
      case '#', '%' -> scanComment();
      default -> scanOther(c, lineStart);
    };
  }

  private boolean scanOther(int c, boolean lineStart) {
    if (SPACES.indexOf(c) >= 0) {
      return text.read() < 0;
    }
    if (c == '-' && text.skip("->")) {
      return found(Kind.ARROW);
    }
    // Further on in a line, // may be a fraction or a function.
    if (lineStart && text.skip("//")) {
      return scanComment();
    }
    // Markdown's fence, and the name of a language after it.
    if (lineStart && text.skip("```")) {
      while (Character.isLetter(text.peek())) {
        text.read();
      }
      return false;
    }
    spelling.setLength(0);
    return scanWord();
  }

  private boolean take(Kind found) {
    text.read();
    return found(found);
  }

  private boolean found(Kind found) {
    kind = found;
    return true;
  }

  /** Nearly all input is plain digits, which are read here without making a string. */
  private boolean scanNumber() {
    long number = text.read() - '0';
    int c = text.peek();
    while (c >= '0' && c <= '9' && number > 0 && number < Long.MAX_VALUE / 100) {
      number = 10 * number + text.read() - '0';
      c = text.peek();
    }
    if (c == ',' || c == ' ' || c == ']' || endsWord(c, true)) {
      value = number;
      return found(Kind.NUMBER);
    }
    spelling.setLength(0);
    spelling.append(number);
    return scanWord();
  }

  private boolean endsWord(int c, boolean afterDigit) {
    if (c > 127 && SPACES.indexOf(c) >= 0 && afterDigit) {
      // A typographic space before three digits groups thousands, and an invisible one may stand anywhere.
      boolean invisible = c == '\ufeff' || c == '\u200b';
      return !(isDigit(1) && (invisible || isDigit(2) && isDigit(3) && !isDigit(4)));
    }
    return c == Text.END || PUNCTUATION.indexOf(c) >= 0 && c != '\'' || SPACES.indexOf(c) >= 0
        || c == '-' && text.peek(1) == '>';
  }

  private boolean isDigit(int ahead) {
    return text.peek(ahead) >= '0' && text.peek(ahead) <= '9';
  }

  private boolean scanWord() {
    do {
      append(text.read());
    } while (!endsWord(text.peek(), Character.isDigit(spelling.charAt(spelling.length() - 1))));
    word = spelling.toString();
    if (!isCall() || Numerals.isNumeral(word)) {
      return classify(word);
    }
    if (WRAPPERS.contains(word)) {
      wrapper = true;
      return false;
    }
    if (word.equals("Out") || word.equals("In")) {
      return classify(word + scanUntil(']'));
    }
    return classify(Patterns.SCALAR.matcher(word).matches() ? scanUntil(')') : word);
  }

  private void append(int c) {
    if (spelling.append(MINUS_SIGNS.indexOf(c) >= 0 ? '-' : (char) c).length() > LONGEST) {
      throw error("a word or number is over the limit of " + LONGEST + " characters");
    }
  }

  /** Skips an opening character, and returns the text up to the closing one. */
  private String scanUntil(int closing) {
    int opening = text.read();
    spelling.setLength(0);
    while (text.peek() != closing) {
      if (text.peek() == Text.END || text.peek() == '\n') {
        throw error("this " + (char) opening + " is never closed");
      }
      append(text.read());
    }
    text.read();
    return spelling.toString().strip();
  }

  private boolean scanQuoted() {
    return classify(scanUntil(text.peek()));
  }

  private boolean classify(String found) {
    word = found;
    try {
      value = Numerals.parse(found);
    } catch (NumberFormatException e) {
      boolean elided = Patterns.ELLIPSIS.matcher(found).matches();
      fault = elided ? "is the ... of a shortened print-out, so entries are missing; print it in full" : e.getMessage();
      return found(Kind.WORD);
    }
    if (!Numerals.mayBeThousands(found)) {
      decimals |= found.indexOf('.') >= 0;
    } else if (thousands.isEmpty()) {
      thousands = error("'" + found + "' could be " + value + " or " + value + "000; write plain integers").getMessage();
    }
    return found(Kind.NUMBER);
  }

  private boolean scanComment() {
    StringBuilder content = new StringBuilder();
    while (text.peek() != '\n' && text.peek() != Text.END) {
      char c = (char) text.read();
      content.append(content.length() < LONGEST ? String.valueOf(c) : "");
    }
    comment = content.toString();
    // A spreadsheet's #N/A is a cell, and skipping it would skip the rest of its row.
    return Patterns.CELL_ERROR.matcher(comment).matches() && classify(comment);
  }

  private boolean skipBlockComment() {
    while (!text.skip("*)")) {
      if (text.peek() == Text.END || text.peek() == '\n' && oneLine) {
        throw error("this comment is never closed");
      }
      text.read();
    }
    return false;
  }

  private boolean scanCommand() {
    text.read();
    spelling.setLength(0);
    while (Character.isLetter(text.peek()) || spelling.isEmpty() && text.peek() >= ' ') {
      int c = text.read();
      append(c);
      if (!Character.isLetter(c)) {
        break;
      }
    }
    String name = spelling.toString();
    value = name.isEmpty() ? 0 : name.charAt(0);
    return switch (name) {
      case "{" -> found(Kind.OPEN);
      case "}" -> found(Kind.CLOSE);
      case "\\", "cr" -> found(Kind.BREAK);
      case "to", "rightarrow" -> found(Kind.ARROW);
      case "emptyset", "varnothing" -> found(Kind.EMPTY);
      case "begin", "end" -> scanEnvironment(name);
      default -> !LAYOUT.contains(name) && classify("\\" + name);
    };
  }

  private boolean scanEnvironment(String command) {
    String name = text.peek() == '{' ? scanUntil('}') : "";
    if (!ENVIRONMENTS.contains(name)) {
      return classify("\\" + command + "{" + name + "}");
    }
    environment = command.equals("begin") && !name.startsWith("equation");
    if (environment && (name.equals("array") || name.equals("tabular")) && text.peek() == '{') {
      scanUntil('}');
    }
    return false;
  }
}
