package org.affineinv.formats.read;

import java.util.BitSet;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.affineinv.WeightedDigraph;

/** NIST's Matrix Market exchange format: a banner, a line of sizes, and then entries, with their places or by columns. */
final class MatrixMarket {
  private static final String BANNER = "\\s*%*\\s*matrixmarket\\s+matrix\\s+(coordinate|array)"
      + "\\s+((?:unsigned-)?integer|real|double|pattern)\\s+(general|symmetric|skew-symmetric)\\s*";

  private final Head head;
  private final long line;
  private final boolean coordinates;
  private final boolean pattern;

  /** What an entry is multiplied by across the diagonal, or 0 if all are given. */
  private final int mirror;
  private final BitSet seen = new BitSet();
  private long[][] t = {};
  private int n;
  private long expected;
  private long count;

  /** The place of the next entry of an array. */
  private int down;
  private int across;

  static boolean startsWith(String line) {
    return line.replace("%", "").replace('\u00a0', ' ').replace('\t', ' ').strip()
        .regionMatches(true, 0, "MatrixMarket matrix ", 0, 20);
  }

  /** Reads the banner. */
  MatrixMarket(Head head) {
    this.head = head;
    line = head.text().line();
    String words = Comments.before(head.text().readLine(Lexer.LONGEST).replace('\u00a0', ' '), false);
    Matcher banner = Pattern.compile(BANNER).matcher(words.toLowerCase(Locale.ROOT));
    if (!banner.matches() || banner.group(1).equals("array") && banner.group(2).equals("pattern")) {
      throw new InputException(line, "of Matrix Market, only a matrix of integers, reals or a pattern can be read");
    }
    coordinates = banner.group(1).equals("coordinate");
    pattern = banner.group(2).equals("pattern");
    mirror = banner.group(3).equals("general") ? 0 : banner.group(3).equals("symmetric") ? 1 : -1;
    down = mirror < 0 ? 1 : 0;
  }

  /** Whether the entries are edges as they stand, so that a 0 among them is an edge and a missing one is none. */
  boolean listsEdges() {
    return coordinates && mirror == 0;
  }

  void checkOptions(boolean asListed, boolean zeroBased) {
    if (zeroBased || asListed && !listsEdges()) {
      throw new InputException((zeroBased ? "--zero-based" : "--complete") + " does not apply to this Matrix Market file"
          + (zeroBased ? "" : ", nor does --partial")).explained();
    }
  }

  /**
   * Hands on the entries as edges, and returns n. A sparse matrix may store a 0 that stands for no edge, which is noted
   * where it makes a difference: with asListed, or unless it is the edge upward that a pair with none gets anyway.
   */
  int readEdges(boolean asListed, Consumer<Row> sink) {
    BitSet zeros = new BitSet();
    return read(entry -> {
      int cell = (int) (entry.get(0) - 1) * n + (int) entry.get(1) - 1;
      int opposite = cell % n * n + cell / n;
      boolean zero = entry.get(2) == 0;
      if (zero && (asListed || entry.get(0) >= entry.get(1) || seen.get(opposite)) || zeros.get(opposite)) {
        head.reading().note(entry.line(), "took the stored 0 at " + (zero ? entry.get(0) + " " + entry.get(1)
            : entry.get(1) + " " + entry.get(0))
            + " as an edge of weight 0, where check matrix would take it as none");
      }
      seen.set(cell);
      zeros.set(cell, zero);
      sink.accept(entry);
    });
  }

  /** Hands on the entries as rows 'from to weight', and returns n. */
  private int read(Consumer<Row> sink) {
    Row entry = new Row();
    new Parser(head, Shape.EDGES, row -> {
      int width = n == 0 ? (coordinates ? 3 : 2) : !coordinates ? 1 : pattern ? 2 : 3;
      if (row.size() != width || !row.label().isEmpty()) {
        throw row.error("Matrix Market has " + Notes.count(width, "number") + " on this line");
      }
      if (n == 0) {
        readSizes(row);
      } else {
        sink.accept(entry(row, entry));
      }
    }).read();
    if (n == 0 || count < expected) {
      throw new InputException(line, "this Matrix Market file ends after " + count + " of its " + expected + " entries");
    }
    return n;
  }

  private void readSizes(Row row) {
    if (row.get(0) != row.get(1) || row.get(0) < 1 || row.get(0) > WeightedDigraph.MAX_N) {
      throw row.error("the matrix is " + row.get(0) + " by " + row.get(1)
          + ", but must be square and within the limit of " + WeightedDigraph.MAX_N + " rows").explained();
    }
    n = head.reading().limit().check((int) row.get(0));
    expected = coordinates ? row.get(2) : mirror == 0 ? n * n : n * (n + mirror) / 2;
  }

  private Row entry(Row row, Row entry) {
    if (++count > expected) {
      throw row.error("the line of sizes promises only " + Notes.count(expected, "entry"));
    }
    long a = coordinates ? row.get(0) : down + 1;
    long b = coordinates ? row.get(1) : across + 1;
    if (Math.min(a, b) < 1 || Math.max(a, b) > n) {
      throw row.error("the place (" + a + ", " + b + ") is outside the matrix, whose rows are 1.." + n);
    }
    if (++down == n) {
      across++;
      down = mirror == 0 ? 0 : mirror > 0 ? across : across + 1;
    }
    entry.clear();
    for (long value : new long[] {a, b, pattern ? 1 : row.get(row.size() - 1)}) {
      entry.add(value, row.line(), row.column());
    }
    entry.mark(Row.Trait.DIRECTED, true);
    return entry;
  }

  WeightedDigraph matrix() {
    read(entry -> {
      put((int) entry.get(0) - 1, (int) entry.get(1) - 1, entry.get(2), entry.line());
      if (mirror != 0 && entry.get(0) != entry.get(1)) {
        put((int) entry.get(1) - 1, (int) entry.get(0) - 1, mirror * entry.get(2), entry.line());
      }
    });
    return MatrixRows.graph(t.length == 0 ? new long[n][n] : t, row -> line);
  }

  private void put(int a, int b, long value, long at) {
    if (seen.get(a * n + b)) {
      throw new InputException(at, "the entry (" + (a + 1) + ", " + (b + 1) + ") is given twice");
    }
    seen.set(a * n + b);
    t = t.length == 0 ? new long[n][n] : t;
    t[a][b] = value;
  }
}
