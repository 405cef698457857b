package org.affineinv.formats.read;

import java.util.function.LongConsumer;
import org.affineinv.AffinePermutation;
import org.affineinv.formats.read.Lexer.Kind;
import org.affineinv.formats.read.Row.Trait;

/** GAP's [1 .. 4] and [4, 3 .. 1]. */
final class Ranges {
  private Ranges() {}

  /** At the dots, with the first entries in the row. Hands on the others, each of which must join that row. */
  static void expand(Lexer lexer, Row row, boolean inSquareBrackets, LongConsumer sink) {
    InputException unknown = lexer.error("'..' is no whole range such as [1 .. 4], so entries may be missing; print it in full");
    do {
      lexer.next();
    } while (lexer.kind() == Kind.COMMA);
    if (lexer.kind() != Kind.NUMBER || !inSquareBrackets || row.size() < 1 || row.size() > 2 || row.is(Trait.DIRECTED)) {
      throw unknown;
    }
    long steps;
    long step;
    try {
      step = row.size() == 1 ? 1 : Math.subtractExact(row.get(1), row.get(0));
      long distance = Math.subtractExact(lexer.value(), row.get(row.size() - 1));
      steps = distance % step == 0 ? distance / step : -1;
    } catch (ArithmeticException e) {
      throw unknown;
    }
    // No window is longer, and no word has more different letters. Writing it out to find that would fill the heap.
    if (steps > AffinePermutation.MAX_N - row.size()) {
      throw lexer.error("a row is over the limit of " + AffinePermutation.MAX_N + " entries for a range").explained();
    }
    for (long i = 0; i < steps; i++) {
      sink.accept(row.get(row.size() - 1) + step);
    }
    lexer.next();
    if (steps < 0 || lexer.kind() != Kind.CLOSE) {
      throw unknown;
    }
  }
}
