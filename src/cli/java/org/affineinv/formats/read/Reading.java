package org.affineinv.formats.read;

/** The steps from a text to its rows, in their order. */
final class Reading {
  private Reading() {}

  static Rows rows(Margins margins, Shape shape, boolean shifted, boolean strict) {
    Text text = margins.text;
    // Where there are no words, nor R's [,1], there is nothing to take away.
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
          : text.lineError(margins.captions.get(0).at(), margins.captions.get(0).quoted() + " is not a row, and none follows");
    }
    return Table.starts(margins) ? Table.read(margins, shape) : Unpacking.rows(margins, shape, strict);
  }
}
