package org.affineinv.formats.read;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Finds the caption that names a matrix's columns. A title is not a header, though it may have as many words.
 *
 * @param first the matrix's first row
 * @param height how many rows it has
 */
record MatrixHeader(Row first, int height) {
  /** The cells of the first row, with its label. */
  private int width() {
    return first.size() + (isLabelled() ? 1 : 0);
  }

  private boolean isLabelled() {
    return !first.label().isEmpty();
  }

  /** The last caption that fits. One that numbers the vertices gives way to no other. */
  @Nullable Caption find(List<Caption> captions) {
    Caption header = null;
    for (Caption caption : captions) {
      List<String> names = caption.names();
      // A pivot table with one column would leave its labels as a second one.
      if (caption.isLine() && caption.text().matches("(?i)(source|target|from|to)\\s+\\d+")) {
        throw Prose.couldBeRow(caption);
      }
      if (names.isEmpty() || names.size() != width() && names.size() != width() - 1) {
        continue;
      }
      if (ColumnNames.isHeader(caption) && names.size() == width() && !isLabelled()
          && names.stream().allMatch(name -> name.matches("[^=:]{2,}"))
          && (caption.isDelimited() || ColumnNames.count(caption.roles(), ColumnNames.UNKNOWN) == 0)) {
        throw caption.error("is the header of a list of edges, not of a matrix; use check edges");
      }
      long[] numbers = numbers(caption);
      if (caption.isLine() && (header == null || numbers(header).length == 0)) {
        header = numbers.length > 0 || fits(caption, header == null) ? caption : header;
      } else if (numbers.length > 0 && !Caption.counts(numbers)) {
        throw caption.error("may give the order of the vertices; make it the header, or delete it");
      }
    }
    return header;
  }

  /** The numbers of names such as v1 v2, after any corner. */
  private long[] numbers(Caption caption) {
    List<String> names = caption.names();
    long[] numbers = Caption.numbers(names.subList(names.size() > height ? 1 : 0, names.size()));
    return numbers.length > 1 && !Numerals.isNumeral(names.get(0)) ? numbers : new long[0];
  }

  private boolean fits(Caption caption, boolean alone) {
    List<String> names = caption.names();
    if (isLabelled()) {
      return alone || names.stream().anyMatch(first.label()::equalsIgnoreCase);
    }
    if (first.is(Row.Trait.BRACKETED)) {
      return false;
    }
    boolean delimited = caption.isDelimited() && names.size() > 1;
    return delimited && (width() == height + 1 || names.size() < width() && caption.leavesCorner(first))
        || !Prose.isSentence(caption.text()) && (names.size() == width() ? delimited : caption.leavesCorner(first));
  }

  /** Takes the header out of the captions, and returns its names without the corner. */
  List<String> take(Caption header, List<Caption> captions, Notes notes) {
    header.checkCorner(first);
    List<String> names = header.names();
    boolean corner = names.size() == width()
        && (isLabelled() || width() == height + 1 || names.get(0).length() > 1 && ColumnNames.isIndex(names.get(0)));
    int place = captions.indexOf(header);
    captions.remove(place);
    // R says in the corner what the rows are, but pandas on the next line.
    List<String> next = place < captions.size() ? captions.get(place).names() : List.of();
    boolean below = next.size() == 1 && (!header.isDelimited() || captions.get(place).text().contains("&"))
        && List.of(ColumnNames.SOURCE, ColumnNames.TARGET).contains(ColumnNames.role(next.get(0)));
    String rows = below ? next.get(0) : corner ? names.get(0) : "";
    if (rows.matches("(?i)(to|target|dst|dest\\w*|head)(\\P{L}.*)?|b\\W+a|j\\W+i|v\\W+u")) {
      throw new InputException(header.line(), InputException.quote(rows) + " says that the rows are targets; transpose them");
    }
    if (corner) {
      notes.add(header.line(), "skipped the corner " + InputException.quote(names.get(0)));
    }
    return names.subList(corner ? 1 : 0, names.size());
  }
}
