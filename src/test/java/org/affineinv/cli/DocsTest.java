package org.affineinv.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import net.jqwik.api.Example;

/** The examples in the README and the docs are run as they stand. */
class DocsTest {
  private static List<MatchResult> find(String pattern, String file) throws IOException {
    List<MatchResult> found = Pattern.compile(pattern).matcher(Files.readString(Path.of(file))).results().toList();
    assertThat(found).as(file).isNotEmpty();
    return found;
  }

  @Example
  void commandsPrintWhatIsShown() throws IOException {
    for (String file : List.of("README.md", "docs/command-line.md", "docs/input.md", "docs/python.md", "docs/research.md",
        "docs/walk-through.md")) {
      for (MatchResult example : find("(?m)^\\$ (\\./affinv .*)\n((?:[^$`\n].*\n)*)", file)) {
        Cli run = new Cli(0, "", "");
        for (String command : example.group(1).split(" \\| ")) {
          run = Cli.run(run.out(), Cli.words(command));
        }
        assertThat((run.err() + "\n" + run.out()).strip()).as(example.group(1)).isEqualTo(example.group(2).strip());
      }
    }
  }

  @Example
  void javaPrintsWhatItsCommentsSay() throws IOException, InterruptedException {
    for (String file : List.of("README.md", "docs/library.md", "docs/research.md")) {
      StringBuilder body = new StringBuilder();
      find("(?s)```java\n(.*?)```", file).forEach(block -> body.append('{').append(block.group(1)).append('}'));
      Path source = Files.writeString(Files.createTempFile(Path.of("target"), "Example", ".java"),
          "import org.affineinv.*; import java.util.*; class E { public static void main(String[] a) {\n" + body + "} }");
      Process java = new ProcessBuilder(Path.of(System.getProperty("java.home"), "bin", "java").toString(),
          "-cp", "target/classes", source.toString()).redirectErrorStream(true).start();
      assertThat(java.inputReader().lines().toList()).isEqualTo(
          Pattern.compile("println.*// (.*)").matcher(body).results().map(comment -> comment.group(1)).toList());
      assertThat(java.waitFor()).isZero();
    }
  }

  @Example
  void theChangelogTiesThisVersionToItsCore() throws IOException {
    String version = find("<version>(.*)</version>", "pom.xml").get(0).group(1);
    String digest = Cli.run("", "--version").out().replaceAll("(?s).* ", "");
    assertThat(Files.readString(Path.of("docs/changelog.md"))).contains("| " + version + " | `" + digest + "` |");
  }

  @Example
  void linksLeadToFilesAndHeadings() throws IOException {
    try (Stream<Path> docs = Files.list(Path.of("docs"))) {
      for (Path page : Stream.concat(docs.filter(file -> file.toString().endsWith(".md")),
          Stream.of(Path.of("README.md"), Path.of("CONTRIBUTING.md"))).toList()) {
        for (MatchResult link : Pattern.compile("\\]\\(([\\w./-]*)(?:#([\\w-]+))?\\)").matcher(Files.readString(page)).results()
            .toList()) {
          Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
          assertThat(target).as("%s in %s", link.group(), page).exists();
          assertThat(link.group(2) == null || Files.readAllLines(target).stream().anyMatch(line -> line.startsWith("#")
              && line.replaceAll("^#+ |[^\\w -]", "").replace(' ', '-').equalsIgnoreCase(link.group(2)))).as(link.group())
              .isTrue();
        }
      }
    }
  }

  @Example
  void theWalkThroughShowsTodaysPicture() throws IOException {
    assertThat(Files.readString(Path.of("docs/figure1.svg")).strip()).isEqualTo(Cli.run("4 5 -1 2", "show --as svg").out());
  }
}
