package org.affineinv.cli;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Option;

/** The arguments that completions and repair share with check. They are passed on to its own, so all three read alike. */
final class GraphArguments {
  static final String FILE = "The input; - or none for standard input.";

  @Option(names = "-e", paramLabel = "TEXT", description = "The input itself.")
  private @Nullable String text;

  @Option(names = "-n", paramLabel = "N", description = "The number of vertices.")
  private @Nullable Long n;

  @Option(names = "--zero-based", description = "Edges: labels start at 0. Answers still start at 1.")
  private boolean zeroBased;

  @Option(names = "--strict", description = Help.STRICT)
  private boolean strict;

  /** The input of check with these first arguments, then the options, and then the file. */
  InputArguments asForCheck(List<String> first, @Nullable String file) {
    List<String> arguments = new ArrayList<>(first);
    arguments.addAll(text == null ? List.of() : List.of("-e", text));
    arguments.addAll(n == null ? List.of() : List.of("-n", n.toString()));
    arguments.addAll(zeroBased ? List.of("--zero-based") : List.of());
    arguments.addAll(strict ? List.of("--strict") : List.of());
    arguments.addAll(file == null ? List.of() : List.of("--", file));
    InputArguments source = new InputArguments();
    new CommandLine(source).setExpandAtFiles(false).setCaseInsensitiveEnumValuesAllowed(true)
        .parseArgs(arguments.toArray(String[]::new));
    return source;
  }
}
