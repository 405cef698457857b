package org.affineinv.cli;

import java.util.List;
import picocli.CommandLine;

/** The commands that list, count and search. */
final class Explorations {
  static final List<String> NAMES = List.of("list", "words", "inversions", "interval", "completions", "repair", "random");

  private Explorations() {}

  static CommandLine command(String name) {
    return switch (name) {
      case "words" -> Main.onNumbers(new WordListing());
      case "inversions" -> Main.onNumbers(new InversionListing());
      case "interval" -> Main.onNumbers(new IntervalListing());
      case "completions" -> new CommandLine(new CompletionListing());
      case "repair" -> new CommandLine(new Repairing());
      case "random" -> new CommandLine(new Sampling());
      default -> new CommandLine(new Listing());
    };
  }
}
