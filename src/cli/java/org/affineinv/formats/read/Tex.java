package org.affineinv.formats.read;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.affineinv.formats.read.Margins.Remark;

/** Finds the one formula of some LaTeX, and leaves it as plain brackets, or as a table with one row a line. */
final class Tex {
  private static final String ARGUMENT = "\\{[^{}]*+\\}";
  private static final Pattern MATH = Pattern.compile("\\$\\$?|\\\\(?<!\\\\\\\\)(?:[()\\]]|\\[(?!\\w+Edge))"
      + "|\\\\(?:begin|end)\\{(?:equation|align|gather|multline|displaymath|math)\\*?\\}");
  private static final Pattern DATA = Pattern.compile("\\d *+(?:[,&]|\\\\\\\\|\\\\to|->) *+-?\\d|[\\[(] *\\d+ *[\\])] *$"
      + "|\\\\(?:begin|emptyset|varnothing)");
  private static final Pattern BEGIN = Pattern.compile("\\\\begin\\{((?:[pbB]|small)?matrix)\\}"
      + "|\\\\begin\\{(array|tabular)\\}(?:\\[\\w\\])?\\{[^\n]{0,200}?\\}(?!\\})");
  private static final Pattern ROW_END = Pattern.compile("\\\\\\\\(?:\\[[\\d.]+[a-z]{2}\\])?");
  private static final Pattern FONT = Pattern.compile("(\\\\(?:text(?:bf|it|rm)?|math(?:bf|rm|it)|operatorname)\\{)[^{}]*+\\}");
  private static final Pattern LAYOUT =
      Pattern.compile("\\\\(?<!\\\\\\\\)(?:(?:left|right|[bB]igg?[lr]?|q?quad|displaystyle|hline"
      + "|(?:top|mid|bottom)rule|centering|nonumber|set)(?![a-zA-Z])|[,;:! ]|(?=[{}])|label" + ARGUMENT
      + "|(?:begin|end)\\{(?:table|center|aligned|split)\\}(?:\\[\\w+!?\\])?)|\\{\\}(?= *&)");
  private static final Pattern CAPTION = Pattern.compile("\\\\caption\\{.*\\}");
  private static final Pattern SQUARE = Pattern.compile("\\\\([lr])brack");
  private static final Pattern ALIGNMENT = Pattern.compile("&|\\\\\\\\");
  private static final Pattern MEMBERSHIP = Pattern.compile("(?:\\\\in|\u2208) *(?:\\\\[a-z]+ ?\\{? ?)?S\u0303?\\}?"
      + "(?:_\\{?(\\d{1,9}|n)\\}?|([\u2080-\u2089]+))$"
      + "|\\\\subset(?:eq)? ?\\\\mathbb\\{Z\\}(?:\\^2| ?\\\\times ?\\\\mathbb\\{Z\\})$");
  private static final Pattern OPERATOR_BEFORE = Pattern.compile("[-+*^] *$");
  private static final int LONGEST_TAIL = 100;

  private Tex() {}

  static void strip(Margins margins, Shape shape) {
    Text text = margins.text;
    if (text.find("\\", 0) >= 0 || text.find("$", 0) >= 0) {
      for (Matcher caption = text.matcher(CAPTION, 0, text.length()); caption.find(); text.blank(caption)) {
        margins.sentence.add(new Remark(caption.start(), "\\caption"));
      }
      if (text.find("\\begin{tabular}", 0) < 0) {
        keepFormula(margins, shape);
      }
      for (Matcher font = text.matcher(FONT, 0, text.length()); font.find(); text.blank(font.start(), font.end(1))) {
        text.set(font.end() - 1, ' ');
      }
      for (Matcher square = text.matcher(SQUARE, 0, text.length()); square.find();) {
        char bracket = square.group(1).equals("l") ? '[' : ']';
        text.blank(square);
        text.set(square.start(), bracket);
      }
      text.blankAll(LAYOUT, 0, text.length());
      stripMembership(margins);
      layOutRows(text);
    } else {
      stripMembership(margins);
    }
  }

  /** The parts at odd places in the list are formulas. If the words have data, the formulas are only in a title. */
  private static void keepFormula(Margins margins, Shape shape) {
    Text text = margins.text;
    List<Remark> parts = new ArrayList<>();
    int from = 0;
    for (Matcher mark = text.matcher(MATH, 0, text.length()); mark.find(); from = mark.end()) {
      parts.add(new Remark(from, text.piece(from, mark.start())));
    }
    parts.add(new Remark(from, text.piece(from, text.length())));
    List<Remark> formulas = new ArrayList<>();
    for (int i = 0; i < parts.size(); i++) {
      String part = parts.get(i).text();
      if (i % 2 == 0 && (DATA.matcher(part).find() || Cells.hasList(part))) {
        return;
      }
      if (i % 2 == 1 && (DATA.matcher(part).find() || shape == Shape.WORD && part.contains("s_") || parts.size() == 3
          && parts.get(0).text().isBlank())) {
        formulas.add(parts.get(i));
      }
    }
    if (formulas.size() > 1) {
      throw text.refusal(formulas.get(1).at(), formulas.get(1).quoted() + " is a second formula; paste just one");
    }
    for (Remark formula : formulas) {
      int end = formula.at() + formula.text().length();
      String before = MATH.matcher(text.piece(0, formula.at())).replaceAll(" ");
      String after = MATH.matcher(text.piece(end, text.length())).replaceAll(" ");
      if (OPERATOR_BEFORE.matcher(before).find() || text.isOneOf(text.skip(end, "$. "), "^'*+-")) {
        throw text.refusal(formula.at(), "an operator beside this formula may change its numbers; paste the result instead");
      }
      if ((before + after).chars().anyMatch(Character::isLetter)) {
        margins.sentence.add(new Remark(formula.at(), before + after));
      }
      text.blank(0, formula.at());
      text.replaceEnd(end, "");
    }
  }

  /** A formula may end with the group or set that it lies in, and with the sentence's stop. */
  private static void stripMembership(Margins margins) {
    Text text = margins.text;
    int end = text.skipBack(text.length(), " \t\n.,;");
    Matcher tail = text.matcher(MEMBERSHIP, Math.max(0, end - LONGEST_TAIL), end);
    if (tail.find()) {
      String n = Generators.digits(tail.group(1) != null ? tail.group(1) : String.valueOf(tail.group(2)));
      if (!n.isEmpty() && n.length() < 10) {
        margins.declare(tail.start(), Long.parseLong(n));
      }
      text.replaceEnd(tail.start(), "");
    }
  }

  private static void layOutRows(Text text) {
    Matcher begin = text.matcher(BEGIN, 0, text.length());
    if (!begin.find()) {
      if (text.find("\\\\", 0) >= 0 && text.find("(", 0) < 0 && text.find("[", 0) < 0) {
        breakAtRowEnds(text, 0, text.length());
      } else if (text.find("(", 0) >= 0) {
        text.blankAll(ALIGNMENT, 0, text.length());
      }
      return;
    }
    String closing = "\\end{" + begin.group(begin.group(1) == null ? 2 : 1) + "}";
    int end = text.find(closing, begin.end());
    if (end < 0) {
      throw text.error(begin.start(), "this has no " + closing);
    }
    int before = text.skipBack(begin.start(), " \t\n");
    int after = text.skipBlanks(end + closing.length());
    if (text.isOneOf(before - 1, "([") && text.isOneOf(after, ")]")) {
      text.set(before - 1, ' ');
      text.set(after, ' ');
    }
    before = text.skipBack(begin.start(), " \t");
    after = text.skip(after, " \t\n.,;");
    if (before > 0 && !text.isOneOf(before - 1, "=:\n") || after < text.length()) {
      throw text.refusal(after < text.length() ? after : before,
          "what stands beside the table may change its numbers; paste the result instead");
    }
    text.replaceEnd(end, "");
    text.blank(begin);
    breakAtRowEnds(text, begin.end(), end);
  }

  private static void breakAtRowEnds(Text text, int from, int to) {
    for (int i = from; i < to; i++) {
      text.set(i, text.isOneOf(i, "\n$") ? ' ' : text.at(i));
    }
    for (Matcher rowEnd = text.matcher(ROW_END, from, to); rowEnd.find(); text.set(rowEnd.start(), '\n')) {
      text.blank(rowEnd);
    }
  }
}
