package org.affineinv.formats.read;

import java.util.function.Consumer;
import java.util.regex.Pattern;

/** Tells whether a refused text would be read with one input on each line, by trying its first lines in that way. */
final class Batches {
  private static final int TRIED = 3;
  private static final int LAST_LINE = 100;

  /** A lone row passes for a list, and a lone number for a matrix, but nobody means them so. */
  private static final Pattern LIST = Pattern.compile("[\\[{(:]\\s*+\\\\?[\\[{(\\]}]|[\\[{].*(;|->).*[\\]}]");
  private static final Pattern NUMBERS = Pattern.compile("[\\[{(]|\\d[\\s,;]++-?\\d");

  /** What R prints over each part of a list, which a batch of windows would answer. */
  private static final Pattern R_HEADING = Pattern.compile("(?m)^\\[\\[1\\]\\]\\s++\\[1\\] ");

  private Batches() {}

  static boolean wouldRead(String lines, Shape shape, Limit limit, Consumer<Head> body) {
    if (R_HEADING.matcher(lines).find()) {
      return false;
    }
    Text start = Text.part(lines, 1, 1);
    int answered = 0;
    for (; !start.isAtEnd() && answered < TRIED && start.line() <= LAST_LINE; start.skipLine()) {
      Reading reading = new Reading(shape, true, limit, new Notes(false));
      boolean whole = (shape.isList() || shape == Shape.WINDOWS ? LIST : NUMBERS).matcher(start.peekLine(Lexer.LONGEST)).find();
      try {
        if (!Head.isBlank(start, reading)) {
          body.accept(new Head(start, reading));
          if (!whole) {
            return false;
          }
          answered++;
        }
      } catch (IllegalArgumentException refusal) {
        // A title above the inputs spoils only its own line.
        if (whole || answered > 0) {
          return false;
        }
      }
    }
    return answered > 1;
  }
}
