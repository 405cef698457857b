package org.affineinv.cli;

import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.ToIntFunction;
import org.affineinv.formats.read.Input;
import org.affineinv.formats.read.InputException;
import org.affineinv.formats.read.Text;
import org.affineinv.formats.write.Answers;

/** The streams of one run, and its exit code so far. */
final class Invocation {
  static final int YES = 0;
  static final int NO = 1;
  static final int BAD_INPUT = 2;
  static final int FAILURE = 3;

  private final InputStream in;
  private final Output out;
  private final PrintStream err;
  private int code;

  Invocation(InputStream in, Output out, PrintStream err) {
    this.in = in;
    this.out = out;
    this.err = err;
  }

  Output out() {
    return out;
  }

  PrintStream err() {
    return err;
  }

  int code() {
    return code;
  }

  void raise(int atLeast) {
    code = Math.max(code, atLeast);
  }

  /** A file, or standard input for "-". A run ends soon after its input does, so neither is closed. */
  Text open(String name) throws IOException {
    if (name.equals("-")) {
      return Text.of(in, out::flush);
    }
    Path path = Path.of(name);
    if (!Files.isReadable(path) || Files.isDirectory(path)) {
      throw new InputException(name + ": " + (!Files.exists(path) ? "there is no such file"
          : Files.isDirectory(path) ? "this is a folder" : "there is no permission to read it"));
    }
    return Text.of(new FileInputStream(name), out::flush);
  }

  /** Runs the job on the text, or with batch on each line that is not blank. The job returns an exit code. */
  void answer(Text text, boolean batch, boolean json, ToIntFunction<Input> job) {
    if (!batch) {
      raise(job.applyAsInt(new Input(text, false)));
      return;
    }
    try (Progress progress = new Progress(err, "lines")) {
      while (!text.isAtEnd()) {
        answerLine(text, json, job);
        text.skipLine();
        progress.step();
      }
    }
  }

  private void answerLine(Text text, boolean json, ToIntFunction<Input> job) {
    long line = text.line();
    try {
      Input input = new Input(text, true);
      if (!input.isBlank()) {
        raise(job.applyAsInt(input));
      }
    } catch (IllegalArgumentException e) {
      refuse(String.valueOf(e.getMessage()), line, json);
    } catch (OutOfMemoryError e) {
      refuse(Main.outOfMemory(), line, json);
    }
  }

  private void refuse(String message, long line, boolean json) {
    raise(BAD_INPUT);
    if (json) {
      Answers.error(message, line, out.text());
      out.line("");
    } else {
      out.line("error: " + (message.startsWith("line ") ? "" : "line " + line + ": ") + message);
    }
  }
}
