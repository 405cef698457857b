package org.affineinv.formats.lean;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Picks from our Lean sources what a piece of Lean needs. There, each declaration is one paragraph. */
final class Declarations {
  /** It leaves out a namespace, since Graph.matrix is used as T.matrix. */
  private static final Pattern NAME = Pattern.compile("(?m)^(?:abbrev|def|structure|theorem) (?:\\w+\\.)?(\\S+)");

  private Declarations() {}

  /** The declarations that the text uses, directly or through others, in the order of the sources. */
  static List<String> usedBy(String text) {
    Set<String> used = new HashSet<>(words(text));
    String[] paragraphs = (LeanText.DEFINITIONS + "\n\n" + LeanText.LEMMAS).split("\n\n+");
    List<String> picked = new ArrayList<>();
    // A declaration uses only earlier ones, so one pass from the end finds them all.
    for (int i = paragraphs.length - 1; i >= 0; i--) {
      Matcher name = NAME.matcher(paragraphs[i]);
      if (name.find() && used.contains(name.group(1))) {
        used.addAll(words(paragraphs[i].substring(name.end())));
        picked.add(0, paragraphs[i].strip());
      }
    }
    return picked;
  }

  private static List<String> words(String text) {
    return List.of(text.split("[^\\p{L}\\w]+"));
  }
}
