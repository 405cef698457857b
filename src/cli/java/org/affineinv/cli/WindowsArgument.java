package org.affineinv.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import org.affineinv.ExtendedPermutation;
import org.affineinv.formats.read.Input;
import org.affineinv.formats.read.InputException;
import picocli.CommandLine.Mixin;

/** The arguments of the commands on several windows. Each word is read apart, and holds one window or a list. */
final class WindowsArgument extends NumbersArgument {
  @Mixin
  private Windows shift = new Windows();

  private List<ExtendedPermutation> read(Input input) {
    return input.windows(shift::of);
  }

  /** Runs the job, which returns an exit code, on the windows; or in a batch, on those of each line. */
  void answerEach(Invocation invocation, boolean shiftMatters, ToIntFunction<List<ExtendedPermutation>> job)
      throws IOException {
    List<String> words = words();
    if (words.size() < 2) {
      answering(true).run(invocation, open(invocation), input -> job.applyAsInt(shift.settle(read(input), shiftMatters)));
      return;
    }
    if (isBatch()) {
      throw new InputException("--batch takes one file, with a list of windows on each line");
    }
    List<ExtendedPermutation> windows = new ArrayList<>();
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
    invocation.raise(job.applyAsInt(shift.settle(windows, shiftMatters)));
  }

  /** The same, for a job whose answer is a window. */
  void printEach(Invocation invocation, Function<List<ExtendedPermutation>, ExtendedPermutation> job) throws IOException {
    Views views = new Views(invocation.out(), isJson(), true);
    answerEach(invocation, true, windows -> {
      views.print(Views.View.WINDOW, job.apply(windows));
      return Invocation.YES;
    });
  }
}
