package org.affineinv.formats.read;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.affineinv.formats.read.Syntax.Among;
import org.affineinv.formats.read.Syntax.Latex;
import org.jspecify.annotations.Nullable;

/** Cuts the data into the tokens that all the notations share. Whatever it does not know becomes a WORD, never nothing. */
final class Lexer {
  /**
   * COLON is also "=", and EMPTY is the sign for the empty set. LaTeX has a table's BEGIN, BREAK and FINISH, and MEMBER,
   * as in "\in S_4". R prints the POSITION [5] before a vector's fifth entry, and the COLUMN [,5] above a matrix.
   */
  enum Kind {
    NUMBER, WORD, OPEN, CLOSE, COMMA, SEMICOLON, TAB, BAR, NEWLINE, RULE, ARROW, COLON, RANGE, EMPTY,
    BEGIN, BREAK, FINISH, MEMBER, POSITION, COLUMN, END;

    boolean isDelimiter() {
      return this == COMMA || this == SEMICOLON || this == TAB || this == BAR;
    }
  }

  static final int LONGEST = 400;

  private static final String SPACES = " \f\u00a0\u2002\u2003\u2007\u2009\u202f\u3000\ufeff\u200b\u001a$`";
  private static final String PUNCTUATION = "()[]{},;&|:=\"\\#\t\n\u2192\u2208\uf3d5" + Rules.BARS;

  private final Text text;
  private final boolean oneLine;
  private final Reading reading;
  private final StringBuilder spelling = new StringBuilder();
  private Kind kind = Kind.NEWLINE;
  private long value;
  private String word = "";
  private String wrapper = "";
  private boolean quoted;
  private long line;
  private long column;
  private @Nullable InputException thousands;
  private boolean decimals;
  private boolean environment;
  private boolean afterMath;

  /** With environment, a LaTeX table has begun. With decimals, a point is known to be a decimal point. */
  Lexer(Text text, boolean environment, boolean decimals, Reading reading) {
    this.decimals = decimals;
    this.text = text;
    oneLine = reading.oneLine();
    this.environment = environment;
    this.reading = reading;
    next();
  }

  Kind kind() {
    return kind;
  }

  /** The number in a token, with -1 for a MEMBER that has none, or the character of an OPEN or a CLOSE. */
  long value() {
    return value;
  }

  /** A WORD's text. */
  String word() {
    return word;
  }

  /** The name before an OPEN, as in array(, or "". */
  String wrapper() {
    return wrapper;
  }

  /** The mark on a NUMBER that a row's index may have alone: quotes, the full stop of a numbered list, or else a space. */
  char mark() {
    return quoted ? '"' : word.endsWith(".") ? '.' : ' ';
  }

  /** Whether this is inside a LaTeX table, where only a BREAK ends a row. */
  boolean isInEnvironment() {
    return environment;
  }

  /** Whether a LaTeX formula has ended since the last number or bracket. */
  boolean isAfterMath() {
    return afterMath;
  }

  long line() {
    return line;
  }

  long column() {
    return column;
  }

  InputException error(String cause) {
    return new InputException(line, column, cause);
  }

  /** A WORD with its place, which is kept while the next token shows what the word is. */
  record Word(String text, long line, long column, boolean call) {
    InputException error(String cause) {
      return new InputException(line, column, InputException.quote(text) + " " + cause);
    }

    InputException notData() {
      return error(call ? "may change the numbers in its brackets; paste its result instead" : Numerals.fault(text));
    }
  }

  Word takeWord() {
    Word taken = new Word(word, line, column, !quoted && (text.peek() == '(' || text.peek() == '['));
    next();
    return taken;
  }

  /** Takes the current WORD and the rest of its line as words. */
  Caption takeLine() {
    Caption rest = Caption.of(Caption.Kind.LINE, Comments.before(word + text.readLine(100 * LONGEST), false), line, column);
    next();
    return rest;
  }

  void next() {
    boolean lineStart = kind == Kind.NEWLINE;
    afterMath &= kind != Kind.NUMBER && kind != Kind.CLOSE;
    wrapper = "";
    word = "";
    quoted = false;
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
      if (thousands != null && !decimals) {
        throw thousands;
      }
      return found(Kind.END);
    }
    if (c >= '0' && c <= '9') {
      return scanNumber();
    }
    if (lineStart && c != ' ' && Rules.skip(text)) {
      return found(Kind.RULE);
    }
    if (lineStart && Rules.skipFooter(text, reading.counts())) {
      return false;
    }
    if (reading.shape() == Shape.WORD && (c == 's' || c == '\\' || c == '\u03c3') && scanGenerator()) {
      return true;
    }
    value = c;
    return switch (c) {
      case ' ' -> text.read() < 0;
      case '(' -> text.startsWith("(*") ? skipBlockComment("*)") : take(Kind.OPEN);
      case '[' -> (text.peek(1) == ',' || lineStart && isIndex()) && scanIndex() || take(Kind.OPEN);
      case '{' -> take(Kind.OPEN);
      case ')', ']', '}' -> take(Kind.CLOSE);
      case ',' -> take(Kind.COMMA);
      case ';' -> take(Kind.SEMICOLON);
      case '\t' -> take(Kind.TAB);
      case '&', '|', '\u2502', '\u2503', '\u2506' -> take(Kind.BAR);
      case '\n' -> take(Kind.NEWLINE);
      case ':', '=' -> text.skip("=>") ? found(Kind.ARROW) : take(Kind.COLON);
      case '\u2192', '\uf3d5' -> take(Kind.ARROW);
      case '\u2205' -> take(Kind.EMPTY);
      case '"', '\'' -> scanQuoted();
      case '\\', '\u2208' -> scanCommand();
      case '<' -> skip(Among.CLASS) != null ? classify("dict") : scanOther(c, lineStart);
      case '#', '%' -> scanComment();
      default -> scanOther(c, lineStart);
    };
  }

  private boolean scanOther(int c, boolean lineStart) {
    if (c == '-' && text.skip("->")) {
      return found(Kind.ARROW);
    }
    if (c == '.' && text.peek(1) == '.' && text.peek(2) != '.') {
      text.read();
      return take(Kind.RANGE);
    }
    if (text.startsWith("/*")) {
      return skipBlockComment("*/");
    }
    // After a bracket, // applies a function in Mathematica. Before a digit, it may make a fraction.
    if (text.startsWith("//") && skip(Among.DISPLAYED) != null) {
      return false;
    }
    if (text.startsWith("//") && (lineStart
        || kind != Kind.CLOSE && Character.isLetter(text.peek(text.peek(2) == ' ' ? 3 : 2)))) {
      return scanComment();
    }
    if (lineStart && "s>?Ijgo`".indexOf(c) >= 0 && skip(Among.LAST_PROMPT) != null) {
      return false;
    }
    if (SPACES.indexOf(c) >= 0) {
      afterMath |= c == '$';
      return text.read() < 0;
    }
    // Markdown's bold.
    if (c == '*' && text.peek(1) == '*' && (lineStart || kind == Kind.BAR)) {
      text.read();
      word = scanUntil('*');
      return classify(text.skip("*") ? word : "**" + word);
    }
    spelling.setLength(0);
    return scanWord();
  }

  /** Reads what the pattern matches, if that comes next on the line. */
  private @Nullable Matcher skip(Pattern pattern) {
    Matcher matcher = pattern.matcher(text.peekLine(LONGEST / 4));
    return matcher.lookingAt() && text.skip(matcher.group()) ? matcher : null;
  }

  private boolean take(Kind found) {
    text.read();
    return found(found);
  }

  private boolean found(Kind found) {
    kind = found;
    return true;
  }

  private boolean bracket(Kind side, char bracket) {
    value = bracket;
    return found(side);
  }

  /** Whether the bracket holds one number, as R's indices do. */
  private boolean isIndex() {
    int at = text.afterDigits(1, 10);
    return at > 1 && text.peek(text.peek(at) == ',' ? at + 1 : at) == ']';
  }

  private boolean scanIndex() {
    Matcher index = skip(Among.R_INDEX);
    if (index == null) {
      return false;
    }
    word = index.group();
    value = Long.parseLong(index.group(index.group(1) == null ? 2 : 1));
    return found(index.group(1) != null ? Kind.COLUMN : index.group(3).isEmpty() ? Kind.POSITION : Kind.WORD);
  }

  private boolean scanGenerator() {
    Matcher letter = skip(Among.GENERATOR);
    if (letter == null) {
      return false;
    }
    // A digit's value is in the last four bits of its code, also if it is a subscript.
    value = letter.group().replaceAll("[^\\d\u2080-\u2089]", "").chars().reduce(0, (sum, digit) -> 10 * sum + digit % 16);
    return found(Kind.NUMBER);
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
      int digits = text.afterDigits(1, 5) - 1;
      return invisible ? digits == 0 : digits != 3;
    }
    return c == Text.END || PUNCTUATION.indexOf(c) >= 0 || SPACES.indexOf(c) >= 0 || c == '-' && text.peek(1) == '>'
        || c == '.' && afterDigit && text.peek(1) == '.' && text.peek(2) != '.';
  }

  private boolean scanWord() {
    Matcher call = spelling.isEmpty() && Character.isLetter(text.peek()) ? skip(Among.WRAPPER) : null;
    if (call != null) {
      wrapper = call.group(1);
      return false;
    }
    do {
      append(text.read());
    } while (!endsWord(text.peek(), Character.isDigit(spelling.charAt(spelling.length() - 1))));
    word = spelling.toString();
    Matcher scalar = text.peek() == '(' ? Among.SCALAR.matcher(word) : null;
    if (scalar == null || !scalar.matches()) {
      return classify(word);
    }
    String inside = scalar.group(1) + scanUntil(')');
    return classify(scalar.group(2).equals("Fraction") ? inside.replace(',', '/') : inside);
  }

  private void append(int c) {
    if (spelling.append((char) c).length() > LONGEST) {
      throw error("a word or number is over the limit of " + LONGEST + " characters").explained();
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
    quoted = true;
    return classify(scanUntil(text.peek()));
  }

  private boolean classify(String found) {
    word = found;
    if (found.isEmpty() || Character.isLetter(found.charAt(0))) {
      return found(Kind.WORD);
    }
    try {
      value = Numerals.parse(found, line, reading.notes());
    } catch (NumberFormatException e) {
      return found(Kind.WORD);
    }
    if (!Numerals.mayBeThousands(found)) {
      decimals |= found.indexOf('.') >= 0;
    } else if (thousands == null) {
      thousands = error("'" + found + "' could be " + value + " or " + value + "000; write plain integers");
    }
    return found(Kind.NUMBER);
  }

  private boolean scanComment() {
    String comment = text.peekLine(LONGEST);
    text.skipToLineEnd();
    // What PARI prints is no comment.
    if (comment.length() > 1 && Character.isDigit(comment.charAt(1)) && comment.matches("%\\d+ *=.*")) {
      throw error("this is a second result");
    }
    Comments.readAmongRows(comment, line, reading);
    return false;
  }

  private boolean skipBlockComment(String end) {
    Comments.readAmongRows(Comments.readBlock(text, end, oneLine), line, reading);
    return false;
  }

  private boolean scanCommand() {
    Matcher found = skip(Latex.IGNORED);
    if (found != null) {
      afterMath |= found.group().matches("\\\\([\\])]|end.*)");
      return false;
    }
    found = skip(Latex.BORDER);
    if (found != null) {
      environment = !"end".equals(found.group(1));
      afterMath = false;
      return found(environment ? Kind.BEGIN : Kind.FINISH);
    }
    found = skip(Latex.MEMBER);
    if (found != null) {
      boolean numbered = found.group("n") != null && found.group("n").matches("\\d+") && !found.group("letter").equals("A");
      value = numbered ? Long.parseLong(found.group("n")) : -1;
      return found(Kind.MEMBER);
    }
    found = skip(Latex.FRACTION);
    if (found != null) {
      return classify(found.group(1) + "/" + found.group(2));
    }
    found = skip(Latex.COMMAND);
    String name = found == null ? String.valueOf((char) text.read()) : found.group();
    return switch (name) {
      case "\\{", "\\lbrace", "\\lbrack" -> bracket(Kind.OPEN, name.endsWith("k") ? '[' : '{');
      case "\\}", "\\rbrace", "\\rbrack" -> bracket(Kind.CLOSE, name.endsWith("k") ? ']' : '}');
      case "\\\\", "\\cr" -> {
        skip(Latex.SKIP);
        yield found(Kind.BREAK);
      }
      case "\\to", "\\rightarrow", "\\[DirectedEdge]", "\\[Rule]" -> found(Kind.ARROW);
      case "\\emptyset", "\\varnothing" -> found(Kind.EMPTY);
      default -> classify(name);
    };
  }
}
