package org.affineinv.formats.read;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.affineinv.AffinePermutation;
import org.affineinv.PairSet;
import org.affineinv.WeightedDigraph;
import org.affineinv.formats.read.Head.Body;

/** One input, to be read once, as one of the things that the command line takes. Where n is 0, none was given. */
public final class Input {
  /** One row of numbers, and the n that goes with it. */
  public record Numbers(int n, long[] entries) {}

  private final Text text;
  private final boolean oneLine;
  private final boolean strict;
  private final Notes notes = new Notes();
  private String note = "";

  /**
   * With oneLine, the input is the rest of the current line, and the caller must then skip to the next. With strict,
   * whatever would need a note is refused.
   */
  public Input(Text text, boolean oneLine, boolean strict) {
    this.text = text;
    this.oneLine = oneLine;
    this.strict = strict;
  }

  /** Once the input is read: what was skipped or chosen, and what was read. For plain input, "". */
  public String note() {
    return note;
  }

  /** Whether the line has nothing but space and comments. */
  public boolean isBlank() {
    boolean blank = !Head.startsPlainly(text) && Head.isBlank(text, notes);
    if (blank) {
      report(() -> "nothing from it");
    }
    return blank;
  }

  public WeightedDigraph matrix(int n) {
    long[][] plain = oneLine && text.peek() == '[' ? text.readPlainMatrix() : null;
    if (plain != null) {
      agree(n, plain.length);
      return WeightedDigraph.ofMatrix(plain);
    }
    return read(Shape.MATRIX, head -> {
      WeightedDigraph graph = head.body() == Body.DOT ? edges(head, n, false, false)
          : head.body() == Body.MATRIX_MARKET ? new MatrixMarket(head.text()).matrix(head, notes) : matrix(head, n);
      agree(n, graph.n());
      account(head, () -> "a matrix with " + Notes.count(graph.n(), "row", "rows"));
      return graph;
    });
  }

  private WeightedDigraph matrix(Head head, int n) {
    MatrixRows rows = new MatrixRows(head.captions(), notes);
    int declared = head.body() == Body.NOTHING ? n : parse(head, Shape.MATRIX, rows::add, n);
    WeightedDigraph graph = rows.graph();
    agree(declared, graph.n());
    notes.checkRows(graph.n());
    return graph;
  }

  /** With complete, the graph has just the listed edges; otherwise those of weight 0 may be left out. */
  public WeightedDigraph edges(int n, boolean complete, boolean zeroBased) {
    return read(Shape.EDGES, head -> edges(head, n, complete, zeroBased));
  }

  private WeightedDigraph edges(Head head, int n, boolean complete, boolean zeroBased) {
    Header header = new Header(head.captions(), Shape.EDGES, notes);
    ListRows rows = new ListRows(Shape.EDGES, header);
    int given = n;
    if (head.body() == Body.DOT) {
      Dot.read(head.text(), oneLine, notes, rows::add);
    } else if (head.body() == Body.MATRIX_MARKET) {
      MatrixMarket market = new MatrixMarket(head.text());
      if (zeroBased || complete && !market.listsEdges()) {
        throw new InputException((zeroBased ? "--zero-based" : "--complete") + " does not apply to this Matrix Market file"
            + (zeroBased ? "" : ", nor does --partial"));
      }
      if (!market.listsEdges()) {
        WeightedDigraph graph = market.matrix(head, notes);
        agree(n, graph.n());
        account(head, () -> "a matrix with " + Notes.count(graph.n(), "row", "rows"));
        return graph;
      }
      given = market.read(head, notes, rows::add);
      agree(n, given);
    } else {
      given = list(head, Shape.EDGES, header, rows, n);
    }
    WeightedDigraph graph = new EdgeRows(rows, zeroBased, notes).graph(given, complete);
    account(head, () -> Notes.count(graph.n(), "vertex", "vertices") + " and " + Notes.count(rows.size(), "edge", "edges")
        + rows.describe());
    return graph;
  }

  public PairSet pairs(int n) {
    return read(Shape.PAIRS, head -> {
      Header header = new Header(head.captions(), Shape.PAIRS, notes);
      ListRows rows = new ListRows(Shape.PAIRS, header);
      int period = list(head, Shape.PAIRS, header, rows, n);
      checkPeriod(period, "pairs need their period");
      if (rows.size() > 2 && Arrays.equals(rows.bareFirst(), new long[] {period, rows.size() - 1})) {
        notes.add(rows.line(0), "took this row as a pair, though it may give n and the number of pairs");
      }
      account(head, () -> Notes.count(rows.size(), "pair", "pairs") + rows.describe());
      return PairSet.of(period, rows.column(0), rows.column(1));
    });
  }

  /** With normalize, the sum may be wrong, and the constant that makes it right is subtracted. */
  public AffinePermutation window(boolean normalize) {
    return WindowRows.permutation(vector(normalize ? Shape.SHIFTED_WINDOW : Shape.WINDOW, 0).entries, normalize);
  }

  /** One window or more, all of one length. */
  public List<AffinePermutation> windows(boolean normalize) {
    return read(Shape.WINDOWS, head -> {
      WindowRows rows = new WindowRows(normalize, notes);
      int declared = parse(head, Shape.WINDOWS, rows::add, 0);
      List<AffinePermutation> windows = rows.windows(head.captions());
      if (windows.isEmpty()) {
        throw new InputException(head.text().line(), "there are no windows");
      }
      int n = windows.get(0).n();
      agree(declared, n);
      account(head, () -> Notes.count(windows.size(), "window", "windows") + " of " + Notes.count(n, "entry", "entries"));
      return windows;
    });
  }

  public Numbers code(int n) {
    return vector(Shape.CODE, n);
  }

  public Numbers word(int n) {
    return vector(Shape.WORD, n);
  }

  public Numbers core(int n) {
    return vector(Shape.CORE, n);
  }

  public Numbers partition(int n) {
    return vector(Shape.PARTITION, n);
  }

  private Numbers vector(Shape shape, int n) {
    return read(shape, head -> {
      VectorRows rows = new VectorRows(shape);
      int declared = parse(head, shape, rows::add, n);
      long[] entries = rows.entries(head.captions(), notes);
      if (shape.isFree()) {
        checkPeriod(declared, "a " + shape.name().toLowerCase(Locale.ROOT) + " needs the length of the window");
      } else if (entries.length == 0) {
        throw new InputException(head.text().line(), "there are no numbers");
      } else {
        agree(declared, entries.length);
      }
      account(head, () -> Notes.count(entries.length, "entry", "entries"));
      return new Numbers(shape.isFree() ? declared : entries.length, entries);
    });
  }

  /** For data that does not tell n itself. */
  private void checkPeriod(int n, String need) {
    if (n == 0) {
      throw new InputException(need + ": give it with -n");
    }
    Notes.Claim size = notes.size();
    if (size != null && size.value() != n) {
      notes.add(size.line(), "kept n = " + n + ", though the text speaks of " + size.value());
    }
  }

  /** Reads the head and then the body. A refusal is told what to paste instead, unless it names an option or a limit. */
  private <T> T read(Shape shape, Function<Head, T> body) {
    try {
      return body.apply(new Head(text, oneLine, shape, notes));
    } catch (InputException e) {
      boolean remedied = e.isSeveralInputs() || String.valueOf(e.getMessage()).matches(".* (-n|--[a-z]|limit).*");
      throw remedied ? e : e.advise(shape.advice());
    }
  }

  /** Returns n, as the option or the input gives it. */
  private int list(Head head, Shape shape, Header header, ListRows rows, int n) {
    Caption withWords = header.withWords();
    int given = n;
    // What a failed command leaves in a pipe must not pass for the empty set, nor a batch's header for an input.
    if (head.body() == Body.NOTHING && (oneLine || !header.isLast())) {
      throw new InputException(head.text().line(), header.isUsed() && oneLine ? "this is a header, and a batch has none"
          : "there are no numbers; write [] for an empty list");
    } else if (head.body() == Body.NOTHING) {
      notes.add(head.text().line(), "no rows follow the header");
    } else if (withWords != null && !oneLine && head.body() == Body.ROWS) {
      TextTable.read(head.text(), header, withWords, shape, notes, rows::add);
    } else if (withWords != null) {
      throw withWords.error("is a header with a column of words, which needs lines of its own");
    } else {
      given = parse(head, shape, rows::add, n);
    }
    rows.finish(notes);
    notes.checkRows(rows.size());
    return given;
  }

  /** Returns n, as the option or the input gives it. */
  private int parse(Head head, Shape shape, Consumer<Row> rows, int n) {
    if (head.body() == Body.DOT || head.body() == Body.MATRIX_MARKET) {
      throw new InputException(head.text().line(), "DOT and Matrix Market hold graphs; use check edges");
    }
    long declared = Parser.read(head, shape, notes, rows);
    if (declared < 0) {
      return n;
    }
    int limit = shape.isVector() || shape == Shape.WINDOWS ? AffinePermutation.MAX_N : WeightedDigraph.MAX_N;
    if (declared == 0 || declared > limit) {
      throw new InputException("n = " + declared + " is outside the limits 1.." + limit);
    }
    agree(n, (int) declared);
    return (int) declared;
  }

  /** The captions that no header took are skipped, which is noted unless they are comments. */
  private void account(Head head, Supplier<String> read) {
    for (Caption caption : head.captions()) {
      if (caption.kind() != Caption.Kind.COMMENT) {
        notes.add(caption.line(), "skipped " + InputException.quote(caption.text().strip()));
      }
    }
    head.captions().clear();
    report(read);
  }

  private void report(Supplier<String> read) {
    if (!notes.isEmpty() && note.isEmpty()) {
      note = notes + "; read " + read.get();
      if (strict) {
        throw new InputException(notes + ", which --strict does not allow");
      }
    }
  }

  private static void agree(int stated, int found) {
    if (stated != 0 && stated != found) {
      throw new InputException("n is given as " + stated + ", but the input has n = " + found);
    }
  }
}
