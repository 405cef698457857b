package org.affineinv.cli;

import java.io.IOException;
import java.util.function.BiPredicate;
import org.affineinv.ExtendedPermutation;
import org.affineinv.Side;
import org.affineinv.formats.read.InputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** Two windows in the three orders. */
@Command(name = "compare", description = "Says how the window U stands to V in the two weak orders and in Bruhat order.",
    footer = Help.EXAMPLE + "compare 2,1,3 2,3,1%n  left: incomparable; right: below; bruhat: below" + Help.DIRECTION)
final class Compare implements Job {
  @Mixin
  private WindowsArgument operands = new WindowsArgument();

  @Override
  public void run(Invocation invocation) throws IOException {
    String form = operands.isJson() ? "{\"left\":\"%s\",\"right\":\"%s\",\"bruhat\":\"%s\"}" : "left: %s; right: %s; bruhat: %s";
    operands.answerEach(invocation, false, windows -> {
      if (windows.size() != 2) {
        throw new InputException("compare takes two windows, not " + windows.size());
      }
      ExtendedPermutation u = windows.get(0);
      ExtendedPermutation v = windows.get(1);
      invocation.out().line(form.formatted(relation(u, v, (a, b) -> a.isWeaklyBelow(b, Side.LEFT)),
          relation(u, v, (a, b) -> a.isWeaklyBelow(b, Side.RIGHT)), relation(u, v, ExtendedPermutation::isBruhatBelow)));
      return Invocation.YES;
    });
  }

  private static String relation(ExtendedPermutation u, ExtendedPermutation v,
      BiPredicate<ExtendedPermutation, ExtendedPermutation> below) {
    return u.equals(v) ? "equal" : below.test(u, v) ? "below" : below.test(v, u) ? "above" : "incomparable";
  }
}
