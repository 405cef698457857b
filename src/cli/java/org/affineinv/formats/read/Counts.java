package org.affineinv.formats.read;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The counts that stand round the data, such as "n = 5" or "(4 rows)". The data is held to them. */
final class Counts {
  private record Count(long line, long value) {}

  /** Compiled when first needed, since most input has no words. */
  private static final class Forms {
    /** Group 1 or 2 is n, and group 3 the number of edges. SNAP writes "Nodes: 4 Edges: 6", and Pajek "*Vertices 4". */
    static final Pattern COUNT = Pattern.compile("(?i)[\\s#%/*,;(]*+(?:(?:n|vertices|nodes|\\|V\\|) *+[:=]? *+(\\d{1,9})"
        + "|(\\d{1,9}) (?:vertices|nodes)|(\\d{1,9}) (?:edges|arcs)|(?:edges|m) *+[:=] *+\\d{1,9})[\\s.,;)]*+");
    static final Pattern TIBBLE = Pattern.compile("[# ]*+A tibble: (\\d{1,9}) [x\u00d7] ?(\\d{0,9})\\s*+");
  }

  private final Notes notes;
  private @Nullable Count size;
  private @Nullable Count rows;
  private @Nullable Count columns;
  private @Nullable Count edges;
  /** In a batch, the n of a comment line above. It may speak of other lines, so it earns no more than a note. */
  private @Nullable Count above;

  Counts(Notes notes) {
    this.notes = notes;
  }

  /** Takes a title or a comment, if it is nothing but counts. */
  void read(String words, long line) {
    Matcher count = Forms.COUNT.matcher(words);
    String n = null;
    String listed = null;
    int end = 0;
    for (; end < words.length() && count.region(end, words.length()).lookingAt(); end = count.end()) {
      n = count.group(1) != null ? count.group(1) : count.group(2) != null ? count.group(2) : n;
      listed = count.group(3) != null ? count.group(3) : listed;
    }
    if (end == words.length() && n != null) {
      size(line, n);
    }
    if (end == words.length() && listed != null) {
      edges = new Count(line, Long.parseLong(listed));
    }
    Matcher tibble = words.contains("tibble") ? Forms.TIBBLE.matcher(words) : null;
    if (tibble != null && tibble.matches()) {
      rows(line, tibble.group(1));
      columns(line, Long.parseLong("0" + tibble.group(2)));
    }
  }

  /** Takes over from the blank or comment line that stands straight above in a batch. */
  void follow(Counts blank) {
    above = blank.size != null ? blank.size : blank.above;
  }

  void size(long line, String digits) {
    long n = Long.parseLong(digits);
    size = size == null || n > size.value ? new Count(line, n) : size;
  }

  void rows(long line, String digits) {
    rows = new Count(line, Long.parseLong(digits));
  }

  void columns(long line, long count) {
    columns = new Count(line, count);
  }

  /** An n that an option or a key states must be the data's. */
  static void agree(int stated, int found) {
    if (stated != 0 && stated != found) {
      throw new InputException("n is given as " + stated + ", but the input has n = " + found);
    }
  }

  /** A copy that stops short of the end must not pass for the whole. */
  void checkRows(long found) {
    if (rows != null && rows.value != found) {
      throw new InputException(rows.line, "this announces " + Notes.count(rows.value, "entry") + ", but the text has " + found);
    }
  }

  /** For a list with no header. A data frame does not count its index as a column. */
  void checkColumns(int found) {
    if (columns != null && columns.value > 1 && columns.value + 1 == found) {
      throw new InputException(columns.line, "this announces " + columns.value + " columns, so the first number of a row may be"
          + " an index; paste the header too");
    }
  }

  /** For a matrix with no labels. */
  void checkMatrix(int n) {
    if (columns != null && columns.value > n) {
      throw new InputException(columns.line, "this announces " + columns.value + " columns, but the matrix has " + n);
    }
  }

  /** For data that does not tell n itself. */
  void checkSize(int n) {
    if (size != null && size.value != n) {
      noteSize(size, n);
    }
    if (above != null && above.value > n) {
      noteSize(above, n);
    }
  }

  private void noteSize(Count count, int n) {
    notes.add(count.line, "kept n = " + n + ", though the text speaks of " + count.value);
  }

  /** Edges alone do not show a vertex that has none, or rows that are lost. */
  void checkEdges(int n, boolean given, int found) {
    if (size != null && !given && size.value > n) {
      throw new InputException(size.line, "this speaks of " + size.value + " vertices, but the edges have " + n
          + "; say which is meant with -n").explained();
    }
    checkSize(n);
    // A count of all pairs includes the edges of weight 0, which need no rows.
    if (edges != null && edges.value > found && edges.value != n * (n - 1L) / 2) {
      notes.add(edges.line, "found fewer edges than the " + edges.value + " that the text speaks of");
    }
  }
}
