package org.affineinv.formats.read;

import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.affineinv.Edge;
import org.affineinv.PairSet;
import org.affineinv.WeightedDigraph;
import org.affineinv.formats.read.Options.Weights;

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

  /** The edges as they were listed, on the vertices 1..n. */
  public record Listed(int n, List<Edge> edges) {}

  private static final String GRAPHS = "a graph or a set";

  final Margins margins;
  private final Text text;
  private final boolean strict;
  private int mostN = WeightedDigraph.MAX_N;
  private String whoseLimit = GRAPHS;

  /** With strict, a title or a column that would be skipped is refused. */
  public Input(String source, boolean strict) {
    this(source, 1, strict);
  }

  Input(String source, long firstLine, boolean strict) {
    text = new Text(source, firstLine);
    margins = new Margins(text);
    this.strict = strict;
    Comments.strip(margins);
  }

  /** Sets a lower limit on n, which is checked before a graph takes its memory. The words say whose limit it is. */
  public Input limit(int n, String whose) {
    mostN = n;
    whoseLimit = whose;
    return this;
  }

  private int checkLimit(int n) {
    if (n > mostN) {
      throw new InputException("n = " + n + " is over the limit of " + mostN + " on " + whoseLimit).explained();
    }
    return n;
  }

  public WeightedDigraph matrix(Options options) {
    try {
      long[][] t;
      if (MatrixMarket.starts(margins)) {
        t = market().matrix();
      } else {
        Rows rows = rows(Shape.MATRIX, options.weights() == Weights.SHIFTED);
        if (rows.named) {
          Listed listed = list(rows, options);
          return WeightedDigraph.ofEdgesCompleted(listed.n(), listed.edges());
        }
        checkLimit(rows.size() - 1);
        t = Matrices.square(rows, margins, options, strict);
        checkTitles(rows, 0);
      }
      margins.checkN(options.n(), checkLimit(t.length));
      return WeightedDigraph.ofMatrix(Weighing.adjacency(t, options.weights()));
    } catch (InputException e) {
      throw e.advise(Shape.MATRIX.advice());
    }
  }

  private MatrixMarket market() {
    MatrixMarket market = new MatrixMarket(margins);
    margins.declare(0, checkLimit(market.n()));
    return market;
  }

  public WeightedDigraph edges(Options options) {
    Listed listed = listedEdges(options);
    return options.asListed() ? WeightedDigraph.ofEdges(listed.n(), listed.edges())
        : WeightedDigraph.ofEdgesCompleted(listed.n(), listed.edges());
  }

  public Listed listedEdges(Options options) {
    return advised(Shape.EDGES, () -> {
      if (!MatrixMarket.starts(margins)) {
        return list(rows(Shape.EDGES, false), options);
      }
      MatrixMarket market = market();
      if (options.zeroBased() || options.asListed() && !market.listsEdges()) {
        throw new InputException("Matrix Market counts from 1, and only its general coordinates can leave a pair without an edge;"
            + " so --zero-based, --complete or --partial does not apply to this file").explained();
      }
      return new Listed(margins.n(options.n()), market.listsEdges() ? new Edges(market.edges(options), options, market.n()).list()
          : WeightedDigraph.ofMatrix(Weighing.adjacency(market.matrix(), options.weights())).edges().toList());
    });
  }

  private Listed list(Rows rows, Options options) {
    Lists.arrange(rows, margins, true, strict);
    checkTitles(rows, rows.size() == 0 ? 0 : rows.width(0));
    Edges edges = new Edges(rows, options, checkLimit(margins.n(options.n())));
    checkCounts(checkLimit(edges.n()), rows);
    return new Listed(edges.n(), edges.list());
  }

  public Pairs pairs(int given) {
    return advised(Shape.PAIRS, () -> {
      Rows rows = rows(Shape.PAIRS, false);
      Lists.arrange(rows, margins, false, strict);
      checkTitles(rows, 2);
      int n = checkLimit(requiredN(given));
      checkCounts(n, rows);
      return new Pairs(n, rows.column(0), rows.column(1));
    });
  }

  /** The function makes a permutation of the entries, or refuses them. */
  public <T> T window(Function<long[], T> make) {
    return sized(Shape.WINDOW, 0, make);
  }

  /** One window or more, all of one length. */
  public <T> List<T> windows(Function<long[], T> make) {
    return advised(Shape.WINDOWS, () -> {
      Rows rows = rows(Shape.WINDOWS, false);
      checkTitles(rows, rows.size() == 0 ? 0 : rows.width(0));
      return new Vectors(rows, strict).windows(margins, make);
    });
  }

  /** The same for weighted in-degrees. */
  public <T> T code(int n, Function<long[], T> make) {
    return sized(Shape.CODE, n, make);
  }

  private <T> T sized(Shape shape, int given, Function<long[], T> make) {
    return advised(shape, () -> {
      Rows rows = rows(shape, false);
      Vectors vectors = new Vectors(rows, strict);
      // A window that has lost an entry to a title has the wrong sum.
      checkTitles(rows, shape == Shape.CODE && vectors.isColumn() ? 1 : 0);
      return vectors.sized(margins, entries -> {
        margins.checkN(given, entries.length);
        if (!whoseLimit.equals(GRAPHS)) {
          checkLimit(entries.length);
        }
        return make.apply(entries);
      });
    });
  }

  public Numbers word(int n) {
    return free(Shape.WORD, n);
  }

  public Numbers core(int n) {
    return free(Shape.CORE, n);
  }

  public Numbers partition(int n) {
    return free(Shape.PARTITION, n);
  }

  /** One row of any length, even 0, which therefore does not tell n. */
  private Numbers free(Shape shape, int given) {
    return advised(shape, () -> {
      Rows rows = rows(shape, false);
      Vectors vectors = new Vectors(rows, strict);
      checkTitles(rows, vectors.isColumn() ? 1 : 0);
      long[] entries = vectors.one(margins);
      return new Numbers(requiredN(given), entries);
    });
  }

  private int requiredN(int given) {
    if (margins.n(given) == 0) {
      throw new InputException("this input does not tell n; give it with -n").explained();
    }
    return margins.n(given);
  }

  /** Where there are no words, nor R's [,1], there is nothing to take away. */
  private Rows rows(Shape shape, boolean shifted) {
    if (!text.wordyLines().isEmpty() || text.isRLabel(text.skipBlanks(0) + 1)) {
      Session.strip(text);
      PrintOuts.strip(margins, shape);
      int dot = Dot.start(text);
      if (dot >= 0 && shape != Shape.MATRIX && shape != Shape.EDGES || MatrixMarket.starts(margins)) {
        throw new InputException("DOT and Matrix Market hold graphs; use the form edges").explained();
      }
      if (dot >= 0) {
        Preamble.above(margins, dot);
        return Dot.read(text, dot);
      }
      Tex.strip(margins, shape);
      if (shape == Shape.WORD) {
        Generators.rewrite(text);
      }
      Preamble.strip(margins, shape, shifted);
    }
    if (margins.header == null && text.skipBlanks(margins.start) == text.length()) {
      throw margins.captions.isEmpty() ? new InputException("there are no rows of numbers; for an empty list, write []")
          : text.lineError(margins.captions.get(0).at(), margins.captions.get(0)
          .quoted() + " is not a row of numbers, and none follows");
    }
    return Table.starts(margins) ? Table.read(margins) : Unpacking.rows(margins, shape, strict);
  }

  private void checkTitles(Rows rows, int width) {
    if (!margins.captions.isEmpty() || !margins.sentence.isEmpty()) {
      Titles.check(margins, rows.header.isEmpty() ? 0 : rows.headerAt, rows.isTable() || rows.named ? width : 0, strict);
    }
  }

  private void checkCounts(int n, Rows rows) {
    if (!text.wordyLines().isEmpty() || !margins.comments.isEmpty()) {
      Counts.check(margins, n, rows.size());
    }
  }

  private static <T> T advised(Shape shape, Supplier<T> read) {
    try {
      return read.get();
    } catch (InputException e) {
      throw e.advise(shape.advice());
    }
  }
}
