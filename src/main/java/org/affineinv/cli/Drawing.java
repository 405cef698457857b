package org.affineinv.cli;

import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import org.affineinv.Verdict;
import org.affineinv.formats.draw.Figure;
import org.affineinv.formats.draw.Picture;
import org.affineinv.formats.read.InputException;

/** The file of check --draw. It is replaced whole or not at all. */
final class Drawing {
  private final Path file;
  private final Function<Figure, String> language;

  Drawing(Path named, String input) throws IOException {
    language = switch (named.toString().replaceAll(".*\\.", "").toLowerCase(Locale.ROOT)) {
      case "svg" -> Picture::svg;
      case "dot", "gv" -> Picture::dot;
      case "tikz" -> Picture::tikz;
      case "tex" -> Picture::latex;
      default -> throw new InputException("--draw " + named + ": the name must end in .svg, .dot, .tikz or .tex");
    };
    file = Files.exists(named) ? named.toRealPath() : named.toAbsolutePath();
    if (Files.isDirectory(file) || !Files.isDirectory(file.getParent())) {
      throw new InputException("--draw " + named + ": this is a folder, or its folder does not exist");
    }
    Path source = Path.of(input.equals("-") ? "/dev/stdin" : input);
    if (Files.exists(file) && Files.exists(source) && Files.isSameFile(file, source)) {
      throw new InputException("--draw " + named + " would overwrite the input");
    }
  }

  void write(GraphOrSet subject, Verdict verdict, PrintStream err) {
    if (subject.graph().isEmpty()) {
      err.println("affinv: nothing is drawn, since these pairs make no graph");
      return;
    }
    List<Integer> marked = verdict instanceof Verdict.NotRealizable no ? no.certificate().vertices() : List.of();
    String picture = language.apply(Figure.of(subject.graph().get(), marked));
    Path draft = file.resolveSibling("." + file.getFileName() + "." + ProcessHandle.current().pid());
    try {
      try {
        Files.move(Files.writeString(draft, picture), file, StandardCopyOption.ATOMIC_MOVE);
      } finally {
        Files.deleteIfExists(draft);
      }
    } catch (IOException e) {
      throw new Output.Failure(new IOException(file + ": " + e.getClass().getSimpleName(), e));
    }
  }
}
