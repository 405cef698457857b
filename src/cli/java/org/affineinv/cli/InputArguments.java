package org.affineinv.cli;

import picocli.CommandLine.Option;

/** The arguments of check, read and verify, which take a partial graph too. */
final class InputArguments extends FormArguments {
  @Option(names = "--partial", description = "Edges: a pair with no edge is unknown, and any window with the edges will do.")
  private boolean partial;

  @Override
  boolean isPartial() {
    return partial;
  }
}
