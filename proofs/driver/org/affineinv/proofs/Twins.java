package org.affineinv.proofs;

import java.util.HashMap;
import java.util.Map;
import java.util.regex.Pattern;

/**
 * OpenJML's copy of each definition, at the foot of its file. KeY unfolds a body that is one return statement.
 * OpenJML goes by a contract, and crashes on a quantified call in a return statement, so it needs its own wording.
 * Only a copy's heading, which says where the term is defined, is written by hand.
 */
final class Twins {
  private static final String RULE = "  // ---- OpenJML's copy";
  private static final Pattern DEFINITION = Pattern.compile(
      "(?s)/\\*\\+KeY@ public model static (\\S+) (\\w+)(\\([^)]*\\)) \\{[\\s@]*return (.*?);[\\s@]*} @\\*/");
  private static final Pattern HEADING =
      Pattern.compile("(?s)/\\*-KeY@ (.*?)\n    @ ensures \\\\result == \\(.*?model static pure \\S+ (\\w+)\\(");
  private static final String COPY = """

        /*-KeY@ %1$s
          @ ensures \\result == (
          @   %2$s);
          @ public %3$smodel static pure %4$s %5$s {
          @   ghost %4$s result =
          @   %2$s;
          @   return result; } @*/
      """;

  private Twins() {}

  static boolean isDefinition(String comment) {
    return DEFINITION.matcher(comment).matches();
  }

  /** The file without the copies. */
  static String strip(String text) {
    return text.contains(RULE) ? text.substring(0, text.indexOf(RULE)) + "}\n" : text;
  }

  /** The file as it must be: with copies that say what the definitions say. */
  static String refresh(String text) {
    int rule = text.indexOf(RULE);
    if (rule < 0) {
      return text;
    }
    Map<String, String> headings = new HashMap<>();
    HEADING.matcher(text.substring(rule)).results().forEach(m -> headings.put(m.group(2), m.group(1)));
    StringBuilder fresh = new StringBuilder(text.substring(0, text.indexOf('\n', rule) + 1));
    DEFINITION.matcher(text.substring(0, rule)).results().forEach(m -> fresh.append(COPY.formatted(
        headings.getOrDefault(m.group(2), "public normal_behavior"), m.group(4),
        m.group(3).contains("[]") ? "" : "heap_free ", m.group(1), m.group(2) + m.group(3))));
    return fresh + "}\n";
  }
}
