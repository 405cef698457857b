package org.affineinv.proofs.trusted;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** The JML comments of a file. The gate allows no string, character or escape, so every tool finds the same ones. */
final class Comments {
  private static final Pattern COMMENT = Pattern.compile("//[^\n]*|/\\*(?s:.*?)\\*/");
  private static final Pattern JML = Pattern.compile("//([+-]KeY)?@ (.*)|/\\*([+-]KeY)?@ ((?s:.*))\\s@\\*/");

  /** A comment's text without its margins. The tool is empty if both provers read it, or else +KeY or -KeY. */
  record Jml(String place, int start, int end, String tool, String text) {}

  private final String path;
  private final String source;
  private final List<Jml> unclaimed = new ArrayList<>();

  Comments(String path, String source) {
    this.path = path;
    this.source = source;
    Pattern.compile("[^\n -~]|\\\\u").matcher(source).results().forEach(odd ->
        Refusal.unless(false, place(odd.start()), "only printable ASCII is allowed, with no Unicode escape"));
    COMMENT.matcher(source).results().filter(comment -> comment.group().contains("@")).forEach(comment -> {
      String place = place(comment.start());
      var jml = JML.matcher(comment.group());
      Refusal.unless(jml.matches(), place, "a comment with an @ must be JML in one of our forms");
      int form = jml.group(2) == null ? 3 : 1;
      String text = jml.group(form + 1).replaceAll("\n +@ ", "\n");
      Refusal.unless(!Pattern.compile("@|//|/\\*|\\(\\*|--|\\+\\+").matcher(text).find(), place,
          "the tools could read this margin or inner comment differently");
      unclaimed.add(new Jml(place, comment.start(), comment.end(), jml.group(form) == null ? "" : jml.group(form), text));
    });
  }

  String place(int offset) {
    return path + ":" + (source.substring(0, offset).chars().filter(c -> c == '\n').count() + 1);
  }

  /** Hands out the comments that stand directly before the offset, with no Java between. */
  List<Jml> before(int offset) {
    List<Jml> claimed = unclaimed.stream().filter(jml -> jml.end <= offset
        && COMMENT.matcher(source.substring(jml.end, offset)).replaceAll("").isBlank()).toList();
    unclaimed.removeAll(claimed);
    return claimed;
  }

  /** Refuses JML that belongs to no method, statement or loop. */
  void finish() {
    unclaimed.forEach(jml -> Refusal.unless(false, jml.place, "JML is not allowed in this place"));
  }
}
