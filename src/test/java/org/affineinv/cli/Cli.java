package org.affineinv.cli;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;

/** One run of the command line, in this JVM. */
record Cli(int code, String out, String err) {
  static Cli run(String input, String arguments) {
    return run(input, arguments.split(" "));
  }

  /** The lines of a table in the resources: the arguments, the input with its line ends and tabs spelt out, and any more. */
  static List<String[]> table(String name) throws IOException {
    List<String[]> rows = Files.readAllLines(Path.of("src/test/resources", name)).stream().map(line -> line.split("\t")).toList();
    rows.forEach(row -> row[1] = row[1].replace("<nl>", "\n").replace("<tab>", "\t"));
    return rows;
  }

  /** The arguments in a shell's line, which starts with the program's name and may have single quotes. */
  static String[] words(String line) {
    return Pattern.compile("'([^']*)'|\\S+").matcher(line).results().skip(1)
        .map(word -> word.group(1) == null ? word.group() : word.group(1)).toArray(String[]::new);
  }

  static Cli run(String input, String[] arguments) {
    return run(input.getBytes(StandardCharsets.UTF_8), arguments);
  }

  static Cli run(byte[] input, String... arguments) {
    var out = new ByteArrayOutputStream();
    var err = new ByteArrayOutputStream();
    int code = Main.run(arguments, new ByteArrayInputStream(input), out,
        new PrintStream(err, true, StandardCharsets.UTF_8));
    return new Cli(code, out.toString(StandardCharsets.UTF_8).strip(), err.toString(StandardCharsets.UTF_8).strip());
  }
}
