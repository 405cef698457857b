package org.affineinv.cli;

/** The parts of --help that several commands share. */
final class Help {
  static final String STRICT = "Refuse input that would need a note.";
  static final String NORMALIZE = "Subtract from a window the constant that makes its sum right.";
  static final String SIDE = "The weak order; left by default, which is containment of inversion sets.";
  static final String EXAMPLE = "%nExample:%n  affinv ";
  static final String DIRECTION = "%n%nAn edge a -> b runs from the place of the smaller window entry to that of the larger. "
      + "Its weight is in row a and column b of the matrix, or in the row 'a b weight' of a list.";

  private Help() {}
}
