package org.affineinv.formats.read;

import java.util.function.Consumer;
import org.affineinv.formats.read.Lexer.Kind;
import org.affineinv.formats.read.Row.Trait;

/** Gathers numbers and separators into rows. It refuses what would move a number to another cell, or another list. */
final class RowCutter {
  private final Lexer lexer;
  private final Shape shape;
  private final Notes notes;
  private final Consumer<Row> sink;
  private final Row row = new Row();

  /** What came since the last number, and what stood between the earlier numbers of the row. NUMBER means nothing. */
  private Kind since = Kind.NUMBER;
  private Kind between = Kind.END;
  private boolean gap;
  private char firstMark;
  private boolean ruled;

  /** The empty cells before this row; and how the row before was written. */
  private int indent;
  private int lastIndent;
  private int lastSize;
  private long lastLine;
  private boolean lastDelimited;

  /** The list of the first row, which all rows must share. */
  private long home = -1;

  RowCutter(Lexer lexer, Shape shape, Notes notes, Consumer<Row> sink) {
    this.lexer = lexer;
    this.shape = shape;
    this.notes = notes;
    this.sink = sink;
  }

  /** The row in progress. */
  Row row() {
    return row;
  }

  /** Whether any row has been handed on. */
  boolean hasRows() {
    return home >= 0;
  }

  Kind since() {
    return since;
  }

  Kind between() {
    return between;
  }

  /** Whether the last row is on this line, and has commas or the like. */
  boolean isBesideDelimited(long line) {
    return lastLine == line && lastDelimited;
  }

  /** Checks the separator before the lexer's number. Outside brackets, it also tells how the table is laid out. */
  void checkSeparator(boolean bracketed) {
    if (gap) {
      throw lexer.error("the cell before this one is empty; write 0 if that is meant");
    }
    if (row.size() == 0) {
      firstMark = lexer.mark();
      return;
    }
    if (since != between && !row.is(Trait.DIRECTED) && since != Kind.COLON) {
      // Mixed separators are how a decimal comma or a grouped 1,234 shows itself.
      if (between != Kind.END && (between == Kind.COMMA || since == Kind.COMMA
          || between == Kind.SEMICOLON || since == Kind.SEMICOLON)) {
        throw lexer.error("this row mixes separators, so a comma or a space may be part of a number");
      }
      row.mark(Trait.SET_OFF, row.size() == 2 && since == Kind.NUMBER);
      between = since;
    }
    if (row.size() == 1 && !bracketed) {
      row.mark(Trait.INDEXED, firstMark != ' ' && lexer.mark() == ' ');
      row.mark(Trait.PADDED, since == Kind.NUMBER && lexer.column() - row.column() > 2);
    }
  }

  void add(long value) {
    if (row.size() == shape.widest()) {
      int most = shape.isVector() ? shape.widest() : shape.widest() - 1;
      throw shape.isList() ? lexer.error("too many numbers in one row; put each edge or pair on a line or in brackets")
          : lexer.error("a row is over the limit of " + most + " entries").explained();
    }
    row.add(value, lexer.line(), lexer.column());
    since = Kind.NUMBER;
    gap = false;
  }

  /** A delimiter, an arrow or a colon. A tab beside another kind is only space. */
  void separate(Kind kind) {
    if (kind != Kind.TAB || since == Kind.NUMBER || since == Kind.TAB) {
      gap |= row.size() > 0 && since != Kind.NUMBER && (since != Kind.TAB || kind == Kind.TAB);
      indent += row.size() == 0 && kind != Kind.TAB ? 1 : 0;
      since = kind;
    }
  }

  void emptyCell() {
    gap |= row.size() > 0;
  }

  void rule() {
    ruled = true;
  }

  /** Hands on the row, if it has numbers. The lines outside all brackets are list 0, and their brackets list 1. */
  void end(long list) {
    if (row.size() > 0) {
      if (home >= 0 && list != home) {
        throw row.error("this row is not in the same list as the first");
      }
      if (list == 0 && shape.isList() && indent != lastIndent && row.size() == lastSize && row.line() > lastLine && !ruled) {
        throw row.error("this row starts in another column than the one before, so a cell is empty");
      }
      // The sheet may be indented, or the row may have lost its first entry.
      if (home < 0 && list == 0 && indent > 0 && shape.isVector() && (between == Kind.COMMA || between == Kind.SEMICOLON)) {
        notes.add(row.line(), "skipped an empty cell before the first number");
      }
      lastLine = row.line();
      lastSize = row.size();
      lastIndent = indent;
      lastDelimited = between.isDelimiter();
      home = list;
      row.mark(Trait.BRACKETED, list > 0);
      row.mark(Trait.DELIMITED, lastDelimited);
      row.mark(Trait.RULED, ruled);
      row.mark(Trait.SHORT, gap || since.isDelimiter() && (since != Kind.BAR || lexer.isInEnvironment()));
      ruled = false;
      sink.accept(row);
    } else if (!row.label().isEmpty()) {
      throw lexer.error(InputException.quote(row.label()) + " is not a number");
    }
    row.clear();
    since = Kind.NUMBER;
    between = Kind.END;
    gap = false;
    indent = 0;
  }
}
