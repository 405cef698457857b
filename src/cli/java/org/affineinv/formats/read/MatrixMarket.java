package org.affineinv.formats.read;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.affineinv.WeightedDigraph;

/** A file in the Matrix Market format, as coordinates or as an array. */
final class MatrixMarket {
  private static final String BANNER = "%matrixmarket";

  private final Rows rows;
  private final boolean array;
  private final boolean pattern;
  private final String symmetry;
  private final int n;

  MatrixMarket(Margins margins) {
    Margins.Remark banner = margins.comments.get(0);
    Matcher kind = Pattern.compile(BANNER + "\\s+matrix\\s+(?:(array)|coordinate)\\s+(?:integer|real|(pattern))\\s+"
        + "(general|symmetric|skew-symmetric)\\s*").matcher(banner.text().toLowerCase(Locale.ROOT));
    if (!kind.matches() || kind.group(1) != null && kind.group(2) != null) {
      throw margins.text.refusal(banner.at(), "of Matrix Market, only a matrix of integers, reals or a pattern can be read");
    }
    array = kind.group(1) != null;
    pattern = kind.group(2) != null;
    symmetry = kind.group(3);
    rows = Table.plain(margins);
    if (rows.size() == 0) {
      throw margins.text.refusal(banner.at(), "this Matrix Market file has no line of sizes");
    }
    long[] size = line(0, array ? 2 : 3);
    if (size[0] != size[1] || size[0] < 1 || size[0] > WeightedDigraph.MAX_N) {
      throw rows.error(0, "the matrix is " + size[0] + " by " + size[1] + ", but must be square and within the limit of "
          + WeightedDigraph.MAX_N).explained();
    }
    n = (int) size[0];
    long count = !array ? size[2] : symmetry.equals("general") ? (long) n * n : n * (n + (isSkew() ? -1L : 1L)) / 2;
    if (count != rows.size() - 1) {
      throw rows.error(0, "this promises " + count + " entries, but the file has " + (rows.size() - 1)).explained();
    }
  }

  static boolean starts(Margins margins) {
    List<Margins.Remark> comments = margins.comments;
    return !comments.isEmpty() && comments.get(0).text().toLowerCase(Locale.ROOT).startsWith(BANNER);
  }

  int n() {
    return n;
  }

  private boolean isSkew() {
    return symmetry.startsWith("skew");
  }

  private long[] line(int row, int width) {
    if (rows.width(row) != width) {
      throw rows.error(row, "Matrix Market has " + InputException.count(width, "number") + " on this line").explained();
    }
    return rows.numbers(row, 0);
  }

  /** A pattern has 1 at each of its places. */
  long[][] matrix() {
    long[][] t = new long[n][n];
    Set<Long> seen = new HashSet<>();
    int a = isSkew() ? 1 : 0;
    int b = 0;
    for (int row = 1; row < rows.size(); row++) {
      long[] entry = line(row, array ? 1 : pattern ? 2 : 3);
      if (!array) {
        if (Math.min(entry[0], entry[1]) < 1 || Math.max(entry[0], entry[1]) > n || !seen.add(entry[0] * n + entry[1])) {
          throw rows.error(row, "the place (" + entry[0] + ", " + entry[1] + ") is outside the matrix, or given twice")
              .explained();
        }
        a = (int) entry[0] - 1;
        b = (int) entry[1] - 1;
      }
      t[a][b] = pattern ? 1 : entry[entry.length - 1];
      if (!symmetry.equals("general") && a != b) {
        t[b][a] = isSkew() ? -t[a][b] : t[a][b];
      }
      // An array goes by columns, and a symmetric one has only its lower triangle.
      if (array && ++a == n) {
        b++;
        a = symmetry.equals("general") ? 0 : isSkew() ? b + 1 : b;
      }
    }
    return t;
  }

  /** Whether its entries are a list of edges. Any other file is a matrix, even where edges are asked for. */
  boolean listsEdges() {
    return !array && symmetry.equals("general");
  }

  /** A stored 0 may be an edge or no entry at all, which mostly comes to the same. */
  Rows edges(Options options) {
    long[][] t = matrix();
    rows.removeFirst();
    for (int row = 0; !pattern && row < rows.size(); row++) {
      long[] entry = rows.values.get(row);
      if (entry[2] == 0 && (options.asListed() || entry[0] >= entry[1] || t[(int) entry[1] - 1][(int) entry[0] - 1] != 0)) {
        throw rows.text.twoReadings(rows.at(row), "this stored 0", "an edge of weight 0", "write the edges as 1 -> 2: 0",
            "no entry", "use the form matrix");
      }
    }
    return rows;
  }
}
