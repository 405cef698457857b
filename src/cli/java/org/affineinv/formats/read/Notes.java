package org.affineinv.formats.read;

import java.util.function.Supplier;

/** What the reader skipped or chose in one input, and what it then read. */
final class Notes {
  private static final int SHOWN = 3;

  private final boolean strict;
  private String shown = "";
  private long count;
  private boolean doubtful;
  private long firstLine;
  private long lastLine;
  private String note = "";

  Notes(boolean strict) {
    this.strict = strict;
  }

  void add(long line, String remark) {
    doubtful = true;
    tell(line, remark);
  }

  /** A remark that casts no doubt on the reading, so that --strict lets it pass. */
  void tell(long line, String remark) {
    if (++count == 1) {
      firstLine = line;
      shown = remark;
    } else if (count <= SHOWN) {
      shown += "; " + (line == lastLine ? "" : "line " + line + ": ") + remark;
    }
    lastLine = line;
  }

  /** Once the data is read, and before anything is built from it. */
  void close(Supplier<String> read) {
    if (count > 0) {
      String remarks = shown + (count > SHOWN ? "; and " + (count - SHOWN) + " more" : "");
      if (strict && doubtful) {
        throw new InputException(firstLine, remarks + ", which --strict does not allow").explained();
      }
      note = "line " + firstLine + ": " + remarks + "; read " + read.get();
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
