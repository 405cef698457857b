package org.affineinv.cli;

import java.io.BufferedReader;
import java.io.IOException;
import org.affineinv.formats.read.Input;
import org.affineinv.formats.read.InputException;
import org.affineinv.formats.read.Options;
import org.affineinv.formats.read.Options.Weights;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The arguments of the commands that read a whole graph or a set, in any form. */
class FormArguments extends GraphArguments {
  /** The forms of input. */
  enum Form { MATRIX, EDGES, PAIRS }

  @Parameters(index = "0", paramLabel = "matrix|edges|pairs", description = "What the input is.")
  private Form form = Form.MATRIX;

  @Parameters(index = "1", arity = "0..1", paramLabel = "FILE", description = FILE)
  private @Nullable String file;

  @Option(names = "--complete", description = "Edges: a pair with no edge is a failure, not an edge of weight 0.")
  private boolean complete;

  @Option(names = "--shifted", description = "Matrix: the entries are the paper's shifted weights.")
  private boolean shifted;

  final Form form() {
    return form;
  }

  final String file() {
    return name(file);
  }

  boolean isPartial() {
    return false;
  }

  final Options options() {
    return options(shifted, complete || isPartial());
  }

  final BufferedReader open(Invocation invocation) throws IOException {
    Options options = options();
    if (form != Form.EDGES && (options.asListed() || options.zeroBased() || options.multigraph())) {
      throw new InputException((complete ? "--complete" : isPartial() ? "--partial" : options.zeroBased() ? "--zero-based"
          : "--multigraph") + " applies only to edges");
    }
    if (shifted && form != Form.MATRIX || options.weights() == Weights.SIGNED && form == Form.PAIRS) {
      throw new InputException(shifted ? "--shifted applies only to a matrix" : "--signed applies only to a matrix or edges");
    }
    if (complete && isPartial() || shifted && options.weights() == Weights.SIGNED) {
      throw new InputException("give " + (shifted ? "--signed or --shifted" : "--complete or --partial") + ", not both");
    }
    return open(file, invocation);
  }

  final GraphOrSet read(Input input) {
    return switch (form) {
      case MATRIX -> new GraphOrSet.OfGraph(input.matrix(options()));
      case EDGES -> new GraphOrSet.OfGraph(input.edges(options()));
      case PAIRS -> new GraphOrSet.OfPairs(input.pairs(options().n()).set());
    };
  }
}
