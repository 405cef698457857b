package org.affineinv.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.affineinv.formats.read.InputException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of the commands that can draw. */
final class DrawArguments {
  @Option(names = "--draw", paramLabel = "OUT", description = "Also draw a picture, as .svg, .dot, .tikz or .tex.")
  private @Nullable Path draw;

  @Option(names = "--force", description = "Let --draw replace a file that is not just as affinv drew it.")
  private boolean force;

  /** The file to draw in, if one is asked for. It must be none of the inputs, of which - is standard input. */
  Optional<Drawing> drawing(boolean batch, List<String> inputs) throws IOException {
    if (draw != null && batch) {
      throw new InputException("--draw makes one picture, so it cannot go with --batch");
    }
    if (draw == null && force) {
      throw new InputException("--force applies only to --draw");
    }
    return draw == null ? Optional.empty() : Optional.of(new Drawing(draw, inputs.isEmpty() ? List.of("-") : inputs, force));
  }
}
