package org.affineinv.cli;

/** The words that several commands share. */
final class Help {
  static final String STRICT = "Refuse a title, or a column that would be skipped.";
  static final String SIDE = "The weak order; left by default, which is containment of inversion sets.";
  static final String EXAMPLE = "%nExample:%n  affinv ";
  static final String DIRECTION = "%n%nAn edge a -> b runs from the place of the smaller window entry to that of the larger. "
      + "Its weight is in row a and column b of the matrix, or in the row 'a b weight' of a list.";

  private Help() {}

  static String outOfMemory() {
    return "the input needs more memory than Java's heap limit of " + (Runtime.getRuntime().maxMemory() >> 20)
        + " MB. Raise -Xmx, as in JAVA_OPTS=-Xmx4g affinv ... or java -Xmx4g -jar ...";
  }
}
