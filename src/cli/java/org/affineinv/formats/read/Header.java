package org.affineinv.formats.read;

import static org.affineinv.formats.read.ColumnNames.INDEX;
import static org.affineinv.formats.read.ColumnNames.SOURCE;
import static org.affineinv.formats.read.ColumnNames.TARGET;
import static org.affineinv.formats.read.ColumnNames.WEIGHT;
import static org.affineinv.formats.read.ColumnNames.count;
import static org.affineinv.formats.read.ColumnNames.isInOrder;
import static org.affineinv.formats.read.InputException.quote;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.affineinv.formats.read.Caption.Kind;
import org.affineinv.formats.read.Row.Trait;
import org.jspecify.annotations.Nullable;

/** Decides what each column of a list of edges or pairs holds, from the captions and the first row. */
final class Header {
  private final List<Caption> captions;
  private final Shape shape;
  private final boolean weighted;
  private final Reading reading;
  private final String firstLine;
  private @Nullable Caption used;
  private boolean titlesChecked;

  /** Whether arrows or keys say what each number is. */
  private boolean keyed;

  /** Some readings hold only if the first column counts the rows, or only if it does not. */
  private @Nullable InputException unlessCounting;
  private @Nullable InputException ifCounting;

  /** Takes the header that it uses out of the captions. */
  Header(Head head) {
    reading = head.reading();
    captions = reading.captions();
    shape = reading.shape();
    firstLine = captions.isEmpty() ? "" : head.firstLine();
    weighted = shape != Shape.PAIRS;
    if (!captions.isEmpty()) {
      choose();
    }
  }

  private void choose() {
    List<Caption> named = captions.stream().filter(caption -> ColumnNames.isHeader(caption) && hasColumns(caption)).toList();
    boolean onLines = named.stream().anyMatch(Caption::isLine);
    for (Caption caption : named.stream().filter(each -> !onLines || each.isLine()).toList()) {
      // Under a header, a line of names such as a,b is a row.
      if (used != null && (onLines && !used.isIntroduced() ? !used.names().equals(caption.names())
          : !Arrays.equals(used.roles(), caption.roles()))) {
        throw caption.error("is not the header of line " + used.line() + ", nor a row of numbers; keep one header");
      }
      used = caption;
    }
    if (used != null) {
      use(used);
    }
  }

  /**
   * Words with an unknown one among them are a title, and a comment with "note" in it is prose, unless they stand over a
   * table with a column for each.
   */
  private boolean hasColumns(Caption header) {
    boolean doubtful = count(header.roles(), header.isLine() ? ColumnNames.UNKNOWN : ColumnNames.REMARK) > 0;
    if (!doubtful || header.isDelimited() && !header.isPunctuated() || header.text().contains("  ")) {
      return true;
    }
    Caption row = Caption.of(Kind.LINE, firstLine, 1, 1);
    return row.names().size() >= header.names().size() && (header.isDelimited() ? row.isDelimited()
        : header.linesUpWith(firstLine) || !row.names().stream().allMatch(Numerals::isNumeral));
  }

  private void use(Caption header) {
    for (Caption below : captions.subList(captions.indexOf(header) + 1, captions.size())) {
      if (below.isLine() && header.isLine() && below.delimiter() == header.delimiter()
          && below.names().size() > 1 && (!Prose.isSentence(below.text()) || below.isDelimited()
          && below.names().size() == header.names().size())) {
        throw Prose.couldBeRow(below);
      }
    }
    if (header.names().stream().anyMatch(ColumnNames::saysMore) || header.isLine() && header.hasAside()) {
      reading.note(header.line(), "skipped the extra words in the names " + quote(header.text()));
    }
    used = header;
    captions.remove(header);
  }

  /** The header, if it has a column of words, which the parser could not pass. */
  @Nullable Caption withWords() {
    return used != null && Arrays.stream(used.roles()).anyMatch(role -> role < INDEX) ? used : null;
  }

  /** Whether a header ends the text, which is then an empty list. */
  boolean isLast() {
    Caption header = used;
    return header != null && Arrays.stream(header.roles()).allMatch(role -> role > ColumnNames.UNKNOWN)
        && captions.stream().allMatch(caption -> caption.kind() == Kind.COMMENT || caption.line() < header.line());
  }

  boolean isUsed() {
    return used != null;
  }

  /** A row of column numbers, as R and pandas print for columns with no names. */
  void takeNumbers(long[] numbers, long line, long column) {
    List<String> names = Arrays.stream(numbers).mapToObj(Long::toString).toList();
    Caption header = new Caption(Kind.LINE, String.join(" ", names), line, column, ' ', names);
    if (used != null || !Caption.counts(numbers)) {
      throw header.error("is a second header, or its columns are out of order");
    }
    captions.add(header);
  }

  /** The role of each number in the row. */
  int[] roles(Row row) {
    if (!row.keys().isEmpty() || row.is(Trait.DIRECTED)) {
      if (used != null && !isInOrder(used.roles())) {
        throw used.error("names the columns in another order than the arrows or keys under it");
      }
      keyed = true;
      if (!titlesChecked) {
        checkTitles(row);
      }
      return checked(row, IntStream.concat(IntStream.range(0, row.size() - row.keys().size()),
          row.keys().stream().mapToInt(ColumnNames::role)).toArray());
    }
    dropCommentUnlessItFits(row);
    if (used != null) {
      int[] roles = Arrays.stream(used.roles()).filter(role -> role >= INDEX).toArray();
      if (!used.isLine() && !isInOrder(roles)) {
        reading.note(used.line(), "took " + quote(used.text()) + " as the header");
      }
      return under(used, roles, row);
    }
    for (int i = captions.size() - 1; i >= 0; i--) {
      Caption caption = captions.get(i);
      int[] roles = caption.isLine() ? numbered(caption.names(), row) : new int[0];
      if (roles.length > 0) {
        use(caption);
        checkTitles(row);
        reading.note(caption.line(), "took the columns " + quote(caption.text()) + " in their order");
        return under(caption, roles, row);
      }
    }
    checkTitles(row);
    if (row.is(Trait.INDEXED) || !row.label().isEmpty() && !row.label().startsWith("[")) {
      throw row.error((row.label().isEmpty() ? "the first number may be a row index"
          : quote(row.label()) + " is not a number") + "; if the rows have labels, " + LostHeaders.naming(shape));
    }
    int[] inOrder = new int[row.size()];
    Arrays.setAll(inOrder, i -> i);
    return checked(row, inOrder);
  }

  /** A comment is the header only with a name for each column. One that lacks a name is noted, unless # may be that name. */
  private void dropCommentUnlessItFits(Row row) {
    Caption comment = used;
    if (comment == null || comment.isLine() || withWords() != null || !row.label().isEmpty()) {
      return;
    }
    int[] roles = comment.roles();
    if (roles.length > row.size()) {
      used = null;
    } else if (weighted && roles.length == 2 && row.size() == 3 && !comment.isAfterHash() && !row.is(Trait.INDEXED)) {
      Comments.noteHeader(comment.text(), comment.line(), reading);
      used = null;
    }
  }

  /** The roles of names such as V1, V2, weight, which say only that the columns are in order. For others, none. */
  private static int[] numbered(List<String> names, Row row) {
    int from = !names.isEmpty() && ColumnNames.isIndex(names.get(0)) ? 1 : 0;
    int to = names.size() == from + 3 && ColumnNames.role(names.get(from + 2)) == WEIGHT ? from + 2 : names.size();
    boolean fits = names.size() == row.size() || names.size() + 1 == row.size();
    return fits && to - from > 1 && Caption.counts(Caption.numbers(names.subList(from, to)))
        ? IntStream.range(-from, names.size() - from).toArray() : new int[0];
  }

  private void checkTitles(Row row) {
    titlesChecked = true;
    InputException doubt = used == null ? LostHeaders.checkList(row, firstLine, reading) : null;
    ifCounting = doubt == null ? ifCounting : doubt;
  }

  /** With a number more than the header has names, the first is a row index, if the writing shows that. */
  private int[] under(Caption header, int[] named, Row row) {
    header.checkCorner(row);
    int[] roles = named;
    if (!row.label().isEmpty() && named.length == row.size() + 1) {
      if (named[0] != INDEX) {
        throw row.notANumber();
      }
      roles = Arrays.copyOfRange(named, 1, named.length);
    } else if (row.label().isEmpty() && named.length + 1 == row.size()) {
      roles = IntStream.concat(IntStream.of(INDEX), Arrays.stream(named)).toArray();
      boolean full = !weighted || count(named, WEIGHT) > 0;
      boolean corner = header.leavesCorner(row);
      boolean padded = row.is(Trait.PADDED) && header.isLine();
      // An index that has a name may count too, so a second one must show in the writing, as after pandas' reset_index.
      if (full && named[0] == INDEX && !row.is(Trait.INDEXED) && !corner) {
        throw unnamed(row);
      }
      if (!row.is(Trait.INDEXED) && !(corner && (header.isDelimited() || full || padded)) && !(full && padded)) {
        unlessCounting = unnamed(row);
        // If the source and target are pandas' index, it prints the weight's name on a line above, or not at all.
        boolean series = padded && row.get(0) == 1 && header.text().contains("  ");
        if (!full && (series || captions.stream().anyMatch(
            above -> above.isLine() && above.names().size() == 1 && above.column() > header.column()))) {
          throw unlessCounting;
        }
      }
    }
    if (!row.label().isEmpty() || roles.length > 0 && roles[0] == INDEX) {
      reading.note(row.line(), "skipped the first column as a row index" + (unlessCounting == null ? "" : ", since it counts"));
    } else if (row.is(Trait.INDEXED) || row.is(Trait.PADDED) && row.get(0) <= 1 && header.leavesCorner(row)) {
      reading.note(row.line(), "took the first column as data, though it is written like a row index");
    }
    return checked(row, roles);
  }

  private static InputException unnamed(Row row) {
    return row.error("this row has " + row.size() + " numbers under " + (row.size() - 1)
        + " names, so the first may be a row index or the last a weight; give each column a name");
  }

  private int[] checked(Row row, int[] roles) {
    long weights = count(roles, WEIGHT);
    if (roles.length != row.size() || count(roles, SOURCE) != 1 || count(roles, TARGET) != 1 || weights > (weighted ? 1 : 0)
        || roles.length != count(roles, INDEX) + 2 + weights) {
      throw row.error("a row must be " + (weighted ? "'from to weight' or 'from to'" : "'x y'")
          + ", but this has " + Notes.count(row.size(), "number")
          + (used == null ? "" : " under " + quote(used.text())));
    }
    return roles;
  }

  /** After the last row, which had these roles. */
  void finish(int[] roles, boolean counting) {
    InputException doubt = counting ? ifCounting : unlessCounting;
    if (doubt != null) {
      throw doubt;
    }
    for (Caption caption : captions) {
      if (caption.isLine() && Prose.hasTwoNumberedNames(caption.text())) {
        throw Prose.couldBeRow(caption);
      }
    }
    if (used == null) {
      reading.counts().checkColumns(roles.length);
    }
    for (Caption late : reading.lateHeaders()) {
      if (used == null && !keyed && late.roles().length == roles.length && !Arrays.equals(late.roles(), roles)) {
        throw late.error("names the columns in another order, too late to be their header; put it on a line above the rows");
      }
    }
    reading.lateHeaders().removeIf(late -> Arrays.equals(shared(late.roles(), roles), shared(roles, late.roles())));
  }

  /** Those columns of data that the others have too. */
  private static int[] shared(int[] roles, int[] others) {
    return Arrays.stream(roles).filter(role -> role != INDEX && count(others, role) > 0).toArray();
  }
}
