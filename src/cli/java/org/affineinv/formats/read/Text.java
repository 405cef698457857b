package org.affineinv.formats.read;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The input. A step writes blanks over what it has understood, so all else keeps the place that a message names. */
final class Text implements CharSequence {
  static final char END = 0;

  private static final boolean[] IN_NUMBERS = new boolean[128];

  static {
    for (char c : "0123456789 \t,;:.+-eE()[]{}".toCharArray()) {
      IN_NUMBERS[c] = true;
    }
  }

  private char[] chars;
  private final long firstLine;
  private final List<Integer> lineEnds = new ArrayList<>();
  private final List<Integer> wordyLines = new ArrayList<>();

  Text(String source, long firstLine) {
    chars = source.toCharArray();
    this.firstLine = firstLine;
    for (int i = 0; i < chars.length; i++) {
      char c = chars[i];
      if (c >= IN_NUMBERS.length || !IN_NUMBERS[c]) {
        meet(i);
      }
    }
  }

  private void meet(int i) {
    char c = plain(i);
    chars[i] = c;
    int start = lineStart(lineEnds.size());
    if (c == '\n') {
      lineEnds.add(i);
    } else if (c == END) {
      throw refusal(i, "this is not text in UTF-8, nor in UTF-16 with a byte order mark; save the data as CSV");
    } else if (c != ' ' && (wordyLines.isEmpty() || wordyLines.get(wordyLines.size() - 1) != start)) {
      wordyLines.add(start);
    }
  }

  /** One character for each kind of line end, space and minus sign. A space that may group thousands stays apart. */
  private char plain(int i) {
    char c = at(i);
    return switch (c) {
      case '\r' -> at(i + 1) == '\n' ? ' ' : '\n';
      case '\f', '\u0085', '\u2028', '\u2029' -> '\n';
      case '\ufeff' -> isDigit(i - 1) ? c : ' ';
      case '\u00a0', '\u2002', '\u2003', '\u2007', '\u2009', '\u202f', '\u3000' ->
          isDigit(i - 1) && isDigit(i + 1) && isDigit(i + 2) && isDigit(i + 3) && !isDigit(i + 4) ? c : ' ';
      case '\u2212', '\u2013' -> '-';
      case '\u201c', '\u201d' -> '"';
      default -> c;
    };
  }

  private int lineStart(int index) {
    return index == 0 ? 0 : lineEnds.get(index - 1) + 1;
  }

  /** The starts of the lines that have more than numbers, brackets and separators. */
  List<Integer> wordyLines() {
    return wordyLines;
  }

  @Override
  public int length() {
    return chars.length;
  }

  @Override
  public char charAt(int i) {
    return chars[i];
  }

  @Override
  public String subSequence(int from, int to) {
    return piece(from, to);
  }

  @Override
  public String toString() {
    return new String(chars);
  }

  char at(int i) {
    return i >= 0 && i < chars.length ? chars[i] : END;
  }

  boolean isDigit(int i) {
    return at(i) >= '0' && at(i) <= '9';
  }

  boolean isOneOf(int i, String some) {
    return some.indexOf(at(i)) >= 0;
  }

  /** Whether this is the comma in R's [,1] or [1,]. */
  boolean isRLabel(int i) {
    return at(i) == ',' && (at(i - 1) == '[' || at(i + 1) == ']');
  }

  boolean startsWith(int i, String word) {
    int k = 0;
    while (k < word.length() && at(i + k) == word.charAt(k)) {
      k++;
    }
    return k == word.length();
  }

  /** The next place of the word, or -1. */
  int find(String word, int from) {
    char first = word.charAt(0);
    for (int i = from; i < chars.length; i++) {
      if (chars[i] == first && startsWith(i, word)) {
        return i;
      }
    }
    return -1;
  }

  int lineEnd(int from) {
    int end = find("\n", from);
    return end < 0 ? length() : end;
  }

  /** The first place from here on that has none of these characters. */
  int skip(int from, String some) {
    int i = from;
    while (isOneOf(i, some)) {
      i++;
    }
    return i;
  }

  /** The place after the last character before here that is none of these. */
  int skipBack(int to, String some) {
    int i = to;
    while (isOneOf(i - 1, some)) {
      i--;
    }
    return i;
  }

  int skipBlanks(int from) {
    return skip(from, " \t\n");
  }

  String piece(int from, int to) {
    return new String(chars, from, to - from);
  }

  Matcher matcher(Pattern pattern, int from, int to) {
    return pattern.matcher(this).region(from, to);
  }

  void set(int i, char c) {
    chars[i] = c;
  }

  void replaceEnd(int from, String end) {
    chars = Arrays.copyOf(chars, from + end.length());
    end.getChars(0, end.length(), chars, from);
  }

  /** Line ends stay. */
  void blank(int from, int to) {
    for (int i = from; i < to; i++) {
      chars[i] = chars[i] == '\n' ? '\n' : ' ';
    }
  }

  void blank(MatchResult match) {
    blank(match.start(), match.end());
  }

  void blankAll(Pattern pattern, int from, int to) {
    for (Matcher match = matcher(pattern, from, to); match.find();) {
      blank(match);
    }
  }

  private int lineIndex(int place) {
    int found = Collections.binarySearch(lineEnds, place);
    return found < 0 ? -found - 1 : found;
  }

  long line(int place) {
    return firstLine + lineIndex(place);
  }

  InputException error(int place, String cause) {
    return new InputException(line(place), place - lineStart(lineIndex(place)) + 1, cause);
  }

  InputException lineError(int place, String cause) {
    return new InputException(line(place), cause);
  }

  /** An error that says what to do. */
  InputException refusal(int place, String cause) {
    return lineError(place, cause).explained();
  }

  /** Each reading comes with a way to write it that has no other. */
  InputException twoReadings(int place, String what, String one, String writeOne, String other, String writeOther) {
    return refusal(place, what + " may be " + one + ", or " + other + ". For the first, " + writeOne + "; for the second, "
        + writeOther);
  }
}
