package org.affineinv.formats.read;

import java.util.List;
import java.util.function.Function;
import org.affineinv.Edge;
import org.affineinv.PairSet;
import org.affineinv.WeightedDigraph;
import org.affineinv.formats.read.Margins.Remark;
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

  private String source;
  private final long firstLine;
  private final List<Remark> above;
  private final boolean strict;
  private int mostN = Integer.MAX_VALUE;
  private String whoseLimit = "";

  /** With strict, a title or a column that would be skipped is refused. */
  public Input(String source, boolean strict) {
    this(source, 1, List.of(), strict);
  }

  /** A line of a batch, under the comments that hold for it. */
  Input(String source, long firstLine, List<Remark> above, boolean strict) {
    this.source = source;
    this.firstLine = firstLine;
    this.above = above;
    this.strict = strict;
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

  /** A refusal is told what to paste instead, unless it says that itself. */
  private <T> T read(Shape shape, Function<Margins, T> steps) {
    try {
      Margins margins = new Margins(new Text(source, firstLine));
      // It may be as large as the graph.
      source = "";
      margins.comments.addAll(above);
      Comments.strip(margins);
      return steps.apply(margins);
    } catch (InputException e) {
      throw e.advise(shape.advice());
    }
  }

  public WeightedDigraph matrix(Options options) {
    long[][] plain = options.weights() == Weights.PLAIN ? PlainMatrix.read(source) : null;
    if (plain != null && (options.n() == 0 || options.n() == plain.length) && plain.length <= mostN) {
      return WeightedDigraph.ofMatrix(plain);
    }
    return read(Shape.MATRIX, margins -> {
      long[][] t;
      if (MatrixMarket.starts(margins)) {
        t = market(margins).matrix();
      } else {
        Rows rows = Reading.rows(margins, Shape.MATRIX, options.weights() == Weights.SHIFTED, strict);
        if (rows.named) {
          Listed listed = list(rows, margins, options);
          return WeightedDigraph.ofEdgesCompleted(listed.n(), listed.edges());
        }
        t = Matrices.square(rows, margins, options, strict);
        checkTitles(rows, margins, 0);
      }
      margins.checkN(options.n(), checkLimit(t.length));
      return WeightedDigraph.ofMatrix(Weighing.adjacency(t, options.weights()));
    });
  }

  private MatrixMarket market(Margins margins) {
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
    return read(Shape.EDGES, margins -> {
      if (!MatrixMarket.starts(margins)) {
        return list(Reading.rows(margins, Shape.EDGES, false, strict), margins, options);
      }
      MatrixMarket market = market(margins);
      if (options.zeroBased() || options.asListed() && !market.listsEdges()) {
        throw new InputException("Matrix Market counts from 1, and only its general coordinates can leave a pair without an edge;"
            + " so --zero-based, --complete or --partial does not apply to this file").explained();
      }
      return new Listed(margins.n(options.n()), market.listsEdges() ? new Edges(market.edges(options), options, market.n()).list()
          : WeightedDigraph.ofMatrix(Weighing.adjacency(market.matrix(), options.weights())).edges().toList());
    });
  }

  private Listed list(Rows rows, Margins margins, Options options) {
    Lists.arrange(rows, margins, true, strict);
    checkTitles(rows, margins, rows.size() == 0 ? 0 : rows.width(0));
    Edges edges = new Edges(rows, options, checkLimit(margins.n(options.n())));
    checkCounts(margins, checkLimit(edges.n()), rows);
    return new Listed(edges.n(), edges.list());
  }

  public Pairs pairs(int given) {
    return read(Shape.PAIRS, margins -> {
      Rows rows = Reading.rows(margins, Shape.PAIRS, false, strict);
      Lists.arrange(rows, margins, false, strict);
      checkTitles(rows, margins, 2);
      int n = checkLimit(requiredN(margins, given));
      checkCounts(margins, n, rows);
      return new Pairs(n, rows.column(0), rows.column(1));
    });
  }

  /** The function makes a permutation of the entries, or refuses them. */
  public <T> T window(Function<long[], T> make) {
    return sized(Shape.WINDOW, 0, make);
  }

  /** One window or more, all of one length. */
  public <T> List<T> windows(Function<long[], T> make) {
    return read(Shape.WINDOWS, margins -> {
      Rows rows = Reading.rows(margins, Shape.WINDOWS, false, strict);
      checkTitles(rows, margins, rows.size() == 0 ? 0 : rows.width(0));
      return new Vectors(rows, strict).windows(margins, make);
    });
  }

  /** The same for weighted in-degrees. */
  public <T> T code(int n, Function<long[], T> make) {
    return sized(Shape.CODE, n, make);
  }

  private <T> T sized(Shape shape, int given, Function<long[], T> make) {
    return read(shape, margins -> {
      Rows rows = Reading.rows(margins, shape, false, strict);
      Vectors vectors = new Vectors(rows, strict);
      // A window that has lost an entry to a title has the wrong sum.
      checkTitles(rows, margins, shape == Shape.CODE && vectors.isColumn() ? 1 : 0);
      return vectors.sized(margins, entries -> {
        margins.checkN(given, checkLimit(entries.length));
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
    return read(shape, margins -> {
      Rows rows = Reading.rows(margins, shape, false, strict);
      Vectors vectors = new Vectors(rows, strict);
      checkTitles(rows, margins, vectors.isColumn() ? 1 : 0);
      long[] entries = vectors.one(margins);
      return new Numbers(requiredN(margins, given), entries);
    });
  }

  private static int requiredN(Margins margins, int given) {
    if (margins.n(given) == 0) {
      throw new InputException("this input does not tell n; give it with -n").explained();
    }
    return margins.n(given);
  }

  private void checkTitles(Rows rows, Margins margins, int width) {
    if (!margins.captions.isEmpty() || !margins.sentence.isEmpty()) {
      Titles.check(margins, rows.header.isEmpty() ? 0 : rows.headerAt, rows.isTable() || rows.named ? width : 0, strict);
    }
  }

  private static void checkCounts(Margins margins, int n, Rows rows) {
    if (!margins.text.wordyLines().isEmpty() || !margins.comments.isEmpty()) {
      Counts.check(margins, n, rows.size());
    }
  }
}
