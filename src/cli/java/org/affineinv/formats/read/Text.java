package org.affineinv.formats.read;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/** Decoded characters, with their place. Every kind of line end reads as one '\n'. */
public final class Text {
  static final int END = -1;

  private static final int KEPT = 1 << 19;

  /** Null in a part, which is all in the buffer. */
  private final @Nullable Decoder decoder;
  private final char[] buffer;
  private int at;
  private int filled;

  /** The place just after the last line end in the buffer, or 0. */
  private int whole;

  /** The first characters, for a second reading. */
  private final StringBuilder start = new StringBuilder();

  private boolean exhausted;
  private long line = 1;
  private long column = 1;

  private Text(@Nullable Decoder decoder, char[] buffer) {
    this.decoder = decoder;
    this.buffer = buffer;
  }

  /** A piece of another text, to be read again from its own place. */
  static Text part(String piece, long line, long column) {
    Text text = new Text(null, piece.toCharArray());
    text.filled = piece.length();
    text.exhausted = true;
    text.line = line;
    text.column = column;
    return text;
  }

  /** The first whole lines, to be read again. It waits for no more input than the rest of the current line. */
  String start() {
    while (column > 1 && start.length() < KEPT && peek() != '\n' && peek() != END) {
      read();
    }
    return start.substring(0, exhausted && start.length() < KEPT ? start.length() : start.lastIndexOf("\n") + 1);
  }

  public static Text of(String text) throws IOException {
    return of(new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8)), () -> { });
  }

  /** The task is run before any wait for more bytes. */
  public static Text of(InputStream bytes, Runnable beforeWaiting) throws IOException {
    return new Text(new Decoder(bytes, beforeWaiting), new char[1 << 15]);
  }

  public long line() {
    return line;
  }

  long column() {
    return column;
  }

  public boolean isAtEnd() {
    return peek() == END;
  }

  int peek() {
    return at < filled ? buffer[at] : peek(0);
  }

  /** A character up to a few thousand places ahead. */
  int peek(int ahead) {
    while (at + ahead >= filled && !exhausted) {
      fill();
    }
    return at + ahead < filled ? buffer[at + ahead] : END;
  }

  /** How far ahead the digits from one place on end, or else the limit. */
  int afterDigits(int from, int limit) {
    int ahead = from;
    while (ahead < limit && peek(ahead) >= '0' && peek(ahead) <= '9') {
      ahead++;
    }
    return ahead;
  }

  int read() {
    int c = peek();
    if (c == '\n') {
      line++;
      column = 0;
    }
    if (c != END) {
      at++;
      column++;
    }
    return c;
  }

  boolean startsWith(String word) {
    for (int i = 0; i < word.length(); i++) {
      if (peek(i) != word.charAt(i)) {
        return false;
      }
    }
    return true;
  }

  /** Reads the word if it comes next. */
  public boolean skip(String word) {
    if (!startsWith(word)) {
      return false;
    }
    at += word.length();
    column += word.length();
    return true;
  }

  /** The start of what is left of the line, which is not read. */
  String peekLine(int most) {
    int length = 0;
    while (length < most && peek(length) != '\n' && peek(length) != END) {
      length++;
    }
    return new String(buffer, at, length);
  }

  /** The start of all that is left, which is not read. */
  String peekAhead(int most) {
    peek(most);
    return new String(buffer, at, Math.min(most, filled - at));
  }

  /** Reads up to the end of the line, which must come within so many characters. */
  String readLine(int limit) {
    return readUpTo('\n', limit);
  }

  void skipToLineEnd() {
    while (peek() != '\n' && peek() != END) {
      read();
    }
  }

  /** Goes past the end of the current line. */
  public void skipLine() {
    while (at < filled && buffer[at] != '\n') {
      at++;
    }
    int c = read();
    while (c != '\n' && c != END) {
      c = read();
    }
  }

  /** Reads up to the end of the line if that is a {@link PlainMatrix}, and otherwise reads nothing. */
  long @Nullable [][] readPlainMatrix() {
    while (at >= whole) {
      if (exhausted || filled - at > buffer.length - 2) {
        return null;
      }
      fill();
    }
    PlainMatrix plain = new PlainMatrix(buffer, at);
    long[][] t = plain.read();
    if (t != null) {
      column += plain.end() - at;
      at = plain.end();
    }
    return t;
  }

  /** All that is left, which must be at most so long. */
  public String rest(int limit) {
    return readUpTo(END, limit);
  }

  private String readUpTo(int stop, int limit) {
    StringBuilder rest = new StringBuilder();
    while (!isAtEnd() && peek() != stop) {
      if (rest.append((char) read()).length() > limit) {
        throw new InputException(line, "the text is over the limit of " + limit + " characters").explained();
      }
    }
    return rest.toString();
  }

  private void fill() {
    System.arraycopy(buffer, at, buffer, 0, filled - at);
    filled -= at;
    at = 0;
    try {
      int end = decoder == null ? -1 : decoder.read(buffer, filled);
      exhausted = end < 0;
      start.append(buffer, filled, start.length() < KEPT ? Math.max(0, end - filled) : 0);
      filled = Math.max(filled, end);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    whole = filled;
    while (whole > 0 && buffer[whole - 1] != '\n') {
      whole--;
    }
  }
}
