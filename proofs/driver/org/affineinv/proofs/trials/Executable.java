package org.affineinv.proofs.trials;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.affineinv.proofs.trusted.Sources;

/**
 * Rewords JML so that OpenJML can check it at run time, where it knows no \bigint, no \fresh, and
 * only quantifiers with one int variable and plain bounds. The Java is untouched, but for a note of each method entered.
 * Nothing that is proved goes through here.
 */
final class Executable {
  private static final Pattern QUANTIFIER = Pattern.compile("\\(\\\\(forall|exists) (int|\\\\bigint) ([\\w, ]+);");
  private static final Pattern BODY =
      Pattern.compile("(?m)(?<=static )((?:pure (?:heap_free )?)?\\S+ (\\w+)\\([^(){};]*\\) \\{)");

  private static final Pattern PROSE = Pattern.compile("//(?!([+-]KeY)?@).*|/\\*(?!([+-]KeY)?@)(?s:.*?)\\*/");
  private static final Pattern JML = Pattern.compile("//(-KeY)?@.*|/\\*(-KeY)?@(?s:.*?)\\*/");

  /** How far a variable runs that ranges over all the integers. */
  private static final String REACH = "12";

  private Executable() {}

  static String of(String path, String source) {
    String text = PROSE.matcher(source).replaceAll("")
        .replaceAll("(?s)/\\*\\+KeY@.*?@\\*/|//\\+KeY@[^\n]*", "")
        .replaceAll("\\\\fresh\\(\\\\?\\w+\\)", "true")
        // Its numbers fit no long. What follows from it is still checked.
        .replaceAll("Digits\\.decoded\\([^()]*\\)", "true")
        // Its checks of frames crash the code generator.
        .replaceAll("(assignable|loop_writes) [^;]*;", "")
        // A definition's contract repeats its body, and checking it would double the work at every level.
        .replaceAll("(?s)ensures \\\\result == \\((?:(?!@\\*/).)*?(\npublic model[^{]*\\{\nghost)", "ensures true;$1")
        .replaceAll("ghost (?=\\S+ \\$value)", "")
        .replaceAll("\n\\s*@(?!\\*/)", "\n ");
    text = JML.matcher(nest(text)).replaceAll(jml -> Matcher.quoteReplacement(withoutBigint(jml.group())));
    return BODY.matcher(text).replaceAll("$1 Entered.mark(\"" + Sources.className(path) + ".$2\");");
  }

  private static String withoutBigint(String jml) {
    return jml.replace("\\bigint", "long").replaceAll("\\[(?!]|\\*)([^\\[\\]]+)]", "[(int) ($1)]");
  }

  private static String nest(String text) {
    Matcher start = QUANTIFIER.matcher(text);
    if (!start.find()) {
      return text;
    }
    int end = next(text, start.end(), ")");
    int middle = next(text, start.end(), ";)");
    String range = middle == end ? "true" : text.substring(start.end(), middle).strip();
    String body = nest(text.substring(middle == end ? start.end() : middle + 1, end));
    List<String> variables = List.of(start.group(3).split(", "));
    boolean bounded = start.group(2).equals("int");
    String result = body;
    String guard = " && true == (" + range + ")";
    for (String variable : variables) {
      result = "(\\%s int %s; %s <= %2$s && %2$s <= %s%s; %s)".formatted(start.group(1), variable, bounded ? "0" : "-2",
          bounded ? "(int) (" + bound(variable, variables, range) + ")" : REACH, guard, result);
      guard = "";
    }
    return text.substring(0, start.start()) + result + nest(text.substring(end + 1));
  }

  /** An upper bound that has no quantified variable, found by following v &lt; w &lt; bound. */
  private static String bound(String variable, List<String> variables, String range) {
    List<String> bounds = Pattern.compile("(?:^|&&)\\s*" + variable + " <=? ([^&]+)").matcher(range).results()
        .map(m -> m.group(1).strip()).toList();
    if (bounds.isEmpty()) {
      throw new IllegalArgumentException("No upper bound for " + variable + " in " + range);
    }
    String last = bounds.get(bounds.size() - 1);
    return variables.contains(last) ? bound(last, variables, range) : last;
  }

  /** The first of the given characters that is outside all parentheses. */
  private static int next(String text, int from, String wanted) {
    int at = from;
    for (int depth = 0; depth > 0 || wanted.indexOf(text.charAt(at)) < 0; at++) {
      depth += text.charAt(at) == '(' ? 1 : text.charAt(at) == ')' ? -1 : 0;
    }
    return at;
  }
}
