package org.affineinv.cli;

import java.io.File;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.LockSupport;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Function;
import org.affineinv.Verdict;
import org.affineinv.formats.draw.Figure;
import org.affineinv.formats.draw.Picture;
import org.affineinv.formats.read.InputException;

/** The file of --draw. It is replaced whole or not at all, and unless forced, only if it is just as affinv drew it. */
final class Drawing {
  /** Well over the size of the largest picture. */
  private static final int LONGEST = 1 << 22;

  private final Path named;
  private final Path file;
  private final boolean force;
  private final Function<Figure, String> language;
  private final Stamp stamp;

  Drawing(Path named, List<String> inputs, boolean force) throws IOException {
    this.named = named;
    this.force = force;
    String ending = named.toString().replaceAll(".*\\.", "").toLowerCase(Locale.ROOT);
    stamp = ending.equals("svg") ? new Stamp("<!--", " -->") : new Stamp(ending.startsWith("t") ? "%" : "//", "");
    language = switch (ending) {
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
    for (String input : inputs) {
      File source = new File(input.equals("-") ? "/dev/stdin" : input);
      if (Files.exists(file) && source.exists() && Files.isSameFile(file, source.toPath())) {
        throw new InputException("--draw " + named + " would overwrite the input");
      }
    }
    if (Files.exists(file) && !Files.isRegularFile(file)) {
      throw new InputException("--draw " + named + ": this is a device or a pipe, not a file");
    }
    checkReplaceable();
  }

  private void checkReplaceable() {
    if (!force && Files.exists(file, LinkOption.NOFOLLOW_LINKS) && !holdsOurPictureOrNothing()) {
      throw new InputException("--draw " + named + ": this file is not a picture as affinv drew it;"
          + " choose another name, or add --force to replace it");
    }
  }

  private boolean holdsOurPictureOrNothing() {
    try {
      return Files.size(file) == 0 || Files.size(file) < LONGEST && stamp.isIntact(Files.readString(file));
    } catch (IOException unreadable) {
      return false;
    }
  }

  void write(GraphOrSet subject, Verdict verdict, PrintStream err) {
    if (subject.graph().isEmpty()) {
      err.println("affinv: nothing is drawn, since these pairs make no graph");
      return;
    }
    List<Integer> marked = verdict instanceof Verdict.NotRealizable no ? no.certificate().vertices() : List.of();
    write(Figure.of(subject.graph().get(), marked));
  }

  void write(Figure figure) {
    String picture = stamp.add(language.apply(figure));
    // Reading the input may have taken long.
    checkReplaceable();
    Path draft = file.resolveSibling(".affinv-" + ProcessHandle.current().pid() + "-" + System.nanoTime());
    try {
      if (!force && Files.exists(file) && !Files.isWritable(file)) {
        throw new AccessDeniedException(file.toString());
      }
      Drafts.replace(file, draft, picture);
    } catch (IOException e) {
      throw new Output.Failure(new IOException(named + ": " + cause(e), e));
    }
  }

  /** An interrupt waits for a draft that is being written, and lets no other start. */
  private static final class Drafts {
    private static final Lock WRITING = new ReentrantLock();

    static {
      try {
        Runtime.getRuntime().addShutdownHook(new Thread(WRITING::lock));
      } catch (IllegalStateException interrupted) {
        awaitHalt();
      }
    }

    private static void awaitHalt() {
      while (true) {
        LockSupport.park();
      }
    }

    static void replace(Path file, Path draft, String picture) throws IOException {
      WRITING.lock();
      try {
        Files.move(Files.writeString(draft, picture), file, StandardCopyOption.ATOMIC_MOVE);
      } finally {
        try {
          Files.deleteIfExists(draft);
        } finally {
          WRITING.unlock();
        }
      }
    }
  }

  private static String cause(IOException e) {
    if (e instanceof AccessDeniedException) {
      return "there is no permission to write there";
    }
    String reason = e instanceof FileSystemException system ? system.getReason() : e.getMessage();
    return reason == null ? "no file can be made in this folder" : reason.toLowerCase(Locale.ROOT);
  }
}
