package org.affineinv.formats.read;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Words above the data, cut into cells. Whether they are a header is decided later, against the rows.
 *
 * @param column where the first name starts
 * @param delimiter what stands between the cells, which may be a space
 */
record Caption(Kind kind, String text, long line, long column, char delimiter, List<String> cells) {
  /** A LINE of its own, a COMMENT, the LEAD_IN before the data on its line, or a COMMAND after a prompt. */
  enum Kind { LINE, COMMENT, LEAD_IN, COMMAND }

  private static final Pattern INTRODUCTION =
      Pattern.compile("(?i)^[^:]{0,80}\\b(columns?|format|fields|header|order|rows?|lines?|edges|pairs|is|are) ?:\\s*(?=\\S)");
  private static final Pattern MARKUP =
      Pattern.compile("\\\\(text|math|emph)[a-z]*|[{}$*`\"\ufeff]|^\\s*'|(?<!['\\s:])['\\s:]++$");
  private static final Pattern NUMBERED = Pattern.compile("(\\D*+)(\\d{1,9})");

  /** Compiled when first needed, since plain input has no captions, and only once, since every row may have one. */
  private static final class Cuts {
    static final Pattern BAR = Pattern.compile("[\u2551" + Rules.BARS + "]");
    static final Pattern SPACE = Pattern.compile("[\\p{Zs}\ufeff]");
    static final Pattern BRACKETED = Pattern.compile("^ *+[(\\[]([^()]*+)[)\\]] *+$");
    static final Pattern MARGIN = Pattern.compile("^(?:[\t ,;|&]++|\"\")*+");
    static final Pattern GAP = Pattern.compile("[|;&]|(?<!,),++ *+$|->|\u2192");
    static final Pattern PHRASE = Pattern.compile("([Tt]he|[Mm]y|[Oo]ur) .*|[Nn]o [\\p{Ll} -]{3,}s\\.?"
        + "|\\S++ (and|of|on|by|for|with|is|are) \\S++|\\p{L}+(ed|en) from \\S++|\\D* \\d++");
  }

  static Caption of(Kind kind, String written, long line, long column) {
    String text = Cuts.SPACE.matcher(Cuts.BAR.matcher(written).replaceAll("|")).replaceAll(" ");
    String names = Cuts.BRACKETED.matcher(INTRODUCTION.matcher(text).replaceFirst("")).replaceFirst("$1");
    long start = column + text.length() - Cuts.MARGIN.matcher(text).replaceFirst("").length();
    for (char delimiter : "\t|&;,".toCharArray()) {
      List<String> cells = split(names, delimiter);
      List<String> filled = cells.stream().filter(cell -> !cell.isEmpty()).toList();
      // A single bar stands between two names, or else sets off the row numbers of a table of spaces.
      if (delimiter == '|' ? names.indexOf('|') < names.lastIndexOf('|') || cells.size() == 2 && ColumnNames.nameEnds(cells)
          : filled.size() > 1 || cells.size() > 1 && !String.join("", filled).contains(" ")) {
        return new Caption(kind, text.strip(), line, start, delimiter, cells);
      }
    }
    List<String> words = split(Cuts.GAP.matcher(names).replaceAll(" "), ' ');
    // Only spacing shows a header with names of two words, and "from node to node" is a phrase however it stands.
    boolean spaced = words.size() < ColumnNames.MOST && names.stripTrailing().contains("  ")
        && !names.contains("rom node to") && !names.contains("rom vertex to");
    return new Caption(kind, text.strip(), line, start, ' ', spaced ? ColumnNames.joined(words, names) : words);
  }

  /** Words that cannot be a header. */
  static Caption uncut(Kind kind, String text, long line, long column) {
    return new Caption(kind, text, line, column, ' ', List.of());
  }

  /** The cells of a line, without quotes, markup, a border, or empty cells at the end. */
  static List<String> split(String text, char delimiter) {
    List<String> cells = new ArrayList<>();
    int start = delimiter == '|' && text.stripLeading().startsWith("|") ? text.indexOf('|') + 1 : 0;
    int closer = 0;
    int lastQuote = text.lastIndexOf('"');
    int lastBracket = " ,".indexOf(delimiter) >= 0 ? text.lastIndexOf(')') : -1;
    for (int i = start; i <= text.length(); i++) {
      char c = i < text.length() ? text.charAt(i) : delimiter;
      if (closer != 0 && i < text.length()) {
        closer = c == closer ? 0 : closer;
      } else if (c == delimiter || delimiter == ' ' && c == '\t') {
        String cell = MARKUP.matcher(text.substring(start, i)).replaceAll("").strip();
        // Among spaces, an aside such as (kg) belongs to the name before it.
        if (delimiter != ' ' || !cell.isEmpty() && !cell.startsWith("(")) {
          cells.add(cell);
        }
        start = i + 1;
      } else if (c == '"' && i < lastQuote || c == '(' && i < lastBracket) {
        closer = c == '"' ? c : ')';
      }
    }
    while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
      cells.remove(cells.size() - 1);
    }
    return cells;
  }

  /** The numbers of names such as V1 V2 V3, which differ in nothing else. For other names, none. */
  static long[] numbers(List<String> names) {
    List<Matcher> parts = names.stream().map(NUMBERED::matcher).toList();
    boolean alike = parts.stream().allMatch(part -> part.matches() && part.group(1).equalsIgnoreCase(parts.get(0).group(1)));
    return alike ? parts.stream().mapToLong(part -> Long.parseLong(part.group(2))).toArray() : new long[0];
  }

  /** Whether these are 0, 1, 2, ... or 1, 2, 3, ... */
  static boolean counts(long[] numbers) {
    return numbers.length > 0 && (numbers[0] == 0 || numbers[0] == 1)
        && IntStream.range(0, numbers.length).allMatch(i -> numbers[i] == numbers[0] + i);
  }

  static boolean countsInSomeOrder(long[] numbers) {
    return counts(Arrays.stream(numbers).sorted().toArray());
  }

  /** Whether it is a matrix's header of numbers with a name in its corner, as from/to,1,2,3. */
  boolean isNumberedAfterCorner() {
    List<String> names = names();
    return names.size() > 2 && (isDelimited() || ColumnNames.role(names.get(0)) >= 0) && names.get(1).matches("\\d+")
        && countsInSomeOrder(numbers(names.subList(1, names.size())));
  }

  List<String> names() {
    return cells.stream().filter(cell -> !cell.isEmpty()).toList();
  }

  /** What each of the names says that its column holds. */
  int[] roles() {
    return ColumnNames.roles(names());
  }

  /** Whether it is nothing but names of columns, and not source, target and weight in this order. */
  boolean reorders() {
    if (!ColumnNames.isHeader(this)) {
      return false;
    }
    int[] roles = roles();
    return !ColumnNames.isInOrder(roles) && Arrays.stream(roles).allMatch(role -> role >= ColumnNames.INDEX)
        && names().stream().noneMatch(ColumnNames::saysMore);
  }

  /** Whether it is built as no header is, as "source and target" or "total weight 6". But "end and start" may be one. */
  boolean isPhrase() {
    if (isDelimited() || !Cuts.PHRASE.matcher(text).matches()) {
      return false;
    }
    int[] roles = roles();
    return ColumnNames.count(roles, ColumnNames.SOURCE) == 0 || ColumnNames.count(roles, ColumnNames.TARGET) == 0
        || roles[0] == ColumnNames.SOURCE;
  }

  /** Whether its cells are set apart as a sentence's clauses are, by a comma and a space. Programs write no space. */
  boolean isPunctuated() {
    return (delimiter == ',' || delimiter == ';') && text.contains(delimiter + " ");
  }

  /** Whether its last two words stand over the last two cells of this line, flush right or flush left. */
  boolean linesUpWith(String row) {
    return row.strip().contains(" ")
        && (lastWidth(text, true) == lastWidth(row, true) || lastWidth(text, false) == lastWidth(row, false));
  }

  /** How far it is from the last word but one to the last, between their ends or between their starts. */
  private static int lastWidth(String line, boolean ends) {
    String whole = line.stripTrailing();
    int start = whole.lastIndexOf(' ') + 1;
    String earlier = whole.substring(0, start).stripTrailing();
    return ends ? whole.length() - earlier.length() : start - earlier.lastIndexOf(' ') - 1;
  }

  /** Whether it describes the columns, as "Format: u v w" does. */
  boolean isIntroduced() {
    return INTRODUCTION.matcher(text).find();
  }

  boolean isLine() {
    return kind == Kind.LINE;
  }

  /** Whether the # of a comment has a cell to itself, as in #,from,to, and so may name an index. */
  boolean isAfterHash() {
    return kind == Kind.COMMENT && isDelimited() && !cells.isEmpty() && cells.get(0).isEmpty();
  }

  /** Whether a name is followed by words in brackets, as in weight (kg), or by the ends the other way round, as in t(b, a). */
  boolean hasAside() {
    String names = INTRODUCTION.matcher(text).replaceFirst("");
    Matcher ends = Pattern.compile("\\w ?\\((\\w++) *+, *+(\\w++)\\)").matcher(names);
    return names.matches(".*\\p{L} ?\\([^(),]*\\).*") || ends.find() && ColumnNames.role(ends.group(1)) == ColumnNames.TARGET
        && ColumnNames.role(ends.group(2)) == ColumnNames.SOURCE;
  }

  boolean isDelimited() {
    return delimiter != ' ';
  }

  /** Whether the place above the row's first number is empty, as it is above a data frame's index. */
  boolean leavesCorner(Row row) {
    return isLine() && column > row.column() && (!isDelimited() || !cells.isEmpty() && cells.get(0).isEmpty());
  }

  /** Refuses a row that has a number for each name only since its index makes up for an empty cell. */
  void checkCorner(Row row) {
    if (isDelimited() && leavesCorner(row) && row.is(Row.Trait.SHORT) && row.label().isEmpty() && names().size() == row.size()) {
      throw row.error("the last cell of this row is empty; write 0 if that is meant");
    }
  }

  InputException error(String cause) {
    return new InputException(line, InputException.quote(text.strip()) + " " + cause);
  }
}
