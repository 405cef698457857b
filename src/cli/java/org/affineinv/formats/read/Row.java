package org.affineinv.formats.read;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** One row of numbers, and how it was written. The same one is filled again and again. */
final class Row {
  /** The label of R's row of column numbers, [,1] [,2]. */
  static final String R_HEADER = "[,]";

  /** What the writing tells of a row's meaning. */
  enum Trait {
    BRACKETED,
    /** Commas or the like, and not spaces, stand between the numbers. */
    DELIMITED,
    /** An arrow or a dictionary says which number is the source. */
    DIRECTED,
    /** It is a key of a dictionary, and so a vertex whether or not it has edges. */
    VERTEX,
    /** The source is a key of a dictionary, and the target stands in its value. */
    LISTED,
    /** A rule stands between this row and the one before. */
    RULED,
    /** The first number is in quotes or before a colon or a full stop, unlike the second. */
    INDEXED,
    /** A bar or a tab follows the first number, and only space the second. */
    SET_OFF,
    /** More than one space follows the first number, as in a printed table. */
    PADDED,
    /** An empty cell follows the last number. */
    SHORT
  }

  private long[] cells = new long[8];
  private int size;
  private long line;
  private long column;
  private String label = "";
  private int traits;

  /** The keys of the last cells, where JSON or a dictionary gave them. */
  private final List<String> keys = new ArrayList<>();

  void add(long value, long atLine, long atColumn) {
    if (size == 0) {
      line = atLine;
      column = atColumn;
    }
    if (size == cells.length) {
      cells = Arrays.copyOf(cells, 2 * size);
    }
    cells[size++] = value;
  }

  /** Takes all but the keys from a row that is about to be filled again. */
  void copyFrom(Row other) {
    cells = other.cells.clone();
    size = other.size;
    line = other.line;
    column = other.column;
    label = other.label;
    traits = other.traits;
  }

  void clear() {
    size = 0;
    label = "";
    traits = 0;
    keys.clear();
  }

  int size() {
    return size;
  }

  long get(int index) {
    return cells[index];
  }

  long[] copy() {
    return Arrays.copyOf(cells, size);
  }

  long line() {
    return line;
  }

  /** Where the first number starts. */
  long column() {
    return column;
  }

  List<String> keys() {
    return keys;
  }

  /** The name before the numbers, or "". */
  String label() {
    return label;
  }

  void label(String name) {
    label = name;
  }

  InputException error(String cause) {
    return new InputException(line, cause);
  }

  /** For a label where none may stand. */
  InputException notANumber() {
    return error(InputException.quote(label) + " is not a number");
  }

  boolean is(Trait trait) {
    return (traits & 1 << trait.ordinal()) != 0;
  }

  void mark(Trait trait, boolean holds) {
    traits |= holds ? 1 << trait.ordinal() : 0;
  }
}
