package org.affineinv.formats.read;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.affineinv.formats.read.Margins.Remark;

/** Counts such as n = 5, anywhere in a title or as the whole of a comment. They never change the data, but may contradict it. */
final class Counts {
  private static final String NOUN = "(?:vertices|nodes|(edges))";
  private static final String NAME = "(?i)(?:\\bn ?[=:]|\\|V\\| ?=|\\b" + NOUN + " ?[=:]) ?";
  private static final Pattern COUNT =
      Pattern.compile(NAME + "(\\d{1,9})\\b(?!\\.\\d| *,? *\\d| *->)|\\b(\\d{1,9}) " + NOUN + "\\b");
  private static final Pattern NAME_LAST = Pattern.compile(NAME + "$");

  private Counts() {}

  static String without(String words) {
    return COUNT.matcher(words).replaceAll("");
  }

  static boolean isCount(String comment) {
    return COUNT.matcher(comment).find() && without(comment).matches("[\\s,;.]*");
  }

  /** Whether the number at this place is a count. */
  static boolean endsAt(Text text, int line, int number) {
    Matcher name = text.matcher(NAME_LAST, line, number);
    return name.find() && text.matcher(COUNT, name.start(), text.lineEnd(number)).lookingAt();
  }

  /** A list of edges or pairs does not show its n for certain, so a count that differs is a second reading. */
  static void check(Margins margins, int n, long rows) {
    List<Remark> remarks = new ArrayList<>(margins.captions);
    remarks.addAll(margins.sentence);
    margins.comments.stream().filter(comment -> isCount(comment.text())).forEach(remarks::add);
    for (Remark remark : remarks) {
      for (Matcher count = COUNT.matcher(remark.text()); count.find();) {
        long value = Long.parseLong(count.group(count.group(2) == null ? 3 : 2));
        String said = InputException.quote(count.group());
        if (count.group(1) == null && count.group(4) == null && value != n) {
          throw margins.text.twoReadings(remark.at(), "n", value + ", as " + said + " says", "give -n " + value,
              String.valueOf(n), "delete that count");
        }
        // Edges of weight 0 may be counted, and yet left out.
        if (value > rows && value != n * (n - 1L) / 2 && (count.group(1) != null || count.group(4) != null)) {
          throw margins.text.twoReadings(remark.at(), "the list of " + InputException.count(rows, "row"), "whole",
              "delete " + said, "cut short", "paste all of it");
        }
      }
    }
  }
}
