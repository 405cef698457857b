package org.affineinv.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.affineinv.formats.read.Input;
import org.affineinv.formats.read.InputException;
import org.affineinv.formats.read.Text;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The arguments of show and decode: a list of numbers on the command line or on standard input. */
final class NumbersArgument {
  @Parameters(paramLabel = "NUMBERS", description = "The entries; - or none for standard input.")
  private List<String> words = new ArrayList<>();

  @Option(names = "--json", description = "Answer in JSON.")
  private boolean json;

  @Option(names = "--batch", description = "Read one input a line, and answer each on a line.")
  private boolean batch;

  boolean isJson() {
    return json;
  }

  boolean isBatch() {
    return batch;
  }

  void answer(Invocation invocation, Consumer<Input> job) throws IOException {
    for (String word : words) {
      if (word.matches("--?[a-zA-Z].*")) {
        throw new InputException("Unknown option: '" + word + "'");
      }
    }
    Text text = words.isEmpty() || words.equals(List.of("-")) ? invocation.open("-") : Text.of(String.join(" ", words));
    invocation.answer(text, batch, json, input -> {
      job.accept(input);
      return Invocation.YES;
    });
  }
}
