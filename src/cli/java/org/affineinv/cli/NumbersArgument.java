package org.affineinv.cli;

import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.affineinv.formats.read.Input;
import org.affineinv.formats.read.InputException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;
import picocli.CommandLine.UnmatchedArgumentException;

/** The arguments of the commands on windows: numbers on the command line, in a file or on standard input. */
class NumbersArgument {
  @Parameters(paramLabel = "NUMBERS|FILE", description = "The input, or its file; - or none for standard input.")
  private List<String> words = new ArrayList<>();

  @Option(names = "-e", paramLabel = "TEXT", description = "The input itself.")
  private @Nullable String text;

  @Option(names = "--strict", description = Help.STRICT)
  private boolean strict;

  @Option(names = "--json", description = "Answer in JSON.")
  private boolean json;

  @Option(names = "--batch", description = "Read one input a line, and answer each on a line.")
  private boolean batch;

  @Spec(Spec.Target.MIXEE)
  private CommandSpec command = CommandSpec.create();

  boolean isJson() {
    return json;
  }

  boolean isBatch() {
    return batch;
  }

  final List<String> words() {
    // Picocli passes unknown options on as words, since a window may start with a minus sign.
    List<String> unknown = words.stream().filter(word -> word.matches("--?[a-zA-Z].*")).toList();
    if (!unknown.isEmpty()) {
      throw new UnmatchedArgumentException(command.commandLine(), unknown);
    }
    if (text != null && !words.isEmpty()) {
      throw new InputException("give NUMBERS, a FILE or -e TEXT, but only one of them");
    }
    return words;
  }

  final Answering answering(boolean offersBatch) {
    return new Answering(batch, json, strict, offersBatch);
  }

  final void answer(Invocation invocation, Consumer<Input> job) throws IOException {
    answering(true).run(invocation, open(invocation), input -> {
      job.accept(input);
      return Invocation.YES;
    });
  }

  /** All the words, as one input. */
  final BufferedReader open(Invocation invocation) throws IOException {
    if (words().size() > 1 || text != null) {
      return Sources.of(text != null ? text : String.join(" ", words));
    }
    return words.isEmpty() ? Sources.open("-", invocation) : open(words.get(0), invocation);
  }

  static BufferedReader open(String word, Invocation invocation) throws IOException {
    // Plain numbers are never the name of a file.
    boolean file = word.equals("-") || !word.matches("[-+\\d,\\s]*")
        && (new File(word).exists() || word.matches(".*\\p{L}.*") && !Sources.looksLikeData(word));
    return file ? Sources.open(word, invocation) : Sources.of(word);
  }
}
