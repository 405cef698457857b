package org.affineinv.formats.read;

/** What the reader skipped or chose in one input, and what it then read. */
final class Notes {
  private static final int SHOWN = 3;

  private String shown = "";
  private long count;
  private long lastLine;
  private String read = "nothing from it";

  void add(long line, String remark) {
    if (++count <= SHOWN) {
      shown += (count == 1 ? "" : "; ") + (line == lastLine ? "" : "line " + line + ": ") + remark;
      lastLine = line;
    }
  }

  boolean isEmpty() {
    return count == 0;
  }

  String remarks() {
    return shown + (count > SHOWN ? "; and " + (count - SHOWN) + " more" : "");
  }

  String read() {
    return read;
  }

  void read(String what) {
    read = what;
  }

  /** Such as "1 entry" or "4 entries". */
  static String count(long count, String noun) {
    return count + " " + (count == 1 ? noun : noun.equals("vertex") ? "vertices" : noun.equals("entry") ? "entries" : noun + "s");
  }
}
