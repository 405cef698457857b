package org.affineinv.formats.read;

import java.util.Arrays;
import java.util.Locale;
import java.util.Set;
import java.util.function.Consumer;
import org.affineinv.AffinePermutation;
import org.affineinv.WeightedDigraph;
import org.affineinv.formats.read.Lexer.Kind;
import org.affineinv.formats.read.Lexer.Word;
import org.affineinv.formats.read.Row.Trait;

/**
 * Finds the rows of numbers in any of the notations. A row is the innermost pair of brackets, or else a line. Every
 * token ends up in a row, as known syntax, in a note or in an error.
 */
final class Parser {
  private static final int DEEPEST = 8;
  private static final Set<String> OPTIONS = Set.of("dtype", "realizable", "sparse", "weighted", "multiedges", "loops");
  private static final Set<String> SUMMARY = Set.of("window", "length", "code", "inverse", "descents", "order");

  private final Lexer lexer;
  private final Shape shape;
  private final Head head;
  private final Reading reading;

  /** Under "edge | weight", the cell after 3 -> 1 is no new edge. */
  private final boolean weightColumn;
  private final RowCutter cutter;
  private final Row row;
  private long declared = -1;

  /** For each open bracket: its end, the number of the list that its rows belong to, and whether it holds rows itself. */
  private final char[] closers = new char[DEEPEST + 1];
  private final long[] lists = new long[DEEPEST + 1];
  private final boolean[] split = new boolean[DEEPEST + 1];
  private int depth;
  private long opened;

  private Kind previous = Kind.NEWLINE;
  private boolean sawEmptyRow;

  /** Whether the data has ended, as at a full stop. */
  private boolean ended;
  private boolean fullStop;

  /** Whether the row goes on in R's next line; and whether it is a whole matrix, as in matrix(2, 2, [0, 1, 0, 0]). */
  private boolean wrapped;
  private boolean flat;
  /** The name before the bracket that opened last, and the depth inside Sage's Core(parts, n). */
  private String call = "";
  private int coreDepth = -1;

  Parser(Head head, Shape shape, Consumer<Row> sink) {
    lexer = head.lexer();
    this.head = head;
    this.shape = shape;
    reading = head.reading();
    weightColumn = shape == Shape.EDGES && reading.captions().stream().anyMatch(ColumnNames::isEdgeAndWeight);
    cutter = new RowCutter(lexer, shape, reading.notes(), sink);
    row = cutter.row();
  }

  /** Hands on each row. Returns n as it is given or as the text declares it, or else 0. */
  static int read(Head head, int given, Consumer<Row> sink) {
    if (head.body() == Head.Body.DOT || head.body() == Head.Body.MATRIX_MARKET) {
      throw new InputException(head.text().line(), "DOT and Matrix Market hold graphs; use check edges");
    }
    Shape shape = head.reading().shape();
    long declared = new Parser(head, shape, sink).read();
    if (declared < 0) {
      return given;
    }
    int limit = shape.isVector() || shape == Shape.WINDOWS ? AffinePermutation.MAX_N : WeightedDigraph.MAX_N;
    if (declared == 0 || declared > limit) {
      throw new InputException("n = " + declared + " is outside the limits 1.." + limit).explained();
    }
    Counts.agree(given, (int) declared);
    return (int) declared;
  }

  /** Returns the n that the text declares, or -1. */
  long read() {
    while (lexer.kind() != Kind.END) {
      Kind kind = lexer.kind();
      switch (kind) {
        case NUMBER -> number();
        case WORD -> word();
        case OPEN -> open();
        case CLOSE -> close();
        case RANGE -> Ranges.expand(lexer, row, closers[depth] == ']', this::add);
        case ARROW, COLON -> arrow(kind);
        default -> punctuation(kind);
      }
      previous = kind == Kind.NEWLINE && (depth > 0 || previous == Kind.COMMA && head.namesOneLine()) ? previous : kind;
    }
    if (depth > 0) {
      throw lexer.error("the input ends before the closing " + closers[depth]);
    }
    endRow();
    if (sawEmptyRow == cutter.hasRows()) {
      throw lexer.error(sawEmptyRow ? "one of the rows is empty" : "there are no numbers");
    }
    return declared;
  }

  private void number() {
    cutter.checkSeparator(depth > 0);
    if (!row.keys().isEmpty() || wrapped && previous == Kind.NEWLINE) {
      throw lexer.error("this number has no " + (wrapped ? "[position]" : "key") + ", though one before it has");
    }
    if (depth == coreDepth) {
      declare(Math.max(lexer.value(), 0));
    } else {
      add(lexer.value());
    }
    lexer.next();
  }

  private void add(long value) {
    if (ended) {
      throw lexer.error("these numbers come after the end of the data");
    }
    if (flat && row.size() == declared) {
      endRow();
    }
    cutter.add(value);
  }

  private void punctuation(Kind kind) {
    switch (kind) {
      case EMPTY -> sawEmptyRow = true;
      case RULE -> cutter.rule();
      case BREAK -> endRow();
      case NEWLINE -> newline();
      case BEGIN -> {
        if (hasData()) {
          throw lexer.error("a table begins after other numbers");
        }
      }
      case FINISH, MEMBER -> {
        if (kind == Kind.MEMBER && (depth > 0 || !hasData())) {
          throw lexer.error("a set must be written out, and not given by a condition");
        }
        endRow();
        ended = true;
        declare(kind == Kind.MEMBER ? lexer.value() : -1);
      }
      case POSITION -> {
        if (!shape.isVector() || depth > 0 || cutter.hasRows() || lexer.value() != row.size() + 1) {
          String cause = shape.isVector() ? " is not the place of the next entry" : " starts a vector";
          throw lexer.error("R's " + lexer.word() + cause);
        }
        wrapped = true;
      }
      case COLUMN -> {
        if (depth > 0 || row.size() > 0 != row.label().equals(Row.R_HEADER)) {
          throw lexer.error("R's " + lexer.word() + " can stand only above a table");
        }
        row.label(Row.R_HEADER);
        add(lexer.value());
      }
      default -> delimiter(kind);
    }
    lexer.next();
  }

  /** NumPy wraps rows inside two brackets, Python after a comma, LaTeX until its own break, and R with a position. */
  private void newline() {
    boolean goesOn = lexer.isInEnvironment() || wrapped || previous == Kind.COMMA && (depth > 0 || head.namesOneLine())
        || depth > 1 || depth == 1 && (shape.isVector() || cutter.between() == Kind.COMMA || !row.keys().isEmpty());
    if (!goesOn) {
      endRow();
      ended |= head.namesOneLine() && depth == 0 && cutter.hasRows();
    }
  }

  private void delimiter(Kind kind) {
    if ((kind == Kind.COMMA || kind == Kind.SEMICOLON) && previous == Kind.OPEN) {
      throw lexer.error(kind == Kind.COMMA ? "the cell before this comma is empty; write 0 if that is meant"
          : "the row before this semicolon is empty");
    }
    boolean endsEdge = kind != Kind.TAB && row.is(Trait.DIRECTED) && !(weightColumn && kind == Kind.BAR && row.size() == 2);
    if (kind == Kind.SEMICOLON && (depth > 0 || cutter.between() == Kind.NUMBER) || endsEdge) {
      endRow();
    } else if (kind != Kind.TAB || depth == 0) {
      cutter.separate(kind);
    }
  }

  private void arrow(Kind kind) {
    long line = lexer.line();
    long column = lexer.column();
    int before = cutter.since() == Kind.NUMBER && row.keys().isEmpty() ? row.size() : 0;
    boolean toTarget = before == 1 && kind == Kind.ARROW;
    boolean toWeight = before == 2 && (kind == Kind.COLON || previous == Kind.CLOSE);
    lexer.next();
    Kind next = skipBlank();
    if (shape == Shape.EDGES && before == 1 && depth > 0 && next == Kind.OPEN) {
      neighbours();
    } else if (shape == Shape.EDGES && (toTarget || toWeight) && next == Kind.NUMBER) {
      row.mark(Trait.DIRECTED, toTarget);
      cutter.separate(kind);
    } else if (shape.isList() && before == 1 && kind == Kind.COLON && depth == 0) {
      // R's data tables put a colon after the index.
      row.mark(Trait.INDEXED, true);
      cutter.separate(kind);
    } else if (shape == Shape.MATRIX && before == 1 && kind == Kind.COLON && depth == 0 && row.label().isEmpty()) {
      String index = Long.toString(row.get(0));
      row.clear();
      row.label(index);
    } else {
      throw new InputException(line, column, "an arrow, ':' or '=' can stand only in an edge, as in 3 -> 1: 2");
    }
  }

  /** The value of a vertex in a dictionary: {1: 2}, {1: {'weight': 2}}, or [1, 1]. */
  private void neighbours() {
    long source = row.get(0);
    long closer = lexer.value() == '(' ? (lexer.wrapper().startsWith("Dict") ? ')' : 0) : lexer.value() + 2;
    row.mark(Trait.VERTEX, true);
    endRow();
    lexer.next();
    while (closer != 0 && skipBlank() == Kind.NUMBER) {
      add(source);
      add(lexer.value());
      row.mark(Trait.DIRECTED, true);
      row.mark(Trait.LISTED, true);
      lexer.next();
      if (lexer.kind() == Kind.COLON || lexer.kind() == Kind.ARROW) {
        lexer.next();
        if (skipBlank() == Kind.NUMBER) {
          number();
        } else if (lexer.kind() == Kind.OPEN && lexer.value() == '{') {
          attributes();
        } else if (lexer.kind() == Kind.WORD && lexer.word().equals("None")) {
          lexer.next();
        } else {
          closer = 0;
        }
      }
      endRow();
      if (skipBlank() != Kind.COMMA) {
        break;
      }
      lexer.next();
    }
    if (lexer.kind() != Kind.CLOSE || lexer.value() != closer) {
      throw lexer.error("a vertex's value must be its targets with their weights, as in {3: {1: 2, 2: 2}}");
    }
    lexer.next();
  }

  private void open() {
    char opening = (char) lexer.value();
    if (row.size() > 0 && shape == Shape.EDGES && opening == '{') {
      attributes();
      return;
    }
    // The sizes in matrix(ZZ, 2, 2, [...]).
    if (call.equalsIgnoreCase("matrix") && depth == 1 && shape == Shape.MATRIX && cutter.since() == Kind.COMMA
        && row.size() > 0 && row.size() <= 2) {
      Arrays.stream(row.copy()).forEach(size -> declare(Math.max(size, 0)));
      row.clear();
      endRow();
      flat = true;
    } else if (row.size() > 0 || !row.label().isEmpty()) {
      throw lexer.error("a bracket opens in the middle of a row");
    }
    if (shape == Shape.MATRIX && depth == 1 && previous == Kind.CLOSE && cutter.isBesideDelimited(lexer.line())) {
      reading.note(lexer.line(), "took these brackets as a row, though in Julia they are a column");
    }
    if (shape.isList() && depth == 1 && previous == Kind.OPEN && closers[1] == ')' && lists[1] != 0
        && (lexer.wrapper().equals("array") || lexer.wrapper().equals("tensor"))) {
      reading.note(lexer.line(), "took each array as a row, though NumPy's nonzero gives one for each column");
    }
    if (depth == DEEPEST) {
      throw lexer.error("brackets are nested over the limit of " + DEEPEST + " deep").explained();
    }
    checkCall();
    depth++;
    flat &= depth == 2 && lexer.wrapper().isEmpty();
    closers[depth] = opening == '(' ? ')' : (char) (opening + 2);
    lists[depth] = lexer.wrapper().isEmpty() ? ++opened * (DEEPEST + 1) + depth : lists[depth - 1];
    split[depth] = false;
    lexer.next();
    if (!call.isEmpty() && lexer.kind() == Kind.WORD && Syntax.Among.KIND_OF_ENTRIES.matcher(lexer.word()).matches()) {
      lexer.next();
      if (skipBlank() == Kind.COMMA) {
        lexer.next();
      }
    }
  }

  /** Some calls say what their numbers are, which must be what was asked for. */
  private void checkCall() {
    if (previous == Kind.OPEN && call.endsWith("DiGraph")
        && lexer.wrapper().matches("(?i).*(matrix|array|tensor).*") != (shape == Shape.MATRIX)) {
      throw lexer.error(shape == Shape.MATRIX ? "in DiGraph these are edges, not a matrix; use check edges"
          : "in DiGraph this is an adjacency matrix; use check matrix").explained();
    }
    call = lexer.wrapper();
    if (shape != Shape.CORE && (call.equals("Core") || call.equals("Partition") && shape != Shape.PARTITION)) {
      throw lexer.error("this is a " + call + "; use decode --from " + call.toLowerCase(Locale.ROOT)).explained();
    }
    coreDepth = call.equals("Core") ? depth + 1 : coreDepth;
  }

  /** The dictionary that networkx puts after an edge. */
  private void attributes() {
    lexer.next();
    if (skipBlank() == Kind.WORD) {
      word();
    }
    if (skipBlank() != Kind.CLOSE || lexer.value() != '}') {
      throw lexer.error("only a weight can stand in an edge's braces");
    }
    lexer.next();
  }

  private void close() {
    // A formula may be copied with the end of the caption that holds it.
    if (depth == 0 && fullStop && lexer.isAfterMath() && lexer.value() == '}') {
      lexer.next();
      return;
    }
    if (depth == 0 || closers[depth] != lexer.value()) {
      throw lexer.error("this " + (char) lexer.value() + " closes nothing" + (depth == 0 ? "" : " of its kind"));
    }
    sawEmptyRow |= previous == Kind.OPEN && row.size() == 0;
    lexer.next();
    if (shape.isVector() && reading.oneLine() && depth == 2 && row.size() == 1 && !cutter.hasRows()
        && lexer.kind() == Kind.CLOSE && closers[1] == ']' && closers[2] == ']') {
      reading.note(row.line(), "took this as data, though R prints it over each part of a list");
    }
    // In {(3, 1): 2} the weight is still to come.
    if (lexer.kind() != Kind.COLON && lexer.kind() != Kind.ARROW || row.size() != 2) {
      if (depth == 1 && row.is(Trait.DIRECTED) && closers[1] == '}' && !split[1] && cutter.hasRows()) {
        reading.note(row.line(), "took these braces as one more edge, and not as another graph");
      }
      cutter.end(lists[split[depth] ? depth : depth - 1] + 1);
    } else {
      row.mark(Trait.DIRECTED, true);
    }
    depth--;
  }

  private void word() {
    if (depth == 0 && hasData() && !lexer.isInEnvironment()
        && (lexer.isAfterMath() || lexer.word().equals(".") || lexer.word().equals("\\caption"))) {
      sentence();
      return;
    }
    Word word = lexer.takeWord();
    String text = word.text();
    boolean startsLine = depth == 0 && row.size() == 0;
    if (lexer.kind() == Kind.COLON && (!startsLine || text.equals("n"))) {
      lexer.next();
      skipBlank();
      keyed(word);
    } else if (startsLine && shape.isVector() && (text.equals("n") || declared >= 0 && SUMMARY.contains(text))) {
      keyed(word);
    } else if (lexer.kind() == Kind.COLON && hasData()) {
      throw word.error("starts something else after the data; paste one input");
    } else if (previous == Kind.SEMICOLON && depth == 0 && hasData() && head.isName(text)
        && (lexer.kind() == Kind.END || lexer.kind() == Kind.NEWLINE)) {
      // In Sage, "M = ...; M" prints what was just named.
      ended = true;
    } else if (text.isEmpty()) {
      cutter.emptyCell();
    } else if (startsLine && row.label().isEmpty() && (lexer.kind() == Kind.NUMBER || lexer.kind().isDelimiter())
        && (text.startsWith("[") || !shape.isVector() && Character.isLetter(text.charAt(0)))) {
      row.label(text);
    } else if (shape != Shape.EDGES || !text.equals("None") || row.size() != 2 || lexer.kind() != Kind.CLOSE) {
      // The exception is Sage's edge without a label, (3, 1, None).
      throw word.notData();
    }
  }

  /** A full stop or the end of a formula ends the data, and only words may follow. */
  private void sentence() {
    endRow();
    ended = true;
    if (lexer.word().equals(".")) {
      fullStop = true;
      lexer.next();
    } else {
      Prose.tail(lexer.takeLine(), fullStop, reading);
    }
  }

  private Kind skipBlank() {
    while (lexer.kind() == Kind.NEWLINE && depth > 0 || lexer.kind() == Kind.TAB) {
      lexer.next();
    }
    return lexer.kind();
  }

  private void keyed(Word word) {
    String key = word.text();
    if (key.equals("n") && lexer.kind() == Kind.NUMBER && lexer.value() >= 0 && depth < 2 && row.size() == 0) {
      declare(lexer.value());
      lexer.next();
    } else if (shape.isList() && ColumnNames.role(key) >= 0 && lexer.kind() != Kind.OPEN) {
      if (lexer.kind() != Kind.NUMBER) {
        throw lexer.kind() == Kind.WORD ? lexer.takeWord().notData() : lexer.error("'" + key + "' needs a number");
      }
      row.keys().add(key);
      add(lexer.value());
      lexer.next();
    } else if (lexer.kind() == Kind.WORD && OPTIONS.contains(key) && !lexer.word().contains("bool")) {
      lexer.next();
    } else if (shape.isVector() && SUMMARY.contains(key) && !shape.isUnder(key) && row.size() == 0) {
      skipView();
    } else if (!shape.isUnder(key) || lexer.kind() != Kind.OPEN) {
      throw word.error(key.equals("n") && depth < 2 ? "needs a whole number" : "is not a key that can be read here");
    }
  }

  /** Passes over a part of our own summary that follows from the part that is read. */
  private void skipView() {
    if (lexer.kind() == Kind.OPEN) {
      do {
        lexer.next();
      } while (skipBlank() == Kind.NUMBER || lexer.kind() == Kind.COMMA);
      if (lexer.kind() != Kind.CLOSE) {
        throw lexer.error("this is not as the summary of show has it");
      }
    }
    lexer.next();
  }

  private void declare(long n) {
    if (n >= 0 && declared >= 0 && n != declared) {
      throw lexer.error("n is given both as " + declared + " and as " + n);
    }
    declared = Math.max(declared, n);
  }

  private boolean hasData() {
    return cutter.hasRows() || row.size() > 0 || sawEmptyRow;
  }

  /** Ends a row before the end of its bracket, which is then its list. */
  private void endRow() {
    split[depth] |= row.size() > 0;
    cutter.end(depth == 0 ? 0 : lists[depth] + 1);
  }
}
