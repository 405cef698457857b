package org.affineinv.formats;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/** Decoded characters, with their place. Every kind of line end reads as one '\n'. */
public final class Text {
  static final int END = -1;

  private final Reader reader;
  private final Runnable beforeWaiting;
  private final char[] buffer = new char[1 << 14];
  private int at;
  private int filled;
  private boolean exhausted;
  private boolean afterReturn;
  private long line = 1;
  private long column = 1;

  private Text(Reader reader, Runnable beforeWaiting) {
    this.reader = reader;
    this.beforeWaiting = beforeWaiting;
  }

  public static Text of(String text) {
    return new Text(new StringReader(text), () -> { });
  }

  /** UTF-8 or UTF-16. A byte that is neither reads as a letter, so it can be in a title but never in a number. */
  public static Text of(InputStream bytes, Runnable beforeWaiting) throws IOException {
    InputStream in = new BufferedInputStream(bytes, 1 << 16);
    in.mark(2);
    int first = in.read();
    int second = in.read();
    in.reset();
    Charset charset = StandardCharsets.UTF_8;
    if (first == 0xFF && second == 0xFE || first > 0 && second == 0) {
      charset = StandardCharsets.UTF_16LE;
    } else if (first == 0xFE && second == 0xFF || first == 0) {
      charset = StandardCharsets.UTF_16BE;
    }
    return new Text(new InputStreamReader(in, charset), beforeWaiting);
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

  /** A character up to a few places ahead. */
  int peek(int ahead) {
    while (at + ahead >= filled && !exhausted) {
      fill();
    }
    return at + ahead < filled ? buffer[at + ahead] : END;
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
  boolean skip(String word) {
    if (!startsWith(word)) {
      return false;
    }
    at += word.length();
    column += word.length();
    return true;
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

  /** Looks at the rest of the line as a {@link PlainMatrix}, without reading it. */
  long @Nullable [][] peekPlainMatrix() {
    return PlainMatrix.read(buffer, at, filled);
  }

  /** All that is left, which must be at most so long. */
  String rest(int limit) {
    StringBuilder rest = new StringBuilder();
    while (!isAtEnd()) {
      if (rest.append((char) read()).length() > limit) {
        throw new InputException(line, "the text is over the limit of " + limit + " characters");
      }
    }
    return rest.toString();
  }

  private void fill() {
    System.arraycopy(buffer, at, buffer, 0, filled - at);
    filled -= at;
    at = 0;
    try {
      if (!reader.ready()) {
        beforeWaiting.run();
      }
      int count = reader.read(buffer, filled, buffer.length - filled);
      exhausted = count < 0;
      int end = filled + count;
      for (int i = filled; i < end; i++) {
        char c = buffer[i];
        if (c != '\n' || !afterReturn) {
          buffer[filled++] = c == '\r' || c == '\u0085' || c == '\u2028' || c == '\u2029' ? '\n' : c;
        }
        afterReturn = c == '\r';
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
