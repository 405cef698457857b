package org.affineinv.formats.read;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The numbers that words round the data give, such as n or a count of rows. The data is held to them. */
final class Claims {
  private record Claim(long line, long value) {}

  /** Compiled when first needed, since most input has no words. */
  private static final class Forms {
    /** Ways to give n. A list, or a number with no sign before it, must end the text: "nodes 3 and 4" gives none. */
    static final List<Pattern> SIZES = Stream.of("\\b(\\d{1,9})(?: vertices| nodes|-vertex|-node)\\b",
        "(?:\\b(?:n|vertices|nodes|(?:vertex|node) count)|\\|V\\|)(?:\\s*+[:=]\\s*+|(?: is)? (?=\\d++\\W*+$))"
            + "(?!1 ?(?:\\.\\.|to\\b|-\\d))(\\d{1,9})\\b(?![ ,]+\\d)",
        "\\b(?:vertices|nodes|labels)(?: are)?[\\s:=\\[{]++(?:from )?1"
            + "(?: ?(?:to|\\.{2,3}|\u2026|-) ?|[ ,]++(?=2\\b)[\\d ,.\u2026]*\\b(?=\\d++\\W*+$))(\\d{1,9})\\b")
        .map(form -> Pattern.compile(form, Pattern.CASE_INSENSITIVE)).toList();
    static final Pattern EDGES = Pattern.compile("(?i)\\b(\\d{1,9}) (?:edges|arcs)\\b");
    static final Pattern TIBBLE = Pattern.compile("A tibble: (\\d{1,9}) [x\u00d7] ?(\\d{0,9})");
    static final Pattern ORDER = Pattern.compile("(?i)(?:(?:^\\W*+|\\b(?:vertex|node|row|the) )order(?:ing| is)?|\\bnodelist"
        + "|\\b(?:nodes|vertices) ?[:=])[\\s:=\\[({]*+(\\d{1,9}+[ ,]++[\\d ,]++)");
    static final Pattern BOUND = Pattern.compile("(?i)\\b(up to|at most|at least|than|max)\\b"
        + "|[<>\u2264\u2265]|\\d (to|or) \\d++ \\w");
    static final Pattern WEIGHT = Pattern.compile("(?i)\\W*+((weight|wt?|multiplicity) ?[:=]? ?|[x\u00d7] ?)(?!1\\b)\\d++\\W*+");
    static final Pattern ZERO_BASED = Pattern.compile("(?i)(?<!not |from )\\b(0|zero)[- ](based|indexed)"
        + "|\\b(vertices|nodes|labels|indices|positions)( are)?( (start|count|number|label|index)\\w*)? (at|from) (0|zero)\\b");
  }

  private final Notes notes;
  private @Nullable Claim size;
  private @Nullable Claim origin;
  private @Nullable Claim rows;
  private @Nullable Claim columns;
  private @Nullable Claim edges;
  private @Nullable Claim weight;
  private @Nullable Claim order;
  private @Nullable Claims hints;

  Claims(Notes notes) {
    this.notes = notes;
  }

  /** Takes the claims of a title or a comment. */
  void read(String words, long line) {
    origin = Forms.ZERO_BASED.matcher(words).find() ? new Claim(line, 0) : origin;
    // There may be a comment on every line, and the patterns are slow.
    if (words.chars().noneMatch(Character::isDigit)) {
      return;
    }
    Forms.SIZES.stream().flatMap(form -> form.matcher(words).results()).forEach(found -> size(line, found.group(1)));
    Forms.EDGES.matcher(words).results().forEach(found -> edges = new Claim(line, Long.parseLong(found.group(1))));
    Forms.TIBBLE.matcher(words).results().forEach(found -> {
      rows(line, found.group(1));
      columns(line, Long.parseLong("0" + found.group(2)));
    });
    Forms.ORDER.matcher(words).results().map(found -> Caption.numbers(List.of(found.group(1).split("[ ,]+"))))
        .filter(labels -> !Caption.counts(labels) && Caption.countsInSomeOrder(labels))
        .forEach(labels -> order = new Claim(line, labels.length));
  }

  /** Takes a comment between the lines of a batch. It may speak of other lines, so it earns no more than a note. */
  void hint(String words, long line) {
    Claims said = new Claims(notes);
    said.read(words, line);
    if (said.order != null) {
      notes.add(line, "did not take this order of the vertices");
    }
    if ((said.size != null || said.origin != null) && !Forms.BOUND.matcher(words).find()) {
      hints = hints == null ? said : hints;
      hints.size = said.size == null ? hints.size : said.size;
      hints.origin = said.origin == null ? hints.origin : said.origin;
    }
  }

  void takeHints(@Nullable Claims above) {
    hints = above == null ? null : above.hints;
  }

  private void checkHints(int n, boolean zeroBased) {
    if (hints != null && hints.size != null && hints.size.value > n) {
      noteSize(hints.size, n);
    }
    if (hints != null && hints.origin != null && !zeroBased) {
      notes.add(hints.origin.line, "counted the labels from 1, though the text counts from 0");
    }
  }

  /** Takes a comment among the rows, such as "# weight 2". */
  void readWeight(String comment, long line) {
    weight = weight == null && Forms.WEIGHT.matcher(comment).matches() ? new Claim(line, 0) : weight;
  }

  void size(long line, String digits) {
    long n = Long.parseLong(digits);
    size = size == null || n > size.value ? new Claim(line, n) : size;
  }

  void rows(long line, String digits) {
    rows = new Claim(line, Long.parseLong(digits));
  }

  void columns(long line, long count) {
    columns = new Claim(line, count);
  }

  /** An n that an option or a key states must be the data's. */
  static void agree(int stated, int found) {
    if (stated != 0 && stated != found) {
      throw new InputException("n is given as " + stated + ", but the input has n = " + found);
    }
  }

  /** A copy that stops short of the end must not pass for the whole. */
  void checkRows(long found) {
    if (rows != null && rows.value != found) {
      throw new InputException(rows.line, "this announces " + Notes.count(rows.value, "entry") + ", but the text has " + found);
    }
  }

  /** For a list with no header. A data frame does not count its index as a column. */
  void checkColumns(int found) {
    if (columns != null && columns.value > 1 && columns.value + 1 == found) {
      throw new InputException(columns.line, "this announces " + columns.value + " columns, so the first number of a row may be"
          + " an index; paste the header too");
    }
  }

  /** For a matrix with no labels. */
  void checkMatrix(int n) {
    if (columns != null && columns.value > n) {
      throw new InputException(columns.line, "this announces " + columns.value + " columns, but the matrix has " + n);
    }
    if (order != null && order.value == n) {
      notes.add(order.line, "numbered the vertices in the order of the rows, and not in the one given here");
    }
  }

  /** For edges with no weights. Where they repeat, a comment may only explain that. */
  void checkNoWeight(boolean repeats) {
    if (weight != null && !repeats) {
      throw new InputException(weight.line, "this comment gives a weight; write each edge as 'from to weight'");
    }
    if (weight != null) {
      notes.add(weight.line, "did not take the weight from this comment");
    }
  }

  void checkPairs(int n) {
    checkSize(n);
    checkHints(n, false);
    if (origin != null) {
      notes.add(origin.line, "took the pairs as they stand, though the text counts from 0");
    }
  }

  /** For data that does not tell n itself. */
  void checkSize(int n) {
    if (size != null && size.value != n) {
      noteSize(size, n);
    }
  }

  private void noteSize(Claim claim, int n) {
    notes.add(claim.line, "kept n = " + n + ", though the text speaks of " + claim.value);
  }

  /** Edges alone do not show a vertex that has none, rows that are lost, or where the labels start. */
  void checkEdges(int n, boolean given, int found, boolean zeroBased) {
    if (size != null && !given && size.value > n) {
      throw new InputException(size.line, "this speaks of " + size.value + " vertices, but the edges have " + n
          + "; say which is meant with -n");
    }
    checkSize(n);
    checkHints(n, zeroBased);
    // A count of all pairs includes the edges of weight 0, which need no rows.
    if (edges != null && edges.value > found && edges.value != n * (n - 1L) / 2) {
      notes.add(edges.line, "found fewer edges than the " + edges.value + " that the text speaks of");
    }
    if (origin != null && !zeroBased) {
      throw new InputException(origin.line, "this says that labels start at 0; add --zero-based, or delete the remark");
    }
  }
}
