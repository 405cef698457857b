package org.affineinv.cli;

import java.io.File;
import java.io.IOException;
import org.affineinv.WeightedDigraph;
import org.affineinv.formats.read.Input;
import org.affineinv.formats.read.InputException;
import org.affineinv.formats.read.Text;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The arguments of check, read and verify that say where the input is, and how to read it. */
final class InputArguments {
  /** The forms of input. */
  enum Form { MATRIX, EDGES, PAIRS }

  @Parameters(index = "0", paramLabel = "matrix|edges|pairs", description = "What the input is.")
  private Form form = Form.MATRIX;

  @Parameters(index = "1", arity = "0..1", paramLabel = "FILE", description = "The input; - or none for standard input.")
  private @Nullable String file;

  @Option(names = "-e", paramLabel = "TEXT", description = "The input itself.")
  private @Nullable String text;

  @Option(names = "-n", paramLabel = "N", description = "The number of vertices, or the period of pairs.")
  private @Nullable Long n;

  @Option(names = "--complete", description = "Edges: a pair with no edge is a failure, not an edge of weight 0.")
  private boolean allListed;

  @Option(names = "--partial", description = "Edges: a pair with no edge is unknown, and any window with the edges will do.")
  private boolean partial;

  @Option(names = "--zero-based", description = "Edges: labels start at 0. Answers still start at 1.")
  private boolean zeroBased;

  @Option(names = "--strict", description = Help.STRICT)
  private boolean strict;

  static InputArguments ofMatrix(@Nullable String file) {
    InputArguments source = new InputArguments();
    source.file = file;
    return source;
  }

  /** The name of the file, with - for standard input, or nothing for -e. */
  String file() {
    return text != null ? "" : file == null ? "-" : file;
  }

  boolean isPartial() {
    return partial;
  }

  boolean isStrict() {
    return strict;
  }

  /** Whether a word on the command line is more like data than like the name of a file. */
  static boolean looksLikeData(String word) {
    return word.matches("(?s).*([\\[{(]\\s*[-\\d\\[\\]{}()\"]|\\d\\s*(,|;|->|\\s)\\s*-?\\d).*|(.*= *)?-?\\d+")
        && !word.matches("(?s).*\\.\\p{L}{2,4}");
  }

  Text open(Invocation invocation) throws IOException {
    if (text != null && file != null) {
      throw new InputException("give a FILE or -e TEXT, not both");
    }
    if (n != null && (n < 1 || n > WeightedDigraph.MAX_N)) {
      throw new InputException("-n " + n + " is outside the limits 1.." + WeightedDigraph.MAX_N);
    }
    if (form != Form.EDGES && (allListed || partial || zeroBased)) {
      throw new InputException((allListed ? "--complete" : partial ? "--partial" : "--zero-based") + " applies only to edges");
    }
    if (allListed && partial) {
      throw new InputException("give --complete or --partial, not both");
    }
    if (file != null && !file.equals("-") && !new File(file).exists() && looksLikeData(file)) {
      throw new InputException("there is no file of this name; to give the input itself, put -e before it, in quotes");
    }
    return text == null ? invocation.open(file()) : Text.of(text);
  }

  Form form() {
    return form;
  }

  /** The value of -n, or 0. */
  int n() {
    return n == null ? 0 : n.intValue();
  }

  /** The edges without those of weight 0 that check would add. */
  WeightedDigraph readListedEdges(Input input) {
    return allListed || partial ? input.edges(n(), true, zeroBased) : input.listedEdges(n(), zeroBased);
  }

  GraphOrSet read(Input input) {
    int given = n();
    return switch (form) {
      case MATRIX -> new GraphOrSet.OfGraph(input.matrix(given));
      case EDGES -> new GraphOrSet.OfGraph(input.edges(given, allListed || partial, zeroBased));
      case PAIRS -> new GraphOrSet.OfPairs(input.pairs(given));
    };
  }
}
