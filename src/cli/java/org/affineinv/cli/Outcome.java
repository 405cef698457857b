package org.affineinv.cli;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import org.affineinv.formats.read.InputException;
import picocli.CommandLine.ParameterException;

/** Turns every end of a job into an exit code, so that a crash never looks like a no. */
final class Outcome {
  private Outcome() {}

  static int of(Job job, InputStream in, OutputStream out, PrintStream err) {
    Invocation invocation = new Invocation(in, new Output(out), err);
    try {
      // If the job fails, a closed pipe must not hide that.
      try (Output flushed = invocation.out()) {
        job.run(invocation);
        flushed.flush();
      }
      return invocation.code();
    } catch (Output.Failure e) {
      return e.isClosedPipe() ? invocation.code() : fail(err, "cannot write the output: " + e.getMessage(), Invocation.FAILURE);
    } catch (ParameterException e) {
      return fail(err, Parser.explain(e), Invocation.BAD_INPUT);
    } catch (InputException e) {
      return fail(err, e.getMessage() + (e.advice().isEmpty() ? "" : "\n" + e.advice()), Invocation.BAD_INPUT);
    } catch (IllegalArgumentException e) {
      return fail(err, String.valueOf(e.getMessage()), Invocation.BAD_INPUT);
    } catch (IOException | UncheckedIOException e) {
      return fail(err, "cannot read the input: " + e.getMessage(), Invocation.BAD_INPUT);
    } catch (OutOfMemoryError e) {
      return fail(err, Help.outOfMemory(), Invocation.BAD_INPUT);
    } catch (RuntimeException | Error e) {
      return fail(err, "internal error, please report it: " + e, Invocation.FAILURE);
    }
  }

  private static int fail(PrintStream err, String message, int code) {
    err.println("affinv: " + InputException.printable(message));
    return code;
  }
}
