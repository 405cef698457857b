package org.affineinv.formats.read;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Cuts brackets and what is in them into tokens. */
final class Lexer {
  /** The kinds of token. Any other token is its own character. A KEY is the colon, = or => after a key. */
  static final char NUMBER = '0';
  static final char WORD = 'a';
  static final char ARROW = '>';
  static final char KEY = ':';
  static final char RANGE = '.';

  final Text text;

  /** The current token. */
  char kind;
  int from;
  long number;
  String word = "";

  /** Whether a line ended since the last token. */
  boolean newLine;

  /** The first number that may have been rounded, if any. */
  String doubt = "";
  int doubtAt;

  private int to;

  /** Plain numbers need no pattern, and compiling one slows the start. */
  private static final class Lazy {
    static final Pattern NUMERAL = Pattern.compile("[-+]?" + Numerals.WRAPPER + "[-+\\w./]{1,400}\\)"
        + "|[-+]?\\d(?:[eE][-+]|\\.(?!\\.)|[\\w/\u00a0-\u2060]){0,400}");
    static final Pattern ARROW = Pattern.compile("->|\u2192|\\\\(?:to|rightarrow)(?![a-z])|\\\\\\[DirectedEdge\\]");
    static final Pattern KEY = Pattern.compile("=>|[:=]");
    static final Pattern STRING = Pattern.compile("\"([^\"\n]*+)\"|'([^'\n]*+)'");
    static final Pattern NAME = Pattern.compile(Wrappers.NAME + "(?=[(\\[])|\\\\[a-z]++|\\p{L}[\\w.]*+|<class '\\w+'>|\u2205");
  }

  Lexer(Text text, int start) {
    this.text = text;
    to = start;
    advance();
  }

  void advance() {
    int i = to;
    char c = text.at(i);
    newLine = false;
    while (c == ' ' || c == '\n' || c == '\t') {
      newLine |= c == '\n';
      c = text.at(++i);
    }
    from = i;
    to = i + 1;
    kind = c;
    switch (c) {
      case ',', ';', '(', ')', '[', ']', '{', '}', Text.END -> { }
      default -> {
        if (!isPlainNumber(c)) {
          other();
        }
      }
    }
  }

  private boolean isPlainNumber(char sign) {
    int first = sign == '-' ? from + 1 : from;
    int i = first;
    long value = 0;
    char c = text.at(i);
    boolean zero = c == '0';
    for (; c >= '0' && c <= '9'; c = text.at(++i)) {
      value = 10 * value + c - '0';
    }
    kind = NUMBER;
    number = sign == '-' ? -value : value;
    to = i;
    return i > first && i - first <= (zero ? 1 : Numerals.SAFE_DIGITS)
        && (c == ',' || c == ']' || c <= ' ' || c == ')' || c == '}' || c == ';');
  }

  private void other() {
    Matcher match = text.matcher(Lazy.NUMERAL, from, text.length());
    if (match.lookingAt()) {
      to = match.end();
      numeral(match.group(), true);
      // In 1-2 the sign is an operator.
      if (text.isOneOf(to, "-+") && text.at(to + 1) != '>') {
        throw unexpected();
      }
    } else if (is(match, Lazy.ARROW)) {
      kind = ARROW;
    } else if (is(match, Lazy.KEY)) {
      kind = KEY;
    } else if (is(match, Lazy.STRING)) {
      word = match.group(match.group(1) == null ? 2 : 1);
      numeral(word, false);
    } else if (is(match, Lazy.NAME)) {
      kind = WORD;
      word = match.group();
    } else if (text.startsWith(from, "..") && text.at(from + 2) != '.') {
      kind = RANGE;
      to = from + 2;
    } else if (text.at(from) == '.' && text.skipBlanks(from + 1) == text.length()) {
      kind = Text.END;
    } else {
      throw unexpected();
    }
  }

  private boolean is(Matcher match, Pattern pattern) {
    boolean found = match.usePattern(pattern).region(from, text.length()).lookingAt();
    to = found ? match.end() : to;
    return found;
  }

  private void numeral(String written, boolean must) {
    Numerals.Numeral numeral = Numerals.read(written);
    if (must && !numeral.fault().isEmpty()) {
      throw text.error(from, numeral.fault());
    }
    kind = numeral.fault().isEmpty() ? NUMBER : WORD;
    number = numeral.value();
    if (doubt.isEmpty()) {
      doubt = numeral.doubt();
      doubtAt = from;
    }
  }

  /** Whether a bracket follows the token with no space between. */
  boolean isCalled() {
    return text.isOneOf(to, "([") && !text.isOneOf(from, "\"'");
  }

  InputException unexpected() {
    int end = from + 1;
    while (end < text.length() && !text.isOneOf(end, " \t\n,;()[]{}")) {
      end++;
    }
    String fault = from >= text.length() ? "a number is missing at the end" : Numerals.read(text.piece(from, end)).fault();
    return text.error(from, fault.isEmpty() ? "this number is out of place" : fault);
  }
}
