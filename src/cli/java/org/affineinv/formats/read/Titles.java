package org.affineinv.formats.read;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.affineinv.formats.read.Margins.Remark;

/** Which words may be skipped. They are judged by their form, and never by what they say. */
final class Titles {
  private static final Pattern START =
      Pattern.compile("(?:[\\s,;|\"'(\\[#]|[-=*_~]{2,}+|- )*+(?:[\\p{L}\ufffd]|\\d{4}-\\d\\d-\\d\\d)");
  private static final Pattern OPERATOR_LAST = Pattern.compile("[^-+*~][-+*~]$|[@/^]$");
  private static final Pattern OPERATION = Pattern.compile("(?i)transpos|\\binver(?:se|t)|\\brevers");
  private static final Pattern NUMBER = Pattern.compile("(\\p{L}*+)[ =]?\\d++((?:[.:/-]\\d++)*+)");
  private static final Pattern SPOILT =
      Pattern.compile("(?i)(?:(?:\\p{L}|#\\S++|na|nan|none|null|inf) +|[^,;\t]*+[,;\t])-?\\d[\\d.]*");

  private Titles() {}

  /** All above a header is a title. The width is that of the rows if a title could be one of them, and otherwise 0. */
  static void check(Margins margins, int headerAt, int width, boolean strict) {
    Text text = margins.text;
    for (Remark words : margins.sentence) {
      // These three calls are written as words too, as in 'the inverse of'.
      if (OPERATION.matcher(words.text()).find()) {
        throw Lead.mayChange(text, words);
      }
    }
    for (Remark title : margins.captions.stream().filter(caption -> caption.at() >= headerAt).toList()) {
      String words = title.text().strip().replaceFirst("[,;\t]++$", "");
      if (Cells.hasList(words) || isShapedLikeARow(words, width)) {
        throw text.twoReadings(title.at(), title.quoted(), "a title", "put # before it", "part of the data",
            "write it as the other rows are");
      }
      if (OPERATOR_LAST.matcher(words).find() || !words.contains(" ") && OPERATION.matcher(words).find()) {
        throw Lead.mayChange(text, title);
      }
      if (!START.matcher(words).lookingAt() || Counts.without(words).replaceAll("={2,}", "").contains("=")) {
        throw text.lineError(title.at(), title.quoted() + " is not a row of numbers, nor a title, which starts with a letter"
            + " and has no =; if it may be skipped, put # before it");
      }
    }
    for (List<Remark> titles : List.of(margins.captions, margins.sentence)) {
      if (strict && !titles.isEmpty()) {
        throw text.refusal(titles.get(0).at(), "--strict does not skip the title " + titles.get(0).quoted());
      }
    }
  }

  /** It has as many numbers as a row, or two that follow the names of columns, or is a row with a slip for its first. */
  private static boolean isShapedLikeARow(String words, int width) {
    int numbers = 0;
    int named = 0;
    for (Matcher number = NUMBER.matcher(words); number.find();) {
      // A date, a time or a decimal is no entry.
      numbers += number.group(2).isEmpty() ? 1 : 0;
      named += Columns.USUAL.contains(Columns.role(number.group(1))) ? 1 : 0;
    }
    return width > 0 && (numbers == width || named > 1 || width == 2 && SPOILT.matcher(words).matches());
  }
}
