package org.affineinv.formats.read;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Rows of edges or pairs, put in the order source, target, weight by what their header or keys say. */
final class Columns {
  private static final List<Set<String>> NAMES = List.of(
      Set.of("source", "src", "from", "tail", "start", "u", "a", "i", "x", "node1", "first"),
      Set.of("target", "dst", "dest", "to", "head", "end", "v", "b", "j", "y", "node2", "second"),
      Set.of("weight", "wt", "w", "t", "label", "value", "count"));
  private static final int INDEX = -1;

  private final int most;
  private final Preamble.@Nullable Header header;
  private final long[][] columns;
  private int[] roles = {};
  private int size;

  /** Kept for edges alone, whose errors can name two lines. */
  private long[] lines = {};

  /** Takes rows of two numbers, or of up to three if most is 3. */
  Columns(int most, Preamble.@Nullable Header header) {
    this.most = most;
    this.header = header;
    columns = new long[most][0];
  }

  private static int role(String name) {
    String word = name.toLowerCase(Locale.ROOT).split("[\\s_(]", 2)[0];
    for (int role = 0; role < NAMES.size(); role++) {
      if (NAMES.get(role).contains(word)) {
        return role;
      }
    }
    return INDEX;
  }

  static boolean isName(String name) {
    return role(name) != INDEX;
  }

  /** Whether a header says that a list follows, though it may be empty. */
  boolean hasHeader() {
    return header != null && header.cells().size() > 1 && header.cells().stream().allMatch(Columns::isName);
  }

  int size() {
    return size;
  }

  /** Whether the rows have a third number. */
  boolean hasWeights() {
    return Arrays.stream(roles).anyMatch(role -> role == 2);
  }

  long get(int index, int role) {
    return columns[role][index];
  }

  long[] column(int role) {
    return Arrays.copyOf(columns[role], size);
  }

  /** The line of an edge. */
  long line(int index) {
    return lines[index];
  }

  void add(Row row) {
    if (size > 0 && row.size() != roles.length) {
      throw new InputException(row.line(), "this row has " + row.size() + " numbers, but the first has " + roles.length);
    }
    if (size == 0 || !row.keys().isEmpty()) {
      roles = roles(row);
    }
    if (size == columns[0].length) {
      int room = (int) Math.min(Integer.MAX_VALUE - 8, 8 + size * 3L / 2);
      Arrays.setAll(columns, role -> Arrays.copyOf(columns[role], room));
      lines = most == 3 ? Arrays.copyOf(lines, room) : lines;
    }
    for (int i = 0; i < roles.length; i++) {
      if (roles[i] != INDEX) {
        columns[roles[i]][size] = row.get(i);
      } else if (row.get(i) != size && row.get(i) != size + 1) {
        throw new InputException(row.line(), "the first column has no name in the header, and is no row count either");
      }
    }
    if (most == 3) {
      lines[size] = row.line();
    }
    size++;
  }

  private int[] roles(Row row) {
    List<Integer> found = new ArrayList<>();
    if (header != null && row.keys().isEmpty() && isHeaderOf(header, row)) {
      // A data frame's index has no name.
      if (header.cells().size() + 1 == row.size()) {
        found.add(INDEX);
      }
      for (String name : header.cells()) {
        if (!isName(name) && !(found.isEmpty() && name.matches("(?i)id|index"))) {
          throw new InputException(header.line(), "what column '" + name + "' holds is unclear; name the columns "
              + (most == 3 ? "source, target and weight" : "x and y") + ", or start the line with #");
        }
        found.add(role(name));
      }
    } else {
      for (int i = 0; i < row.size() - row.keys().size(); i++) {
        found.add(i);
      }
      row.keys().forEach(key -> found.add(role(key)));
    }
    List<Integer> named = found.stream().filter(role -> role != INDEX).sorted().toList();
    if (found.size() != row.size() || !named.equals(List.of(0, 1)) && !(most == 3 && named.equals(List.of(0, 1, 2)))) {
      throw new InputException(row.line(), "a row must be " + (most == 3 ? "'from to weight' or 'from to'" : "'x y'")
          + ", but this has " + row.size() + " numbers" + (header == null ? "" : " under " + header.cells()));
    }
    return found.stream().mapToInt(Integer::intValue).toArray();
  }

  private boolean isHeaderOf(Preamble.Header names, Row row) {
    long known = names.cells().stream().filter(Columns::isName).count();
    return hasHeader() || names.cells().size() == row.size() && (names.delimited() || known > 1)
        || names.delimited() && known > 0;
  }
}
