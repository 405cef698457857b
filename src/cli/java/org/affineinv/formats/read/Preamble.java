package org.affineinv.formats.read;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.affineinv.formats.read.Margins.Remark;

/** Finds the line where the data starts, and keeps the lines above it as captions. */
final class Preamble {
  private static final int MOST_LINES = 10_000;
  private static final int LONGEST_LEAD = 1000;
  private static final Pattern OPENING =
      Pattern.compile("\\b" + Wrappers.NAME + "[(\\[]|\u2205|\\\\emptyset|\\\\varnothing"
      + "|[(\\[{](?=[ \t]*+(?:[(\\[{\\]}\"']|$|\\w+[(:]|-?\\d[\\w./]*+ *+[-,;:=.\\\\\u2192\\d]))");
  private static final Pattern AFTER_NAME = Pattern.compile("(?:=|<-|(:) ) *+(?=[(\\[{]|[-+]?\\d|-?" + Numerals.WRAPPER + ")");

  private Preamble() {}

  static void strip(Margins margins, Shape shape, boolean shifted) {
    Text text = margins.text;
    if (findHeader(margins)) {
      return;
    }
    for (int line = 0, end; line < text.length(); line = end + 1) {
      end = text.lineEnd(line);
      if (Cells.isEmpty(text, line, end) || Cells.isRule(text, line, end)) {
        continue;
      }
      int start = isRow(margins, line, end) ? line : afterLead(text, line, end);
      if (start >= 0) {
        margins.start = start;
        List<Remark> above = margins.captions;
        boolean named = !above.isEmpty() && Lead.assigns(above.get(above.size() - 1).text().strip());
        if (named || text.skip(line, " \t") < start) {
          Lead.take(margins, named ? above.remove(above.size() - 1).at() : line, shape, shifted);
        }
        return;
      }
      if (margins.captions.size() == MOST_LINES) {
        throw text.lineError(line, "the words above the data are over the limit of " + MOST_LINES + " lines");
      }
      margins.captions.add(new Remark(line, text.piece(line, end)));
    }
    margins.start = text.length();
  }

  /** For data whose start is known. */
  static void above(Margins margins, int start) {
    Text text = margins.text;
    for (int line = text.skipBlanks(0); line < start; line = text.skipBlanks(text.lineEnd(line))) {
      margins.captions.add(new Remark(line, text.piece(line, text.lineEnd(line))));
    }
    margins.start = start;
  }

  /** Whatever stands above a header is a title, unless it is a row itself. */
  private static boolean findHeader(Margins margins) {
    Text text = margins.text;
    for (int line = 0, end; line < text.length() && margins.captions.size() < MOST_LINES; line = end + 1) {
      end = text.lineEnd(line);
      if (Cells.isEmpty(text, line, end) || Cells.isRule(text, line, end)) {
        continue;
      }
      if (text.skip(line, "0123456789 \t,;|&.:+->\"()[]{}") >= end && text.find("-", line) != line + "yyyy".length()
          || text.isOneOf(line, "[{") && !Character.isUpperCase(text.at(line + 1)) || end - line > LONGEST_LEAD) {
        break;
      }
      Remark caption = new Remark(line, text.piece(line, end));
      List<String> names = Columns.names(caption.text());
      if (Columns.isHeader(names) && names.stream().noneMatch(Preamble::isNumber) && !caption.text().matches(".*[={].*")
          && (Cells.delimiter(caption.text()) != ' ' || !Columns.roles(names).contains(Columns.Role.UNKNOWN))
          && Columns.isCut(caption.text()) && !nextIsHeader(text, end)) {
        margins.header = caption;
        margins.start = Math.min(end + 1, text.length());
        return true;
      }
      margins.captions.add(caption);
    }
    margins.captions.clear();
    return false;
  }

  private static boolean nextIsHeader(Text text, int end) {
    int next = text.skip(end, " \t\n,;");
    List<String> names = Columns.names(text.piece(next, text.lineEnd(next)));
    return Columns.isHeader(names) && names.stream().noneMatch(Preamble::isNumber);
  }

  private static boolean isNumber(String word) {
    return Numerals.read(word).fault().isEmpty();
  }

  /** A row starts with a bracket or a number, or is a label and then numbers. */
  private static boolean isRow(Margins margins, int line, int end) {
    Text text = margins.text;
    int first = text.skip(line, " \t");
    String start = text.piece(first, Math.min(end, first + LONGEST_LEAD));
    if (text.isOneOf(first, "([{")) {
      return !start.matches("\\[,\\d.*|[(\\[][\\p{L} ,]+[)\\]]\\W*");
    }
    if (start.matches("(?:[-+]?\\d++(?:[ \t,;].*)?)?|\\d+ ?(?:->|\u2192).*")) {
      return true;
    }
    if (start.chars().filter(c -> c == '"').count() % 2 == 1 && end - first <= LONGEST_LEAD) {
      return false;
    }
    Cells cells = new Cells(text, line, end, Cells.delimiter(text, line, end));
    String label = "";
    while (label.isEmpty() && cells.advance()) {
      label = cells.word();
    }
    label = label.substring(0, Math.min(label.length(), LONGEST_LEAD));
    if (label.matches("[-+]?\\d[\\d.,eE+]*") || isNumber(label)) {
      return true;
    }
    int numbers = 0;
    for (; numbers < 2 && cells.advance(); numbers++) {
      if (!isNumber(cells.word())) {
        return false;
      }
    }
    List<Remark> above = margins.captions;
    return !label.matches(".*[=(\\[{].*|\\D+:.*") && (numbers == 2
        || numbers == 1 && !above.isEmpty() && Columns.names(above.get(above.size() - 1).text()).equals(List.of("", label)));
  }

  /** Where data starts after words on its line, or -1. Numbers after a colon count only if no row follows below them. */
  private static int afterLead(Text text, int line, int end) {
    int limit = Math.min(end, line + LONGEST_LEAD);
    Matcher opening = text.matcher(OPENING, line, limit);
    int start = opening.find() ? opening.start() : -1;
    for (Matcher name = text.matcher(AFTER_NAME, line, start < 0 ? limit : start + 1); name.find();) {
      boolean last = text.skipBlanks(end) == text.length();
      if (text.isOneOf(name.end(), "([{") ? last || name.group(1) == null : !Counts.endsAt(text, line, name.end())
          && (last || name.group(1) == null && Cells.hasList(text.piece(name.end(), limit)))) {
        return name.end();
      }
    }
    return start;
  }
}
