package org.affineinv.cli;

import java.io.BufferedReader;
import java.io.IOException;
import java.util.Optional;
import java.util.function.ToIntFunction;
import java.util.function.UnaryOperator;
import org.affineinv.formats.read.Batch;
import org.affineinv.formats.read.Input;
import org.affineinv.formats.read.InputException;
import org.apache.commons.io.IOUtils;

/**
 * Runs a job on a text, or in a batch on each of its lines. With offersBatch, the command could have been given --batch.
 *
 * @param escape makes the error of a line plain text in the language of the answers
 */
record Answering(boolean batch, boolean json, boolean strict, boolean offersBatch, UnaryOperator<String> escape) {
  Answering(boolean batch, boolean json, boolean strict, boolean offersBatch) {
    this(batch, json, strict, offersBatch, UnaryOperator.identity());
  }

  /** The job returns an exit code. The text is closed. */
  void run(Invocation invocation, BufferedReader text, ToIntFunction<Input> job) throws IOException {
    try (text) {
      if (batch) {
        eachLine(invocation, text, job);
      } else {
        invocation.raise(job.applyAsInt(new Input(IOUtils.toString(text), strict)));
      }
    } catch (InputException e) {
      throw e.isSeveralInputs() && offersBatch ? new InputException(e.getMessage() + "; for one input a line, use --batch") : e;
    }
  }

  private void eachLine(Invocation invocation, BufferedReader lines, ToIntFunction<Input> job) throws IOException {
    Batch inputs = new Batch(strict);
    try (Progress progress = new Progress(invocation.err(), "lines")) {
      for (long number = 1;; number++) {
        if (!lines.ready()) {
          invocation.out().flush();
        }
        String line = null;
        try {
          line = lines.readLine();
          if (line == null) {
            return;
          }
          Optional<Input> input = inputs.read(line, number);
          invocation.raise(input.isPresent() ? job.applyAsInt(input.get()) : Invocation.YES);
        } catch (IllegalArgumentException e) {
          refuse(invocation, String.valueOf(e.getMessage()), e instanceof InputException bad && bad.hasPlace(), number);
        } catch (OutOfMemoryError e) {
          if (line == null) {
            Sources.skipRestOfLine(lines);
          }
          refuse(invocation, Help.outOfMemory(), false, number);
        }
        progress.step();
      }
    }
  }

  private void refuse(Invocation invocation, String cause, boolean hasPlace, long line) {
    String message = InputException.printable(cause);
    invocation.raise(Invocation.BAD_INPUT);
    invocation.out().line(json ? "{\"error\":" + Output.quoted(message) + ",\"line\":" + line + "}"
        : "error: " + (hasPlace ? "" : "line " + line + ": ") + escape.apply(message));
  }
}
