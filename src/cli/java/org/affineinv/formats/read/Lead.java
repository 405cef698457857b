package org.affineinv.formats.read;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.affineinv.formats.read.Margins.Remark;

/** What may stand straight before the data: a plain name with =, and words that cannot be a call. */
final class Lead {
  private static final int LONGEST_NAME = 100;
  private static final Pattern ASSIGNMENT = Pattern.compile("(?::?=|<-)$");
  private static final Pattern NAME = Pattern.compile("(?:^|(?<=[ ,(]))(?:\\\\?Inv *\\(.*\\)"
      + "|(?:\\\\?[a-zA-Z\u0391-\u03c9]|\\p{L}(?=\\p{L}))[\\p{L}\\d_.\u2080-\u2089]*(?:_\\{[^{}]*\\})?)$");
  private static final String T_TILDE = "(?:\\\\(?:wide)?tilde *\\{? *[tT]\\b *\\}?|\\b[tT][~\u0303])";
  private static final Pattern TILDE = Pattern.compile(T_TILDE);
  private static final Pattern TILDE_NAME = Pattern.compile(T_TILDE + "(?:_\\w|\\(\\w, ?\\w\\))?$");
  private static final Pattern WORDS = Pattern.compile("\\p{L}[^=\\\\]*[\\p{L}\\d.!,]");

  private Lead() {}

  /** Whether a line ends as an assignment does, so that the data follows on the next. */
  static boolean assigns(String line) {
    return line.endsWith("=") && !line.endsWith("==") || line.endsWith("<-");
  }

  /** Takes the words from the place up to the data. */
  static void take(Margins margins, int at, Shape shape, boolean shifted) {
    Text text = margins.text;
    String whole = text.piece(at, margins.start).strip();
    String words = whole;
    boolean bracket = text.isOneOf(margins.start, "([{");
    // Macaulay2 calls a function by writing its name and a space.
    String last = words.substring(Math.max(words.lastIndexOf(' '), words.lastIndexOf('=')) + 1);
    String rest = words.substring(0, words.length() - last.length()).strip();
    if (bracket && (shape.isUnder(last) || last.equals("permutation") && text.at(margins.start) == '{')
        && (rest.isEmpty() || assigns(rest))) {
      words = rest;
    }
    boolean named = assigns(words);
    while (assigns(words)) {
      words = withoutName(ASSIGNMENT.matcher(words).replaceFirst("").strip(), new Remark(at, whole), text, shifted);
    }
    if (words.isEmpty() || words.equals("yes:")) {
      return;
    }
    boolean call = !named && (!words.contains(" ") || !text.isOneOf(margins.start - 1, " \t")
        || Character.isLowerCase(words.charAt(0)) && text.at(margins.start) != '[');
    String uncounted = Counts.without(words).strip();
    if (words.endsWith(":") ? uncounted.contains("=") : call || !uncounted.matches(",?") && !WORDS.matcher(uncounted).matches()) {
      throw mayChange(text, new Remark(at, whole));
    }
    margins.sentence.add(new Remark(at, words));
  }

  private static String withoutName(String words, Remark whole, Text text, boolean shifted) {
    int from = Math.max(0, words.length() - LONGEST_NAME);
    Matcher name = TILDE_NAME.matcher(words).region(from, words.length());
    if (!shifted) {
      checkNotShifted(text, whole);
    }
    if (!name.find() && !name.usePattern(NAME).region(from, words.length()).find()) {
      throw text.twoReadings(whole.at(), "what follows " + whole.quoted(), "the data", "delete this name",
          "something made of it", "paste the data itself");
    }
    return words.substring(0, name.start()).strip();
  }

  static void checkNotShifted(Text text, Remark words) {
    if (TILDE.matcher(words.text()).find()) {
      throw text.twoReadings(words.at(), "the matrix by " + words.quoted(), "the paper's shifted matrix", "add --shifted",
          "the weights themselves", "delete the name");
    }
  }

  static InputException mayChange(Text text, Remark words) {
    return text.twoReadings(words.at(), words.quoted(), "a title", "put it on a line of its own, after #",
        "a call that changes the numbers", "paste its result");
  }
}
