package org.affineinv.cli;

import java.io.BufferedReader;
import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.StringReader;
import java.util.Objects;
import org.affineinv.formats.read.InputException;
import org.apache.commons.io.ByteOrderMark;
import org.apache.commons.io.input.BOMInputStream;

/** Where text comes from: a file, standard input or an argument. */
final class Sources {
  private Sources() {}

  static BufferedReader of(String text) {
    return new BufferedReader(new StringReader(text));
  }

  /** A file, or standard input for "-". */
  static BufferedReader open(String name, Invocation invocation) throws IOException {
    if (name.equals("-")) {
      if (invocation.in() == System.in && System.in.available() == 0 && Terminal.is(0)) {
        invocation.err().println("affinv: waiting for input from the terminal; end it with " + Terminal.endOfInput()
            + ", or give a file");
      }
      return decode(invocation.in());
    }
    File file = new File(name);
    if (!file.canRead() || file.isDirectory()) {
      throw new InputException(name + ": " + (!file.exists() ? "there is no such file"
          : file.isDirectory() ? "this is a folder" : "there is no permission to read it"));
    }
    return decode(new FileInputStream(file));
  }

  private static BufferedReader decode(InputStream bytes) throws IOException {
    BOMInputStream marked = BOMInputStream.builder().setInputStream(bytes)
        .setByteOrderMarks(ByteOrderMark.UTF_8, ByteOrderMark.UTF_16LE, ByteOrderMark.UTF_16BE).get();
    return new BufferedReader(new InputStreamReader(marked, Objects.requireNonNullElse(marked.getBOMCharsetName(), "UTF-8")));
  }

  /** After a line has outgrown the heap, the next can still be read. */
  static void skipRestOfLine(BufferedReader lines) throws IOException {
    int c = lines.read();
    while (c >= 0 && c != '\n') {
      c = lines.read();
    }
  }

  /** Whether a word on the command line is more like data than like the name of a file. */
  static boolean looksLikeData(String word) {
    return word.matches("(?s).*([\\[{(]\\s*[-\\d\\[\\]{}()\"]|\\d\\s*(,|;|->|\\s)\\s*-?\\d).*|(.*= *)?-?\\d+")
        && !word.matches("(?s).*\\.\\p{L}{2,4}");
  }
}
