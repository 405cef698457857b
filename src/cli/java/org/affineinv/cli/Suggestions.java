package org.affineinv.cli;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.apache.commons.text.similarity.LevenshteinDistance;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** What a mistyped command, option or value may have meant. */
final class Suggestions {
  private Suggestions() {}

  static String explain(ParameterException e) {
    CommandSpec command = e.getCommandLine().getCommandSpec();
    if (e instanceof UnmatchedArgumentException unmatched && !unmatched.getUnmatched().isEmpty()) {
      String word = unmatched.getUnmatched().get(0);
      if (InputArguments.looksLikeData(word) && command.findOption("-e") != null) {
        return e.getMessage() + "\nTo give the input itself, put -e before it, and all of it in quotes.";
      }
      if (word.startsWith("-")) {
        return e.getMessage() + nearest(word.replaceFirst("=.*", ""), command.optionsMap().keySet().stream());
      }
      if (command.parent() == null) {
        Stream<String> commands = Stream.concat(command.subcommands().keySet().stream(), Stream.of("help"));
        return "there is no command '" + word + "'" + nearest(word, commands);
      }
    }
    if (e.getArgSpec() != null && e.getArgSpec().type().isEnum() && e.getValue() != null) {
      List<String> values = Arrays.stream(e.getArgSpec().type().getEnumConstants())
          .map(value -> value.toString().toLowerCase(Locale.ROOT)).toList();
      return "'" + e.getValue() + "' is not one of " + String.join(", ", values) + nearest(e.getValue(), values.stream());
    }
    return String.valueOf(e.getMessage());
  }

  private static String nearest(String typed, Stream<String> known) {
    String word = typed.toLowerCase(Locale.ROOT);
    ToIntFunction<String> distance = name -> word.length() > 3 && name.startsWith(word) ? 1
        : LevenshteinDistance.getDefaultInstance().apply(word, name);
    return known.filter(name -> distance.applyAsInt(name) <= Math.min(2, word.replace("-", "").length() / 2))
        .min(Comparator.comparingInt(distance)).map(name -> "\nDid you mean " + name + "?").orElse("");
  }
}
