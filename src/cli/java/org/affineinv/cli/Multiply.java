package org.affineinv.cli;

import java.io.IOException;
import org.affineinv.ExtendedPermutation;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Products. */
@Command(name = "multiply", description = "Multiplies windows U V ..., as functions: the last acts first.",
    footer = Help.EXAMPLE + "multiply 4,5,-1,2 2,1,3,4%n  (5, 4, -1, 2)" + Help.DIRECTION)
final class Multiply implements Job {
  @Mixin
  private WindowsArgument factors = new WindowsArgument();

  @Option(names = "--demazure", description = "The Demazure product, in which each generator is its own square.")
  private boolean demazure;

  @Override
  public void run(Invocation invocation) throws IOException {
    factors.printEach(invocation, demazure ? ExtendedPermutation::demazureProduct : ExtendedPermutation::product);
  }
}
