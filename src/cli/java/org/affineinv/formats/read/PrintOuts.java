package org.affineinv.formats.read;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.affineinv.formats.read.Margins.Remark;
import org.affineinv.formats.read.Margins.Size;

/** Takes away what programs print round their data, affinv included, and keeps the sizes that they announce. */
final class PrintOuts {
  /** A longer line is data, or a title. */
  private static final int LONGEST = 300;
  private static final String COUNT = "(\\d{1,9})";

  private static final Pattern SIZE = Pattern.compile(String.join("|",
      COUNT + "(?:-element| ?[\u00d7x] ?" + COUNT + ") (?i:Vector|Matrix|Array|DataFrame|adjoint|transpose|UnitRange)\\b.*",
      "Set\\{.*\\} with " + COUNT + " elements?:()", "shape: \\(" + COUNT + ", " + COUNT + "\\)", "\\(" + COUNT + " rows?\\)()",
      "\\[" + COUNT + " rows x " + COUNT + " columns\\]", "\u2502 *" + COUNT + " rows.*()",
      "A tibble: " + COUNT + " . " + COUNT));
  private static final Pattern MORE = Pattern.compile("(?:\\S+ )?(?:with )?[\\d,]+ more (?:rows?|variables?)(?:[:,].*)?");
  private static final Pattern FILLER = Pattern.compile("```.*|\"?sep=.\"?[,;\t]*|(?:[ |\u2502\u2506]*+"
      + "(?:<\\w+>|[iuf](?:8|16|32|64)|(?i:u?int|float|string)\\d{1,3}\\??|double|str|varchar|String))++[ |\u2502\u2506]*");
  private static final Pattern SAGE_TYPE = Pattern.compile("Type ([A-G]) affine permutation with window");
  private static final String FORM = "(?:(?:Matrix|Table|Traditional|Standard|Input|Output|Full)Form|Grid)";
  private static final Pattern DISPLAY = Pattern.compile("// *" + FORM + "\\b|\\b" + FORM + " *@");
  private static final Pattern SUMMARY = Pattern.compile("n +\\d+[; \n]+window +\\(");
  private static final Pattern LAST_COUNT = Pattern.compile("[\n,] *(n ?= ?" + COUNT + ")$");

  private PrintOuts() {}

  static void strip(Margins margins, Shape shape) {
    Text text = margins.text;
    for (Remark comment : margins.comments) {
      if (MORE.matcher(comment.text().strip()).matches()) {
        throw text.refusal(comment.at(), comment.quoted() + " ends a shortened print-out; print the data in full");
      }
      isSize(comment.text().strip(), comment.at(), margins);
    }
    for (int line : text.wordyLines()) {
      int end = text.lineEnd(line);
      String words = end - line > LONGEST ? "" : text.piece(line, end).strip();
      if (isSize(words, line, margins) || FILLER.matcher(words).matches()) {
        text.blank(line, end);
      } else if (words.indexOf('\u2502') > 0 && words.indexOf('\u2502') == words.lastIndexOf('\u2502')) {
        // Julia has one bar, after the index, and spaces between the other cells.
        text.set(text.find("\u2502", line), ' ');
      }
    }
    for (int tick = text.find("`", 0); tick >= 0; tick = text.find("`", tick)) {
      text.set(tick, ' ');
    }
    if (text.find("Form", 0) >= 0 || text.find("Grid", 0) >= 0) {
      text.blankAll(DISPLAY, 0, text.length());
    }
    stripSageTypes(text);
    keepOfSummary(text, shape);
    int end = text.skipBack(text.length(), " \t\n");
    Matcher count = text.matcher(LAST_COUNT, Math.max(0, end - LONGEST), end);
    if (count.find() && text.skipBlanks(0) < count.start()) {
      margins.declare(count.start(1), Long.parseLong(count.group(2)));
      text.blank(count);
    }
  }

  private static boolean isSize(String line, int at, Margins margins) {
    Matcher size = SIZE.matcher(line);
    boolean found = size.matches();
    for (int rows = 1; found && rows < size.groupCount(); rows += 2) {
      if (size.group(rows) != null) {
        String columns = size.group(rows + 1);
        margins.size =
            new Size(at, Long.parseLong(size.group(rows)), columns == null || columns.isEmpty() ? -1 : Long.parseLong(columns));
      }
    }
    return found;
  }

  private static void stripSageTypes(Text text) {
    for (int at = text.find("Type ", 0); at >= 0; at = text.find("Type ", at + 1)) {
      Matcher type = text.matcher(SAGE_TYPE, at, text.length());
      if (type.lookingAt()) {
        if (!type.group(1).equals("A")) {
          throw text.refusal(at, "this is of type " + type.group(1) + ", and only type A is supported");
        }
        text.blank(type);
      }
    }
  }

  /** Of the summary that show prints, only the row that is asked for stays. */
  private static void keepOfSummary(Text text, Shape shape) {
    Matcher summary = text.matcher(SUMMARY, text.skipBlanks(0), text.length());
    int name = summary.lookingAt() ? text.find((shape == Shape.CODE ? "code" : "window") + " ", 0) : -1;
    if (name >= 0 && (shape == Shape.CODE || shape == Shape.WINDOW || shape == Shape.WINDOWS)
        && text.find("window ", summary.end()) < 0 && text.find(")", name) >= 0) {
      text.replaceEnd(text.find(")", name) + 1, "");
      text.blank(0, text.skip(name, "codewin"));
    }
  }
}
