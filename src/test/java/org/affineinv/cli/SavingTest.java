package org.affineinv.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import net.jqwik.api.Example;

/** Figure 1, in the ordinary ways of saving a file. */
class SavingTest {
  private static final Cli YES = new Cli(0, "yes: (4, 5, -1, 2)", "");
  private static final List<List<String>> TABLES = List.of(List.of("matrix", "0,0,0,0\n0,0,0,0\n2,2,0,0\n1,1,0,0\n"),
      List.of("matrix", ",a,b,c,d\na,0,0,0,0\nb,0,0,0,0\nc,2,2,0,0\nd,1,1,0,0\n"),
      List.of("edges", "3,1,2\n3,2,2\n4,1,1\n4,2,1\n"),
      List.of("edges", "weight,target,source\n2,1,3\n2,2,3\n1,1,4\n1,2,4\n"),
      List.of("edges", ",source,target,weight,note\n0,3,1,2,ok\n1,3,2,2,\n2,4,1,1,\"see 3 (new)\"\n3,4,2,1,ok\n"));
  private static final List<List<String>> JSON =
      List.of(List.of("matrix", "[\n[0,0,0,0],\n[0,0,0,0],\n[2,2,0,0],\n[1,1,0,0]\n]\n"),
      List.of("edges", "{\n  \"n\": 4,\n  \"edges\": [[3,1,2],[3,2,2],[4,1,1],[4,2,1]]\n}\n"));
  private static final List<UnaryOperator<String>> EDITS = List.of(text -> text, text -> text.replace(',', ';'),
      text -> text.replace(',', '\t'), text -> text.replace(',', '|'), text -> text.replace(",", " , "),
      text -> text.replaceAll("(?<![\" (\\w])(\\w+)(?=[,\n])", "\"$1\""), text -> text.toUpperCase(Locale.ROOT),
      text -> text.replace("\n", "\n\n"), text -> text.replace("\n", ",,\n") + ",,,,\n", String::strip,
      text -> "\u00dcbersicht 2026,,,\n,,,\n" + text, text -> "sep=,\n" + text, text -> text.replaceAll("(?m)^(?=.)", ","));

  @Example
  void aTableReadsAlikeHoweverItIsSaved() {
    for (List<String> table : TABLES) {
      for (UnaryOperator<String> edit : EDITS) {
        String text = edit.apply(table.get(1));
        assertThat(Cli.run(text, "check " + table.get(0))).as(text).isEqualTo(YES);
      }
    }
  }

  @Example
  void encodingsAndLineEndsMakeNoDifference() {
    for (List<String> file : List.of(TABLES.get(1), TABLES.get(4), JSON.get(0), JSON.get(1))) {
      for (String end : List.of("\n", "\r\n", "\r")) {
        String text = ("Donn\u00e9es\n" + file.get(1)).replace("\n", end);
        String marked = "\ufeff" + text;
        for (byte[] bytes : List.of(text.getBytes(ISO_8859_1), marked.getBytes(UTF_8), marked.getBytes(UTF_16LE),
            marked.getBytes(UTF_16BE))) {
          assertThat(Cli.run(bytes, "check", file.get(0))).as(text).isEqualTo(YES);
        }
      }
    }
  }

  /** As from a pipe: one line at a time, and none in advance. */
  @Example
  void aBatchAnswersALineBeforeItWaitsForTheNext() {
    var out = new ByteArrayOutputStream();
    List<Long> answered = new ArrayList<>();
    var pipe = new ByteArrayInputStream("[[0]]\n[[0]]\n".getBytes(UTF_8)) {
      @Override
      public synchronized int read(byte[] target, int from, int length) {
        answered.add(out.toString(UTF_8).lines().count());
        return super.read(target, from, Math.min(length, 6 - pos % 6));
      }

      @Override
      public synchronized int available() {
        return 0;
      }
    };
    assertThat(Main.run(new String[] {"check", "matrix", "--batch"}, pipe, out, System.err)).isZero();
    assertThat(answered).containsExactly(0L, 1L, 2L);
  }
}
