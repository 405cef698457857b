package org.affineinv.cli;

import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.util.function.ToIntFunction;
import org.affineinv.formats.read.Input;
import org.affineinv.formats.read.InputException;
import org.affineinv.formats.read.Text;
import org.affineinv.formats.write.Json;
import org.jspecify.annotations.Nullable;

/** The streams of one run, and its exit code so far. */
final class Invocation {
  static final int YES = 0;
  static final int NO = 1;
  static final int BAD_INPUT = 2;
  static final int FAILURE = 3;

  private static final int MOST_NOTES = 3;

  /** How to read and answer. With offersBatch, the command has --batch, and could have been given it. */
  record Mode(boolean batch, boolean json, boolean strict, boolean offersBatch) {}

  private InputStream in;
  private final Output out;
  private final PrintStream err;
  private int code;
  private long notes;
  private @Nullable Input lastBlank;

  Invocation(InputStream in, Output out, PrintStream err) {
    this.in = in;
    this.out = out;
    this.err = err;
  }

  InputStream in() {
    return in;
  }

  /** For serve, whose request holds the input. */
  void feed(InputStream input) {
    in = input;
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
      if (in == System.in && in.available() == 0 && Terminal.is(0)) {
        err.println("affinv: waiting for input from the terminal; end it with " + Terminal.endOfInput() + ", or give a file");
      }
      return Text.of(in, out::flush);
    }
    File file = new File(name);
    if (!file.canRead() || file.isDirectory()) {
      throw new InputException(name + ": " + (!file.exists() ? "there is no such file"
          : file.isDirectory() ? "this is a folder" : "there is no permission to read it"));
    }
    return Text.of(new FileInputStream(file), out::flush);
  }

  /** Runs the job on the text, or in a batch on each line that is not blank. The job returns an exit code. */
  void answer(Text text, Mode mode, ToIntFunction<Input> job) {
    if (mode.batch) {
      answerLines(text, mode, job);
      return;
    }
    try {
      Input input = new Input(text, false, mode.strict);
      raise(job.applyAsInt(input));
      note(input);
    } catch (InputException e) {
      throw e.isSeveralInputs() && mode.offersBatch
          ? new InputException(e.getMessage() + "; for one input a line, use --batch") : e;
    }
  }

  private void answerLines(Text text, Mode mode, ToIntFunction<Input> job) {
    boolean answered = text.isAtEnd();
    try (Progress progress = new Progress(err, "lines")) {
      while (!text.isAtEnd()) {
        answered |= answerLine(text, mode, job);
        text.skipLine();
        progress.step();
      }
    }
    if (notes > MOST_NOTES) {
      err.println("note: " + (notes - MOST_NOTES) + " more of the lines had notes; --strict shows each doubt as an error");
    }
    if (!answered && notes == 0) {
      if (mode.strict) {
        throw new InputException("every line is blank or a comment, which --strict does not allow");
      }
      err.println("note: every line is blank or a comment; read nothing");
    }
  }

  /** Returns whether the line got an answer or an error. */
  private boolean answerLine(Text text, Mode mode, ToIntFunction<Input> job) {
    long line = text.line();
    try {
      Input input = new Input(text, true, mode.strict);
      if (lastBlank != null) {
        input.follow(lastBlank);
        lastBlank = null;
      }
      boolean blank = input.isBlank();
      if (blank) {
        lastBlank = input;
      } else {
        raise(job.applyAsInt(input));
      }
      note(input);
      return !blank;
    } catch (IllegalArgumentException e) {
      refuse(String.valueOf(e.getMessage()), e instanceof InputException bad && bad.hasPlace(), line, mode.json);
    } catch (OutOfMemoryError e) {
      refuse(Main.outOfMemory(), false, line, mode.json);
    }
    return true;
  }

  private void note(Input input) {
    if (!input.note().isEmpty() && ++notes <= MOST_NOTES) {
      err.println("note: " + InputException.printable(input.note()));
    }
  }

  private void refuse(String cause, boolean hasPlace, long line, boolean json) {
    String message = InputException.printable(cause);
    raise(BAD_INPUT);
    if (json) {
      Json.error(message, line, out.text());
      out.line("");
    } else {
      out.line("error: " + (hasPlace ? "" : "line " + line + ": ") + message);
    }
  }
}
