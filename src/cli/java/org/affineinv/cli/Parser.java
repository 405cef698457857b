package org.affineinv.cli;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import picocli.CommandLine;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Turns arguments into a job. The job holds until the next are parsed. */
final class Parser {
  private final CommandLine root;

  Parser(Object command) {
    root = new CommandLine(command).setExpandAtFiles(false).setCaseInsensitiveEnumValuesAllowed(true);
    for (CommandLine each : root.getSubcommands().values()) {
      // A window may start with a minus sign.
      each.setUnmatchedOptionsArePositionalParams(each.getMixins().values().stream().anyMatch(NumbersArgument.class::isInstance));
    }
  }

  Job job(String... args) {
    if (args.length > 0 && args[0].equals("help")) {
      return args.length == 1 || args[1].equals("help") ? job("--help") : job(args[1], "--help");
    }
    var parsed = root.parseArgs(args);
    // Picocli overlooks an unknown command when help is asked for.
    if (!parsed.hasSubcommand() && !parsed.unmatched().isEmpty()) {
      throw new UnmatchedArgumentException(root, parsed.unmatched());
    }
    var last = parsed.hasSubcommand() ? parsed.subcommand() : parsed;
    if (parsed.isVersionHelpRequested() || last.isVersionHelpRequested()) {
      return Parser::printVersion;
    }
    if (parsed.isUsageHelpRequested() || last.isUsageHelpRequested()) {
      return invocation -> invocation.out().text().append(last.commandSpec().commandLine().getUsageMessage());
    }
    if (last.commandSpec().userObject() instanceof Job job) {
      return job;
    }
    throw new ParameterException(root, "give a command: " + String.join(", ", root.getSubcommands().keySet()));
  }

  /** The build computes the digest; see src/build/steps.xml. */
  private static void printVersion(Invocation invocation) throws IOException {
    invocation.out().line("affinv " + Parser.class.getPackage().getImplementationVersion());
    try (InputStream digest = Parser.class.getResourceAsStream("proved.sha256")) {
      invocation.out().line("proved sources: sha256 " + new String(digest.readAllBytes(), StandardCharsets.US_ASCII));
    }
  }

  static String explain(ParameterException e) {
    String hint = "";
    if (e instanceof UnmatchedArgumentException unmatched && !unmatched.getUnmatched().isEmpty()) {
      List<String> near = unmatched.getSuggestions();
      hint = Sources.looksLikeData(unmatched.getUnmatched().get(0)) && e.getCommandLine().getCommandSpec()
          .findOption("-e") != null
          ? "\nTo give the input itself, put -e before it, and all of it in quotes."
          : near.isEmpty() ? "" : "\nDid you mean " + String.join(" or ", near.subList(0, Math.min(3, near.size()))) + "?";
    }
    Object[] values = e.getArgSpec() == null || e.getValue() == null ? null : e.getArgSpec().type().getEnumConstants();
    String cause = values == null ? e.getMessage()
        : "'" + e.getValue() + "' is not one of " + Arrays.toString(values).toLowerCase(Locale.ROOT);
    return cause + hint + "\nSee " + e.getCommandLine().getCommandSpec().qualifiedName() + " --help.";
  }
}
