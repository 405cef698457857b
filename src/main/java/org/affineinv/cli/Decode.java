package org.affineinv.cli;

import java.io.IOException;
import org.affineinv.AffinePermutation;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** Theorem 2.4. */
@Command(name = "decode", description = "Turns weighted in-degrees into their window.")
final class Decode implements Main.Job {
  @Mixin
  private Vector code = new Vector();

  @Override
  public void run(Session session) throws IOException {
    Views views = new Views(session.out(), code.isJson(), true);
    code.answer(session, input -> views.print(Views.View.WINDOW, AffinePermutation.fromInDegrees(input.code())));
  }
}
