package org.affineinv.formats.read;

import java.util.function.Consumer;
import org.affineinv.AffinePermutation;
import org.affineinv.PairSet;
import org.affineinv.WeightedDigraph;

/** One input, to be read as one of the things that the command line takes. Where n is 0, none was given. */
public final class Input {
  private final Text text;
  private final boolean oneLine;
  private final Lexer lexer;

  /** With oneLine, the input is the rest of the current line, and the caller must then skip to the next. */
  public Input(Text text, boolean oneLine) {
    this.text = text;
    this.oneLine = oneLine;
    lexer = new Lexer(text, oneLine);
  }

  /** Whether there is nothing but space and comments. */
  public boolean isBlank() {
    while (lexer.kind() == Lexer.Kind.TAB) {
      lexer.next();
    }
    return lexer.kind() == Lexer.Kind.END;
  }

  public WeightedDigraph matrix(int n) {
    long[][] plain = oneLine && lexer.kind() == Lexer.Kind.OPEN && lexer.value() == '[' ? text.readPlainMatrix() : null;
    if (plain != null) {
      agree(n, plain.length);
      return WeightedDigraph.ofMatrix(plain);
    }
    Preamble preamble = new Preamble(lexer, true);
    MatrixRows rows = new MatrixRows(preamble.header());
    int expected = read(Shape.MATRIX, preamble, rows::add, n);
    WeightedDigraph graph = rows.graph();
    agree(expected, graph.n());
    return graph;
  }

  /** With complete, the list claims to have every edge; otherwise those of weight 0 may be left out. */
  public WeightedDigraph edges(int n, boolean complete, boolean zeroBased) {
    Preamble preamble = new Preamble(lexer, false);
    Columns rows = new Columns(3, preamble.header());
    return new EdgeRows(rows, zeroBased).graph(readList(Shape.EDGES, preamble, rows, n), complete);
  }

  public PairSet pairs(int n) {
    Preamble preamble = new Preamble(lexer, false);
    Columns rows = new Columns(2, preamble.header());
    int period = readList(Shape.PAIRS, preamble, rows, n);
    if (period == 0) {
      throw new InputException("pairs need their period: give it with -n");
    }
    return PairSet.of(period, rows.column(0), rows.column(1));
  }

  public AffinePermutation window() {
    return AffinePermutation.of(vector(Shape.WINDOW));
  }

  public long[] code() {
    return vector(Shape.CODE);
  }

  private long[] vector(Shape shape) {
    Row all = new Row();
    int[] rows = {0};
    int expected = read(shape, new Preamble(lexer, false), row -> {
      if (++rows[0] > 1 && (row.size() > 1 || all.size() >= rows[0])) {
        throw new InputException(row.line(), "this is a second row; for one input a line, use --batch");
      }
      if (all.size() == shape.widest()) {
        throw new InputException(row.line(), "the input is over the limit of " + shape.widest() + " entries");
      }
      for (int i = 0; i < row.size(); i++) {
        all.add(row.get(i), row.line());
      }
    }, 0);
    if (all.size() == 0) {
      throw lexer.error("there are no numbers");
    }
    agree(expected, all.size());
    return all.copy();
  }

  private int readList(Shape shape, Preamble preamble, Columns rows, int n) {
    // What a failed command leaves in a pipe must not pass for the empty set.
    if (lexer.kind() == Lexer.Kind.END && !rows.hasHeader()) {
      throw lexer.error("there are no numbers; write [] for an empty list");
    }
    return read(shape, preamble, rows::add, n);
  }

  /** Returns n, as the option or the input gives it. */
  private int read(Shape shape, Preamble preamble, Consumer<Row> rows, int n) {
    Parser parser = new Parser(lexer, shape);
    parser.read(preamble, rows);
    long declared = parser.declared();
    if (declared < 0) {
      return n;
    }
    int limit = shape.isVector() ? AffinePermutation.MAX_N : WeightedDigraph.MAX_N;
    if (declared == 0 || declared > limit) {
      throw new InputException("n = " + declared + " is outside the limits 1.." + limit);
    }
    agree(n, (int) declared);
    return (int) declared;
  }

  private static void agree(int stated, int found) {
    if (stated != 0 && stated != found) {
      throw new InputException("n is given as " + stated + ", but the input has n = " + found);
    }
  }
}
