package org.affineinv.formats.read;

import org.jspecify.annotations.Nullable;

/** What the reader skipped or chose in one input, and what the skipped words said about the data. */
final class Notes {
  private static final int SHOWN = 3;

  /** Words on some line give this number: n, the first label, or how many rows or edges there are. */
  record Claim(long line, long value) {}

  private String shown = "";
  private long count;
  private long lastLine;
  private @Nullable Claim size;
  private @Nullable Claim origin;
  private @Nullable Claim rows;
  private @Nullable Claim edges;

  void add(long line, String remark) {
    if (++count <= SHOWN) {
      shown += (count == 1 ? "" : "; ") + (line == lastLine ? "" : "line " + line + ": ") + remark;
      lastLine = line;
    }
  }

  boolean isEmpty() {
    return count == 0;
  }

  void claimSize(long line, long n) {
    size = size == null || n > size.value ? new Claim(line, n) : size;
  }

  @Nullable Claim size() {
    return size;
  }

  void claimZeroBased(long line) {
    origin = new Claim(line, 0);
  }

  @Nullable Claim origin() {
    return origin;
  }

  void claimEdges(long line, long count) {
    edges = new Claim(line, count);
  }

  @Nullable Claim edges() {
    return edges;
  }

  void claimRows(long line, long count) {
    rows = new Claim(line, count);
  }

  /** A copy that stops short of the end must not pass for the whole. With -1, the data is not in rows. */
  void checkRows(long found) {
    if (rows != null && found >= 0 && rows.value != found) {
      throw new InputException(rows.line,
          "this announces " + count(rows.value, "entry", "entries") + ", but the text has " + found);
    }
  }

  static String count(long count, String one, String many) {
    return count + " " + (count == 1 ? one : many);
  }

  @Override
  public String toString() {
    return shown + (count > SHOWN ? "; and " + (count - SHOWN) + " more" : "");
  }
}
