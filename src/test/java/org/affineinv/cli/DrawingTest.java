package org.affineinv.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.affineinv.Samples;

/** Which files --draw may replace. */
class DrawingTest extends Samples {
  private static final List<String> ENDINGS = List.of("svg", "dot", "tikz", "tex");

  private static Path file(String ending, String content) throws IOException {
    return Files.writeString(Files.createTempFile(Path.of("target"), "picture", "." + ending), content);
  }

  private static String drawn(String ending) throws IOException {
    Path file = file(ending, "");
    assertThat(Cli.run("1 2 1; 2 3 1; 1 3 1", "check edges --draw " + file).code()).isOne();
    return Files.readString(file);
  }

  @Example
  void anEmptyIntervalDrawsNothingAndSaysWhy() throws IOException {
    Path file = file("svg", drawn("svg"));
    assertThat(Cli.run("", "interval 2,1,3 1,3,2 --draw " + file).err()).contains("nothing is drawn", "not below");
    assertThat(file).hasContent(drawn("svg"));
  }

  @Property(seed = "1997", tries = 30)
  void anyPictureOfTodayIsReplaced(@ForAll("nearGraphs") long[][] t) throws IOException {
    for (String ending : ENDINGS) {
      Path file = file(ending, "");
      assertThat(Cli.run(Arrays.deepToString(t), "check matrix --draw " + file).err()).isEmpty();
      assertThat(Cli.run("2 1 777", "check edges --draw " + file).err()).isEmpty();
      assertThat(file).content().contains("777");
      Files.delete(file);
    }
  }

  @Example
  void anythingElseIsKeptUnlessForced() throws IOException {
    for (String ending : ENDINGS) {
      String picture = drawn(ending);
      int lastLine = picture.stripTrailing().lastIndexOf('\n') + 1;
      for (String content : List.of("A paper.\n", "% mine\n" + picture, picture + "More words.\n", picture + picture,
          picture.substring(0, lastLine) + "Words.\n" + picture.substring(lastLine), picture.replaceFirst("1", "7"),
          picture.replaceFirst("\n.*\n", "\n"), picture.substring(0, lastLine), picture.replace("\n", "\r\n"))) {
        Path file = file(ending, content);
        Cli run = Cli.run("2 1 777", "check edges --draw " + file);
        assertThat(run.code() + run.out() + run.err()).as(content).startsWith("2affinv: ").contains("--force");
        assertThat(file).hasContent(content);
        assertThat(Cli.run("2 1 777", "check edges --force --draw " + file).code()).isZero();
        assertThat(file).content().contains("777");
      }
    }
  }

  @Example
  void notEvenForceReplacesTheInput() throws IOException {
    Path file = file("dot", drawn("dot"));
    assertThat(Cli.run("", "check edges " + file + " --force --draw " + file).err()).contains("would overwrite the input");
    assertThat(file).hasContent(drawn("dot"));
  }

  @Example
  void aPlaceThatCannotBeWrittenIsToldInWords() {
    Cli run = Cli.run("2 1 1", "check edges --draw target/" + "long".repeat(100) + ".svg");
    assertThat(run.code()).isEqualTo(3);
    assertThat(run.err()).startsWith("affinv: cannot write").doesNotContain("Exception");
  }
}
