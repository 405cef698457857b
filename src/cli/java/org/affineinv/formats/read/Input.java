package org.affineinv.formats.read;

import static org.affineinv.formats.read.Notes.count;

import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.affineinv.AffinePermutation;
import org.affineinv.PairSet;
import org.affineinv.WeightedDigraph;
import org.affineinv.formats.read.Head.Body;
import org.jspecify.annotations.Nullable;

/** One input, to be read once, as one of the things that the command line takes. Where n is 0, none was given. */
public final class Input {
  /** One row of numbers, and the n that goes with it. */
  public record Numbers(int n, long[] entries) {}

  /** The pairs (xs[i], ys[i]) as they were written, and their period. */
  public record Pairs(int n, long[] xs, long[] ys) {
    public PairSet set() {
      return PairSet.of(n, xs, ys);
    }
  }

  private final Text text;
  private final boolean oneLine;
  private final Notes notes;
  private @Nullable Counts above;
  private Limit limit = Limit.NONE;

  /**
   * With oneLine, the input is the rest of the current line, and the caller must then skip to the next. With strict,
   * whatever would need a note is refused.
   */
  public Input(Text text, boolean oneLine, boolean strict) {
    this.text = text;
    this.oneLine = oneLine;
    notes = new Notes(strict);
  }

  /** Sets a lower limit on n, which is checked before a graph takes its memory. The words say whose limit it is. */
  public Input limit(int n, String whose) {
    limit = new Limit(n, whose);
    return this;
  }

  /** Once the input is read: what was skipped or chosen, and what was read. For plain input, "". */
  public String note() {
    return notes.note();
  }

  /** Whether the line has nothing but space and comments. */
  public boolean isBlank() {
    if (Head.startsPlainly(text)) {
      return false;
    }
    Reading reading = start(Shape.EDGES);
    boolean blank = Head.isBlank(text, reading);
    above = reading.counts();
    reading.close(() -> "nothing from it");
    return blank;
  }

  /** In a batch, after a blank line: this line is to be held to the comments that stand straight above it. */
  public void follow(Input blank) {
    above = blank.above;
  }

  private Reading start(Shape shape) {
    Reading reading = new Reading(shape, oneLine, limit, notes);
    if (above != null) {
      reading.counts().follow(above);
    }
    return reading;
  }

  public WeightedDigraph matrix(int n) {
    long[][] plain = oneLine && text.peek() == '[' ? text.readPlainMatrix() : null;
    if (plain != null) {
      Counts.agree(n, plain.length);
      return WeightedDigraph.ofMatrix(plain);
    }
    return read(Shape.MATRIX, head -> head.body() == Body.DOT ? edges(head, n, false, false, false)
        : matrix(head, n, head.body() == Body.MATRIX_MARKET ? new MatrixMarket(head).matrix() : MatrixRows.read(head, n)))
        .get();
  }

  private static Supplier<WeightedDigraph> matrix(Head head, int n, WeightedDigraph graph) {
    Counts.agree(n, graph.n());
    head.reading().limit().check(graph.n());
    head.reading().close(() -> "a matrix with " + count(graph.n(), "row"));
    return () -> graph;
  }

  /** With asListed, the graph has just the listed edges; otherwise those of weight 0 may be left out. */
  public WeightedDigraph edges(int n, boolean asListed, boolean zeroBased) {
    return read(Shape.EDGES, head -> edges(head, n, asListed, asListed, zeroBased)).get();
  }

  /** Reads as if edges of weight 0 may be left out, but does not add them. */
  public WeightedDigraph listedEdges(int n, boolean zeroBased) {
    return read(Shape.EDGES, head -> edges(head, n, true, false, zeroBased)).get();
  }

  /** With zerosMatter, the caller tells a listed edge of weight 0 from none. */
  private static Supplier<WeightedDigraph> edges(Head head, int n, boolean asListed, boolean zerosMatter, boolean zeroBased) {
    ListRows rows = new ListRows(head);
    int given = n;
    if (head.body() == Body.DOT) {
      Dot.read(head.text(), head.reading(), rows::add);
    } else if (head.body() == Body.MATRIX_MARKET) {
      MatrixMarket market = new MatrixMarket(head);
      market.checkOptions(zerosMatter, zeroBased);
      if (!market.listsEdges()) {
        return matrix(head, n, market.matrix());
      }
      given = market.readEdges(zerosMatter, rows::add);
      Counts.agree(n, given);
    } else {
      given = rows.read(head, n);
    }
    return new EdgeRows(rows, zeroBased, head.reading()).graph(given, asListed);
  }

  public PairSet pairs(int n) {
    return listedPairs(n).set();
  }

  public Pairs listedPairs(int n) {
    return read(Shape.PAIRS, head -> {
      ListRows rows = new ListRows(head);
      return rows.pairs(limit.check(rows.read(head, n)));
    });
  }

  /** With normalize, the sum may be wrong, and the constant that makes it right is subtracted. */
  public AffinePermutation window(boolean normalize) {
    return read(normalize ? Shape.SHIFTED_WINDOW : Shape.WINDOW,
        head -> WindowRows.permutation(VectorRows.read(head, 0).entries, normalize));
  }

  /** One window or more, all of one length. */
  public List<AffinePermutation> windows(boolean normalize) {
    return read(Shape.WINDOWS, head -> WindowRows.read(head, normalize, false));
  }

  /** The same, with a note on any shift that changes their product. */
  public List<AffinePermutation> factors(boolean normalize) {
    return read(Shape.WINDOWS, head -> WindowRows.read(head, normalize, true));
  }

  /** The permutation that has these weighted in-degrees. */
  public AffinePermutation code(int n) {
    return read(Shape.CODE, head -> AffinePermutation.fromInDegrees(VectorRows.read(head, n).entries));
  }

  public Numbers word(int n) {
    return read(Shape.WORD, head -> VectorRows.read(head, n));
  }

  public Numbers core(int n) {
    return read(Shape.CORE, head -> VectorRows.read(head, n));
  }

  public Numbers partition(int n) {
    return read(Shape.PARTITION, head -> VectorRows.read(head, n));
  }

  /** Reads the head and then the body. A refusal is told what to paste instead, unless it names an option or a limit. */
  private <T> T read(Shape shape, Function<Head, T> body) {
    try {
      return body.apply(new Head(text, start(shape)));
    } catch (InputException e) {
      if (e.isExplained()) {
        throw e;
      }
      String start = oneLine ? "" : text.start();
      throw !oneLine && Batches.wouldRead(start, shape, limit, body::apply) ? e.severalInputs()
          : e.advise(Comments.hideData(start) ? "Every line is a comment; remove the marks before the data." : shape.advice());
    }
  }
}
