package org.affineinv.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import org.affineinv.AffinePermutation;
import org.affineinv.formats.read.Input;
import org.affineinv.formats.read.InputException;
import picocli.CommandLine.Option;

/** The arguments of the commands on several windows. Each word is read apart, and holds one window or a list. */
final class WindowsArgument extends NumbersArgument {
  @Option(names = "--normalize", description = Help.NORMALIZE)
  private boolean normalize;

  private List<AffinePermutation> read(Input input) {
    return input.windows(entries -> Windows.of(entries, normalize));
  }

  /** Runs the job, which returns an exit code, on the windows; or in a batch, on those of each line. */
  void answerEach(Invocation invocation, ToIntFunction<List<AffinePermutation>> job) throws IOException {
    List<String> words = words();
    if (words.size() < 2) {
      answering(true).run(invocation, open(invocation), input -> job.applyAsInt(read(input)));
      return;
    }
    if (isBatch()) {
      throw new InputException("--batch takes one file, with a list of windows on each line");
    }
    List<AffinePermutation> windows = new ArrayList<>();
    for (int i = 0; i < words.size(); i++) {
      try {
        answering(false).run(invocation, open(words.get(i), invocation), input -> {
          windows.addAll(read(input));
          return Invocation.YES;
        });
      } catch (InputException e) {
        throw new InputException("argument " + (i + 1) + ": " + e.getMessage());
      }
    }
    invocation.raise(job.applyAsInt(windows));
  }

  /** The same, for a job whose answer is a window. */
  void printEach(Invocation invocation, Function<List<AffinePermutation>, AffinePermutation> job) throws IOException {
    Views views = new Views(invocation.out(), isJson(), true);
    answerEach(invocation, windows -> {
      views.print(Views.View.WINDOW, job.apply(windows));
      return Invocation.YES;
    });
  }
}
