package org.affineinv.formats.read;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.affineinv.formats.read.Row.Trait;

/** Rows of edges or pairs, kept in the order source, target, weight. */
final class ListRows {
  private final Reading reading;
  private final Header header;
  private final long[][] columns;
  private int[] roles = {};
  private int size;

  /** Kept for edges alone, whose errors can name two lines. */
  private long[] lines = {};

  /** The first row as it was written, since it may turn out to be a header or a size. */
  private long[] first = {};
  private long firstLine;
  private long firstColumn;
  private boolean bare;
  private boolean arrows;
  private boolean tabular;
  private boolean setOff;
  private boolean counting = true;

  /** The labels of the first rows, which in a table that lies on its side are the names of the columns. */
  private final List<String> labels = new ArrayList<>();

  /** How many rules stand between the rows, the line of the row under the last one, and whether that is the last row. */
  private int rules;
  private long ruledLine;
  private boolean lastRuled;

  /** The vertices that are named apart from any edge, with their lines. Only the least and the greatest are kept. */
  private final TreeMap<Long, Long> vertices = new TreeMap<>();

  ListRows(Head head) {
    reading = head.reading();
    header = new Header(head);
    columns = new long[reading.shape() == Shape.PAIRS ? 2 : 3][0];
  }

  /** Reads the rows under the head. Returns n as it is given or as the text declares it, or else 0. */
  int read(Head head, int given) {
    Caption withWords = header.withWords();
    int n = given;
    // What a failed command leaves in a pipe must not pass for the empty set, nor a batch's header for an input.
    if (head.body() == Head.Body.NOTHING && (reading.oneLine() || !header.isLast())) {
      throw new InputException(head.text().line(), header.isUsed() && reading.oneLine() ? "this is a header, and a batch has none"
          : "there are no numbers; write [] for an empty list");
    } else if (head.body() == Head.Body.NOTHING) {
      reading.note(head.text().line(), "no rows follow the header");
    } else if (withWords != null && !reading.oneLine() && head.body() == Head.Body.ROWS) {
      TextTable.read(head.text(), withWords, reading, this::add);
    } else if (withWords != null) {
      throw withWords.error("is a header with a column of words, which needs lines of its own");
    } else {
      n = Parser.read(head, given, this::add);
    }
    finish();
    return n;
  }

  Input.Pairs pairs(int n) {
    if (n == 0) {
      throw new InputException("pairs need their period: give it with -n").explained();
    }
    reading.counts().checkSize(n);
    if (size > 2 && Arrays.equals(bareFirst(), new long[] {n, size - 1})) {
      reading.note(firstLine, "took this row as a pair, though it may give n and the number of pairs");
    }
    reading.close(() -> Notes.count(size, "pair") + describe());
    return new Input.Pairs(n, Arrays.copyOf(columns[0], size), Arrays.copyOf(columns[1], size));
  }

  int size() {
    return size;
  }

  /** Whether the rows have a third number. */
  boolean hasWeights() {
    return ColumnNames.count(roles, ColumnNames.WEIGHT) > 0;
  }

  /** Whether the edges are written out one by one, as 3 -> 1. */
  boolean hasArrows() {
    return arrows;
  }

  long get(int index, int role) {
    return columns[role][index];
  }

  /** The line of the first row, or of any edge. */
  long line(int index) {
    return index == 0 ? firstLine : lines[index];
  }

  Map<Long, Long> vertices() {
    return vertices;
  }

  /** The first row if it has no brackets, arrows or header to say that it is one of the list; else nothing. */
  long[] bareFirst() {
    return bare && !header.isUsed() ? first : new long[0];
  }

  /** The columns as they were written. */
  String describe() {
    List<String> names = columns.length == 3 ? List.of("index", "source", "target", "weight") : List.of("index", "x", "y");
    return size == 0 ? "" : Arrays.stream(roles).mapToObj(role -> names.get(role + 1))
        .collect(Collectors.joining(", ", ", with the columns ", ""));
  }

  void add(Row row) {
    if (row.is(Trait.VERTEX)) {
      vertices.put(row.get(0), row.line());
      if (vertices.size() > 2) {
        vertices.remove(vertices.higherKey(vertices.firstKey()));
      }
    } else if (size == 0 && row.label().equals(Row.R_HEADER)) {
      header.takeNumbers(row.copy(), row.line(), row.column());
    } else {
      if (size == 1 && Caption.counts(bareFirst())) {
        reconsiderFirst(row);
      }
      store(row);
    }
  }

  /** The second row shows whether a first row such as 0 1 2 numbers the columns. */
  private void reconsiderFirst(Row second) {
    if (second.size() == first.length + 1 && second.column() < firstColumn) {
      header.takeNumbers(first, firstLine, firstColumn);
      size = 0;
      labels.clear();
    } else if (second.is(Trait.RULED)) {
      throw new InputException(firstLine, "this row above the rule may be data or the numbers of the columns; name them");
    }
  }

  private void store(Row row) {
    if (size == 0) {
      first = row.copy();
      firstLine = row.line();
      firstColumn = row.column();
      bare = !row.is(Trait.BRACKETED) && !row.is(Trait.DIRECTED) && row.keys().isEmpty();
      arrows = row.is(Trait.DIRECTED) && !row.is(Trait.BRACKETED) && !row.is(Trait.LISTED);
      tabular = row.is(Trait.DELIMITED) || row.is(Trait.PADDED);
      setOff = row.is(Trait.SET_OFF);
    } else if (labels.get(0).isEmpty() != row.label().isEmpty() || row.label().equals(Row.R_HEADER)) {
      throw new InputException(row.label().isEmpty() ? firstLine : row.line(),
          InputException.quote(row.label().isEmpty() ? labels.get(0) : row.label())
              + " is not a number, and not every row has a label");
    } else if (row.size() != roles.length) {
      throw row.error("this row has " + Notes.count(row.size(), "number") + ", but the first has "
          + roles.length + (size == 1 && bare && row.size() > roles.length ? "; if that gives the size, delete it" : ""));
    }
    if (size == 0 || !row.keys().isEmpty() || row.is(Trait.INDEXED) && !header.isUsed()
        || row.is(Trait.DIRECTED) && header.isUsed()) {
      roles = header.roles(row);
    }
    if (size == columns[0].length) {
      int room = (int) Math.min(Integer.MAX_VALUE - 8, 16 + size * 3L / 2);
      Arrays.setAll(columns, role -> Arrays.copyOf(columns[role], room));
      lines = columns.length == 3 ? Arrays.copyOf(lines, room) : lines;
    }
    for (int i = 0; i < roles.length; i++) {
      if (roles[i] != ColumnNames.INDEX) {
        columns[roles[i]][size] = row.get(i);
      }
    }
    if (columns.length == 3) {
      lines[size] = row.line();
    }
    // R's data tables put a rule in place of the rows that they leave out.
    if (row.is(Trait.RULED) && rules == 0 && size > (row.is(Trait.INDEXED) ? 0 : 1) && counting
        && roles[0] == ColumnNames.INDEX && row.get(0) > first[0] + size) {
      throw row.error("the index jumps at the rule above this row, so rows are missing; print it in full");
    }
    counting &= (first[0] == 0 || first[0] == 1) && row.get(0) == first[0] + size;
    if (size > 0 && row.is(Trait.RULED)) {
      rules++;
      ruledLine = row.line();
    }
    lastRuled = row.is(Trait.RULED);
    if (size < 3) {
      labels.add(row.label());
    }
    size++;
  }

  private void finish() {
    header.finish(roles, counting);
    if (size > 0 && size <= 3 && !labels.get(0).isEmpty() && ColumnNames.nameEnds(labels)) {
      throw new InputException(firstLine, "the rows are named like columns; transpose the table");
    }
    if (size > 2 && rules == 1) {
      if (lastRuled) {
        throw new InputException(ruledLine, "this row under the rule may hold totals; delete it, or else the rule");
      }
      reading.note(ruledLine, "read on past the rule above, though it may stand for missing rows or start another input");
    }
    if (tabular && Caption.counts(bareFirst()) && first[0] == 0) {
      reading.note(firstLine, "took this row as data, though it may be the numbers that pandas gives to columns");
    }
    if (setOff && counting && bareFirst().length > 0) {
      reading.note(firstLine, "took the first column as data, though it is written like a row index");
    }
    reading.counts().checkRows(size);
  }
}
