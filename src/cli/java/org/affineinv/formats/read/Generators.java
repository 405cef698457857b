package org.affineinv.formats.read;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Rewrites a product such as s1*s0 or s_1 s_0, at the end of the text, as the list of its letters. */
final class Generators {
  private static final String GENERATOR = "s(?:_?\\d++|_\\{\\d++\\}|\\[\\d++\\]|[\u2080-\u2089]++)";
  private static final Pattern FIRST = Pattern.compile("(?<![\\p{L}\\d])" + GENERATOR + "(?! *+:?=)");
  private static final Pattern NEXT = Pattern.compile("\\s*+(?:\\*|\u00b7|\\\\cdot)?\\s*+" + GENERATOR);

  private Generators() {}

  static void rewrite(Text text) {
    Matcher generator = text.matcher(FIRST, 0, text.length());
    if (!generator.find()) {
      return;
    }
    int from = generator.start();
    List<String> letters = new ArrayList<>();
    int end;
    do {
      String letter = digits(generator.group());
      if (letter.length() > 1 && letter.startsWith("0")) {
        throw text.twoReadings(generator.end() - 1, InputException.quote(generator.group()), "one generator",
            "leave out the 0", "one for each digit", "write them apart, as in s_0 s_2");
      }
      letters.add(letter);
      end = generator.end();
    } while (generator.usePattern(NEXT).region(end, text.length()).lookingAt());
    int rest = text.skip(end, " \t\n.,;");
    if (rest < text.length()) {
      throw text.error(rest, InputException.quote(text.piece(rest, text.lineEnd(rest))) + " is not a generator");
    }
    text.replaceEnd(from, "[" + String.join(",", letters) + "]");
  }

  /** The digits in some text, subscripts included. */
  static String digits(String text) {
    StringBuilder digits = new StringBuilder();
    text.chars().map(c -> c >= '\u2080' && c <= '\u2089' ? c - '\u2080' + '0' : c).filter(c -> c >= '0' && c <= '9')
        .forEach(c -> digits.append((char) c));
    return digits.toString();
  }
}
