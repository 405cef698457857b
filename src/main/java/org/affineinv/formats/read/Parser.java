package org.affineinv.formats.read;

import java.util.function.Consumer;
import org.affineinv.formats.Lexer.Kind;

/**
 * Finds the rows of numbers in any of the notations. A row is the innermost pair of brackets, or else a line. Every
 * number ends up in a row or in an error.
 */
final class Parser {
  private static final int DEEPEST = 8;

  private final Lexer lexer;
  private final Shape shape;
  private final Row row = new Row();
  private Consumer<Row> sink = ignored -> { };
  private long declared = -1;

  /** The open brackets, and for each the number of the list that its rows belong to. */
  private final char[] closers = new char[DEEPEST + 1];
  private final long[] lists = new long[DEEPEST + 1];
  private int depth;
  private long opened;

  /** The list and depth of the first row, which all rows must share. */
  private long home = -1;
  private boolean sawEmptyRow;

  /** What came since the last number, and what stood between the earlier numbers of the row. NUMBER means nothing. */
  private Kind since = Kind.NUMBER;
  private Kind between = Kind.END;
  private boolean gap;
  private boolean arrow;
  private Kind previous = Kind.NEWLINE;

  Parser(Lexer lexer, Shape shape) {
    this.lexer = lexer;
    this.shape = shape;
  }

  /** The n that a JSON object gave, or -1. */
  long declared() {
    return declared;
  }

  void read(Preamble preamble, Consumer<Row> rows) {
    sink = rows;
    preamble.label().forEach(row::label);
    while (lexer.kind() != Kind.END) {
      Kind kind = lexer.kind();
      switch (kind) {
        case NUMBER -> number();
        case WORD -> word();
        case OPEN -> open();
        case CLOSE -> close();
        default -> punctuation(kind);
      }
      previous = kind == Kind.NEWLINE && depth > 0 ? previous : kind;
    }
    if (depth > 0) {
      throw lexer.error("the input ends before the closing " + closers[depth]);
    }
    endRow();
    if (sawEmptyRow && home >= 0) {
      throw lexer.error("one of the rows is empty");
    }
  }

  private void number() {
    if (gap) {
      throw lexer.error("the cell before this one is empty; write 0 if that is meant");
    }
    if (row.size() > 0 && !arrow && since != Kind.COLON) {
      // Mixed separators are how a decimal comma or a grouped 1,234 shows itself.
      if (between != Kind.END && between != since && (between == Kind.COMMA || since == Kind.COMMA
          || between == Kind.SEMICOLON || since == Kind.SEMICOLON)) {
        throw lexer.error("this row mixes separators, so a comma or a space may be part of a number");
      }
      between = since;
    }
    if (!row.keys().isEmpty()) {
      throw lexer.error("this number has no key, though the one before it has");
    }
    add();
  }

  private void add() {
    if (row.size() == shape.widest()) {
      throw lexer.error(shape == Shape.EDGES || shape == Shape.PAIRS
          ? "too many numbers in one row; put each edge or pair on a line or in brackets"
          : "a row is over the limit of " + (shape.isVector() ? shape.widest() : shape.widest() - 1) + " entries");
    }
    row.add(lexer.value(), lexer.line());
    since = Kind.NUMBER;
    lexer.next();
  }

  private void punctuation(Kind kind) {
    switch (kind) {
      case EMPTY -> sawEmptyRow = true;
      case BREAK -> endRow();
      case NEWLINE -> {
        // NumPy wraps rows inside two brackets, Python after a comma, and LaTeX until its own break.
        if (depth == 0 && !lexer.isInEnvironment() || depth == 1 && !shape.isVector() && previous != Kind.COMMA
            && !lexer.isInEnvironment() && between != Kind.COMMA && row.keys().isEmpty()) {
          endRow();
        }
      }
      case ARROW, COLON -> {
        if (shape != Shape.EDGES || row.size() != (kind == Kind.ARROW ? 1 : 2) || since != Kind.NUMBER) {
          throw lexer.error("an arrow, ':' or '=' can stand only in an edge, as in 3 -> 1: 2");
        }
        arrow |= kind == Kind.ARROW;
        since = kind;
      }
      default -> delimiter(kind);
    }
    lexer.next();
  }

  private void delimiter(Kind kind) {
    boolean spaced = between == Kind.NUMBER;
    if (kind == Kind.SEMICOLON && (depth > 0 || spaced) || kind != Kind.TAB && arrow) {
      endRow();
    } else if (kind != Kind.TAB || depth == 0 && (since == Kind.NUMBER || since == Kind.TAB)) {
      gap |= row.size() > 0 && since != Kind.NUMBER && (since != Kind.TAB || kind == Kind.TAB);
      since = kind;
    }
  }

  private void open() {
    boolean attributes = row.size() > 0;
    char opening = (char) lexer.value();
    if (attributes && (shape != Shape.EDGES || opening != '{')) {
      throw lexer.error("a bracket opens in the middle of a row of numbers");
    }
    if (attributes) {
      attributes();
      return;
    }
    if (depth == DEEPEST) {
      throw lexer.error("brackets are nested over the limit of " + DEEPEST + " deep");
    }
    depth++;
    closers[depth] = opening == '(' ? ')' : (char) (opening + 2);
    lists[depth] = lexer.isWrapper() ? lists[depth - 1] : ++opened * (DEEPEST + 1) + depth;
    lexer.next();
  }

  /** The dictionary that networkx puts after an edge. */
  private void attributes() {
    lexer.next();
    if (lexer.kind() == Kind.WORD) {
      word();
    }
    if (lexer.kind() != Kind.CLOSE) {
      throw lexer.error("only a weight can stand in an edge's braces");
    }
    lexer.next();
  }

  private void close() {
    if (depth == 0 || closers[depth] != lexer.value()) {
      throw lexer.error("this " + (char) lexer.value() + " closes nothing" + (depth == 0 ? "" : " of its kind"));
    }
    sawEmptyRow |= previous == Kind.OPEN && row.size() == 0;
    lexer.next();
    // In {(3, 1): 2} the weight is still to come.
    if (lexer.kind() != Kind.COLON || row.size() != 2) {
      endRow();
    } else {
      arrow = true;
    }
    depth--;
  }

  private void word() {
    String word = lexer.word();
    InputException notData = lexer.notData();
    boolean call = lexer.isCall();
    lexer.next();
    if (lexer.kind() == Kind.COLON && (depth > 0 || row.size() > 0)) {
      skipBlank();
      keyed(word, notData);
    } else if (word.isEmpty()) {
      gap |= row.size() > 0;
    } else if (shape == Shape.MATRIX && depth == 0 && row.size() == 0 && row.label().isEmpty() && !call
        && word.matches("\\p{L}.*") && (lexer.kind() == Kind.NUMBER || Preamble.isDelimiter(lexer.kind()))) {
      row.label(word);
    } else if (shape != Shape.EDGES || !word.equals("None") || row.size() != 2 || lexer.kind() != Kind.CLOSE) {
      // The exception is Sage's edge without a label, (3, 1, None).
      throw notData;
    }
  }

  private void skipBlank() {
    do {
      lexer.next();
    } while (lexer.kind() == Kind.NEWLINE || lexer.kind() == Kind.TAB);
  }

  private void keyed(String key, InputException notData) {
    if (key.equals("n") && lexer.kind() == Kind.NUMBER && declared < 0 && lexer.value() >= 0) {
      declared = lexer.value();
      lexer.next();
    } else if (Columns.isName(key) && (shape == Shape.EDGES || shape == Shape.PAIRS)) {
      if (lexer.kind() != Kind.NUMBER) {
        throw lexer.kind() == Kind.WORD ? lexer.notData() : lexer.error("'" + key + "' needs a number");
      }
      row.keys().add(key);
      gap = false;
      add();
    } else if (lexer.kind() == Kind.WORD && (key.equals("dtype") || key.equals("realizable"))) {
      lexer.next();
    } else if (!shape.isUnder(key) || lexer.kind() != Kind.OPEN) {
      throw new InputException(notData.getMessage().replaceFirst("' [^']*$", "' is not a key that can be read here"));
    }
  }

  private void endRow() {
    if (row.size() > 0) {
      long list = depth == 0 ? 0 : lists[depth - 1] + 1;
      if (home >= 0 && list != home) {
        throw new InputException(row.line(), "this row is not in the same list as the first; for one input a line, use --batch");
      }
      home = list;
      row.describe(depth > 0, Preamble.isDelimiter(between));
      sink.accept(row);
    } else if (!row.label().isEmpty()) {
      throw lexer.error("'" + row.label() + "' is not a number");
    }
    row.clear();
    since = Kind.NUMBER;
    between = Kind.END;
    gap = false;
    arrow = false;
  }
}
