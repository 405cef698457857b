package org.affineinv.cli;

import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import org.affineinv.WeightedDigraph;
import org.affineinv.formats.read.InputException;
import org.affineinv.formats.read.Options;
import org.affineinv.formats.read.Options.Weights;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of every command that reads edges. */
class GraphArguments {
  static final String FILE = "The input; - or none for standard input.";

  @Option(names = "-e", paramLabel = "TEXT", description = "The input itself.")
  private @Nullable String text;

  @Option(names = "-n", paramLabel = "N", description = "The number of vertices, or the period of pairs.")
  private @Nullable Long n;

  @Option(names = "--zero-based", description = "Edges: labels start at 0. Answers still start at 1.")
  private boolean zeroBased;

  @Option(names = "--multigraph", description = "Edges: rows without a weight count 1 each, even if none repeats.")
  private boolean multigraph;

  @Option(names = "--signed", description = "The numbers are Shi coordinates: t(a, b) - t(b, a).")
  private boolean signed;

  @Option(names = "--strict", description = Help.STRICT)
  private boolean strict;

  final boolean isStrict() {
    return strict;
  }

  /** The name of the file, with - for standard input, or nothing for -e. */
  final String name(@Nullable String file) {
    return text != null ? "" : file == null ? "-" : file;
  }

  final Options options(boolean shifted, boolean asListed) {
    return new Options(n == null ? 0 : n.intValue(), signed ? Weights.SIGNED : shifted ? Weights.SHIFTED : Weights.PLAIN,
        zeroBased, multigraph, asListed);
  }

  final BufferedReader open(@Nullable String file, Invocation invocation) throws IOException {
    if (text != null && file != null) {
      throw new InputException("give a FILE or -e TEXT, not both");
    }
    if (n != null && (n < 1 || n > WeightedDigraph.MAX_N)) {
      throw new InputException("-n " + n + " is outside the limits 1.." + WeightedDigraph.MAX_N);
    }
    if (file != null && !file.equals("-") && !new File(file).exists() && Sources.looksLikeData(file)) {
      throw new InputException("there is no file of this name; to give the input itself, put -e before it, in quotes");
    }
    return text == null ? Sources.open(name(file), invocation) : Sources.of(text);
  }
}
