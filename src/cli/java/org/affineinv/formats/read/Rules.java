package org.affineinv.formats.read;

import java.util.regex.Matcher;

/** The lines that frame a printed table: its rules, and the count under it. */
final class Rules {
  /** The upright lines of tables that are drawn in boxes. */
  static final String BARS = "\u2502\u2503\u2506";

  private static final int SEEN = 1600;

  private Rules() {}

  /** Reads a line such as |---+---|, if one comes next. A lone dash is no rule, but may be a missing value. */
  static boolean skip(Text text) {
    boolean strokes = false;
    int at = 0;
    for (int before = 0; at < SEEN && isPart(text.peek(at)); before = text.peek(at++)) {
      int c = text.peek(at);
      strokes |= ("-=_~*\u2014".indexOf(c) >= 0 || c >= '\u2500' && BARS.indexOf(c) < 0)
          && before != 0 && before != ' ' && before != '\t' && before != ',' && before != ';';
    }
    if (!strokes || "\n#%".indexOf(text.peek(at)) < 0 && text.peek(at) != Text.END && at < SEEN) {
      return false;
    }
    while (isPart(text.peek())) {
      text.read();
    }
    return true;
  }

  private static boolean isPart(int c) {
    return "-=_~*\u2014+|: \t,;".indexOf(c) >= 0 || c >= '\u2500' && c <= '\u257f';
  }

  /** Reads a count such as (4 rows), if one comes next. */
  static boolean skipFooter(Text text, Counts counts) {
    int at = text.afterDigits(1, 10);
    Matcher footer = text.peek(at) == ' ' && text.peek(at + 1) == 'r'
        ? Syntax.Among.FOOTER.matcher(Comments.before(text.peekLine(SEEN), false)) : null;
    if (footer == null || !footer.matches()) {
      return false;
    }
    counts.rows(text.line(), footer.group(1));
    if (footer.group(2) != null) {
      counts.columns(text.line(), Long.parseLong(footer.group(2)));
    }
    return text.skip(footer.group());
  }
}
