package org.affineinv.formats.read;

import java.util.function.Supplier;

/** What the reader skipped or chose in one input, and what it then read. */
final class Notes {
  private static final int SHOWN = 3;

  private final boolean strict;
  private String shown = "";
  private long count;
  private long lastLine;
  private String note = "";

  Notes(boolean strict) {
    this.strict = strict;
  }

  void add(long line, String remark) {
    if (++count <= SHOWN) {
      shown += (count == 1 ? "" : "; ") + (line == lastLine ? "" : "line " + line + ": ") + remark;
      lastLine = line;
    }
  }

  /** Once the data is read, and before anything is built from it. */
  void close(Supplier<String> read) {
    if (count > 0) {
      String remarks = shown + (count > SHOWN ? "; and " + (count - SHOWN) + " more" : "");
      if (strict) {
        throw new InputException(remarks + ", which --strict does not allow");
      }
      note = remarks + "; read " + read.get();
    }
  }

  String note() {
    return note;
  }

  /** Such as "1 entry" or "4 entries". */
  static String count(long count, String noun) {
    return count + " " + (count == 1 ? noun : noun.equals("vertex") ? "vertices" : noun.equals("entry") ? "entries" : noun + "s");
  }
}
