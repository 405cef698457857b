package org.affineinv.cli;

import java.util.List;
import picocli.CommandLine;

/** The commands that list, count and search. */
final class Explorations {
  static final List<String> NAMES = List.of("list");

  private Explorations() {}

  static CommandLine command(String name) {
    return new CommandLine(new Listing());
  }
}
