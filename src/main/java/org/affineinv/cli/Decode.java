package org.affineinv.cli;

import java.io.IOException;
import org.affineinv.AffinePermutation;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** Theorem 2.4. */
@Command(name = "decode", description = "Turns weighted in-degrees into their window.",
    footer = Help.EXAMPLE + "decode 3,3,0,0%n  (4, 5, -1, 2)" + Help.DIRECTION)
final class Decode implements Main.Job {
  @Mixin
  private NumbersArgument code = new NumbersArgument();

  @Override
  public void run(Invocation invocation) throws IOException {
    Views views = new Views(invocation.out(), code.isJson(), true);
    code.answer(invocation, input -> views.print(Views.View.WINDOW, AffinePermutation.fromInDegrees(input.code())));
  }
}
