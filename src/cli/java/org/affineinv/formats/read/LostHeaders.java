package org.affineinv.formats.read;

import java.util.List;
import org.affineinv.formats.read.Caption.Kind;
import org.affineinv.formats.read.Row.Trait;
import org.jspecify.annotations.Nullable;

/**
 * Holds the captions that are about to be skipped against the first row. One that is laid out as a header, but whose names
 * are not known, may hide a row index or another order of the columns.
 */
final class LostHeaders {
  private LostHeaders() {}

  /** For edges or pairs with no header, whose first row is written so. Returns the refusal to give if the first column counts. */
  static @Nullable InputException checkList(Row row, String written, Reading reading) {
    InputException ifCounting = null;
    boolean bare = !row.is(Trait.BRACKETED) && !row.is(Trait.DIRECTED);
    for (Caption caption : reading.captions()) {
      if (caption.kind() == Kind.COMMENT && hidesIndex(caption, row, written)) {
        throw caption.error("may be a header, with # over a row index; " + naming(reading.shape()));
      }
      InputException doubt = caption.isLine() && bare && isLaidOutAsHeader(caption, row, written)
          ? checkLine(caption, row, reading.shape()) : null;
      ifCounting = doubt == null ? ifCounting : doubt;
    }
    return ifCounting;
  }

  /** Whether the # of a comment may be the name of an index, which the rows could not show. */
  private static boolean hidesIndex(Caption comment, Row row, String written) {
    int size = comment.names().size();
    return size > 1 && size + 1 == row.size() && (comment.isAfterHash() && !comment.isPunctuated()
        || Caption.numbers(comment.names()).length > 0 && !Numerals.isNumeral(comment.names().get(0))
        || row.is(Trait.PADDED) && comment.column() > row.column() + 1 && comment.linesUpWith(written));
  }

  private static boolean isLaidOutAsHeader(Caption line, Row row, String written) {
    if (line.isPunctuated()) {
      return row.is(Trait.DELIMITED) && line.names().stream().noneMatch(name -> name.contains(" "));
    }
    return line.isDelimited() || line.linesUpWith(written);
  }

  private static @Nullable InputException checkLine(Caption line, Row row, Shape shape) {
    List<String> names = line.names();
    boolean words = Prose.isSentence(line.text());
    boolean oneShort = names.size() + 1 == row.size();
    boolean corner = oneShort && line.leavesCorner(row);
    String unknown = names.stream().filter(name -> ColumnNames.role(name) < 0).findFirst().orElse(line.text());
    if (line.isDelimited() && names.size() > 1
        && (names.size() == row.size() || !words && names.stream().anyMatch(name -> ColumnNames.role(name) >= 0))
        || corner && (!words || line.isDelimited())) {
      throw unclear(line, unknown, shape);
    }
    return names.size() > 1 && oneShort && (corner || !words) && !line.text().matches(".* \\d+")
        ? unclear(line, unknown, shape) : null;
  }

  /** For the first row of a window or the like, where an index would pass for an entry. */
  static void checkIndex(Row row, Reading reading) {
    if (row.is(Trait.BRACKETED) || !row.label().isEmpty() || row.size() < 2) {
      return;
    }
    for (Caption caption : reading.captions()) {
      if (caption.isLine() && isOverIndex(caption, row)) {
        throw caption.error("is a header with a row index under it; delete both");
      }
    }
    if (row.is(Trait.INDEXED) || row.is(Trait.SET_OFF)) {
      reading.note(row.line(), "took the first number as an entry, though it is written like a row index");
    }
  }

  /** Whether a header has no name for the row's first number, or calls it an index. */
  private static boolean isOverIndex(Caption line, Row row) {
    List<String> names = line.names();
    boolean named = names.size() == row.size() && ColumnNames.isIndex(names.get(0));
    if (!named && names.size() + 1 != row.size()) {
      return false;
    }
    List<String> entries = names.subList(named ? 1 : 0, names.size());
    if (entries.size() > 1 && Caption.counts(Caption.numbers(entries))) {
      return !isWord(line);
    }
    // In x,y,z the x is an entry.
    if (named) {
      return line.isDelimited() && names.get(0).length() > 1;
    }
    boolean shown = row.is(Trait.INDEXED) || line.isDelimited() && row.is(Trait.DELIMITED) && row.get(0) >= 0 && row.get(0) <= 1;
    return line.leavesCorner(row) && line.isDelimited()
        || (shown || line.leavesCorner(row)) && entries.size() > 1 && !isProse(line);
  }

  /** Among spaces, s2 s1 is a word in the generators, and no header. */
  private static boolean isWord(Caption line) {
    return !line.isDelimited() && line.text().matches("[sS].*");
  }

  /** Refuses a header such as w2,w1,w3 over windows or the like of this width. */
  static void checkOrder(List<Caption> captions, int width) {
    for (Caption caption : captions) {
      long[] numbers = Caption.numbers(caption.names());
      boolean header = caption.isDelimited() || Caption.countsInSomeOrder(numbers) && !isWord(caption);
      if (header && numbers.length == width && numbers.length > 1 && !Caption.counts(numbers) && caption.isLine()) {
        throw caption.error("names the entries out of order; put them in order");
      }
    }
  }

  /** Whether it reads more as words than as names: it has a common word, or only its first word has a capital. */
  private static boolean isProse(Caption caption) {
    return Prose.isSentence(caption.text()) || caption.text().matches("\\p{Lu}\\p{Ll}++( \\p{Ll}{2,}+)++");
  }

  static InputException unclear(Caption header, String name, Shape shape) {
    return new InputException(header.line(), "what column " + InputException.quote(name) + " holds is unclear; " + naming(shape)
        + ", or if that is a title, start it with #");
  }

  static String naming(Shape shape) {
    return "name the columns " + (shape == Shape.EDGES ? "source, target and weight" : "x and y") + " in a header";
  }
}
