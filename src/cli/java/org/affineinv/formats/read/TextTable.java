package org.affineinv.formats.read;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The rows of a table that has columns of words, such as notes. Those may hold any character, so each line is cut at
 * its header's delimiter, and only the columns of data go on.
 */
final class TextTable {
  private static final int LONGEST = 100_000;
  private static final Pattern LAYOUT = Pattern.compile("\\\\(\\\\|hline|[a-z]+rule|end\\{\\w+\\})|^\\s*```\\s*$");
  private static final Pattern SIGN = Pattern.compile("\\s[#%](?![^|]*+\\|\\s*+$)");
  private static final Pattern BAR = Pattern.compile("[" + Rules.BARS + "]");
  private static final Pattern DECISIVE = Pattern.compile("(?i)dir|revers|orient|sign|activ|includ|exclud|valid|keep|delet|use");
  private static final Pattern AGAINST = Pattern.compile("(?i)undirected|mutual|both|revers\\w*|back(wards?)?|<-+>?|-");

  private final Shape shape;
  private final Caption caption;
  private final Notes notes;
  private final List<String> names;
  private final int[] roles;
  private final Row row = new Row();
  private boolean ruled;
  private boolean indexed;

  private TextTable(Caption caption, Reading reading) {
    this.caption = caption;
    shape = reading.shape();
    notes = reading.notes();
    names = caption.cells();
    var named = Arrays.stream(caption.roles()).iterator();
    roles = names.stream().mapToInt(name -> name.isEmpty() ? ColumnNames.UNKNOWN : named.nextInt()).toArray();
  }

  static void read(Text text, Caption caption, Reading reading, Consumer<Row> sink) {
    TextTable table = new TextTable(caption, reading);
    table.checkNames();
    for (; !text.isAtEnd(); text.read()) {
      long line = text.line();
      boolean rule = Rules.skip(text);
      table.ruled |= rule;
      String start = rule || Rules.skipFooter(text, reading.counts()) ? "#" : text.peekLine(Lexer.LONGEST);
      if (table.isComment(start)) {
        Comments.readAmongRows(text.peekLine(Lexer.LONGEST).strip(), line, reading);
        text.skipToLineEnd();
        continue;
      }
      String cells = table.withoutComment(BAR.matcher(LAYOUT.matcher(readLine(text)).replaceAll("")).replaceAll("|"));
      if (!cells.matches("[\\s,;|\"]*")) {
        sink.accept(table.row(cells, line));
      }
    }
  }

  /** In a first column of words, # may start a note, which numbers then follow. */
  private boolean isComment(String line) {
    return line.matches("\\s*(#|%|//).*")
        && (roles[0] >= 0 || Caption.split(line, caption.delimiter()).stream().filter(Numerals::isNumeral).count() < 2);
  }

  /** A sign starts a comment only after the last number, since a cell of words may hold it. */
  private String withoutComment(String line) {
    int data = roles.length;
    while (roles[data - 1] < 0) {
      data--;
    }
    for (Matcher sign = SIGN.matcher(line).region(0, Math.min(line.length(), Lexer.LONGEST)); sign.find();) {
      String start = line.substring(0, sign.start());
      if (Caption.split(start, caption.delimiter()).size() >= data && start.chars().filter(c -> c == '"').count() % 2 == 0) {
        return start;
      }
    }
    return line;
  }

  /** A column with an unknown name may be the weight, or say which rows count and which way they point. */
  private void checkNames() {
    boolean full = shape == Shape.PAIRS || ColumnNames.count(roles, ColumnNames.WEIGHT) > 0;
    for (int i = 0; i < roles.length; i++) {
      String name = names.get(i);
      if (roles[i] == ColumnNames.UNKNOWN && !name.isEmpty() && (!full || DECISIVE.matcher(name).find())) {
        throw LostHeaders.unclear(caption, name, shape);
      }
      if (roles[i] < ColumnNames.INDEX && (i == 0 || !name.isEmpty())) {
        notes.add(caption.line(), "skipped the " + (name.isEmpty() ? "first column" : "column " + InputException.quote(name)));
      }
    }
  }

  /** A cell in quotes may go on over several lines. */
  private static String readLine(Text text) {
    long start = text.line();
    StringBuilder line = new StringBuilder();
    boolean open = false;
    for (int before = ','; !text.isAtEnd() && (open || text.peek() != '\n') && line.length() < LONGEST;) {
      int c = text.read();
      boolean quote = c == '"' && (open || ",;\t".indexOf(before) >= 0);
      open ^= quote;
      line.append(c == '\n' ? ' ' : (char) c);
      // A doubled quote closes and opens again.
      before = quote ? ',' : c;
    }
    if (open || line.length() == LONGEST) {
      throw new InputException(start, "a quote is never closed, or the row is over the limit of " + LONGEST + " characters");
    }
    return line.toString();
  }

  private Row row(String text, long line) {
    List<String> cells = Caption.split(caption.isDelimited() ? text : text.replace('|', ' '), caption.delimiter());
    String index = isIndexed(text, cells) && roles[0] != ColumnNames.INDEX && !cells.isEmpty() ? cells.remove(0) : "";
    row.clear();
    if (!index.isEmpty() && !indexed && !text.stripLeading().startsWith(index + ":")) {
      notes.add(line, "skipped the first column as a row index");
    }
    indexed |= !index.isEmpty();
    // The index of a data table goes on, since it shows whether rows were left out.
    if (text.stripLeading().startsWith(index + ":") && index.matches("\\d{1,9}")) {
      row.add(Long.parseLong(index), line, 1);
      row.mark(Row.Trait.INDEXED, true);
    }
    row.mark(Row.Trait.RULED, ruled);
    ruled = false;
    for (int i = 0; i < Math.max(roles.length, cells.size()); i++) {
      String cell = i < cells.size() ? cells.get(i) : "";
      int role = roles[Math.min(i, roles.length - 1)];
      boolean number = cell.matches("[-+\u2212]?[.,]?\\d[\\d.,/eE+-]*");
      // Where cells cannot be told apart or counted, a number among the words may be data that has slipped.
      if (i >= roles.length && (role >= 0 || number && caption.isDelimited())
          || role == ColumnNames.REMARK && number && i == roles.length - 1 && (!caption.isDelimited() || cells.size() > i + 1)) {
        throw new InputException(line, "this row has more cells than the header has names, or a number in place of a note");
      }
      if (role == ColumnNames.UNKNOWN && i > 0 && i < roles.length && (number || AGAINST.matcher(cell).matches())
          || role == ColumnNames.UNKNOWN && i == 0 && number && !names.get(0).isEmpty()) {
        throw LostHeaders.unclear(caption, names.get(i), shape);
      }
      if (role >= ColumnNames.INDEX) {
        row.add(role == ColumnNames.INDEX ? 0 : number(cell, names.get(i), line), line, caption.column());
      }
    }
    return row;
  }

  /** Whether the row starts with a cell for which the header has no name. */
  private boolean isIndexed(String text, List<String> cells) {
    if (caption.delimiter() == '|') {
      // A bar that starts the header alone is no border, but follows an empty corner.
      return caption.text().startsWith("|") && !caption.text().endsWith("|") && !text.stripLeading().startsWith("|")
          && text.chars().filter(c -> c == '|').count() == roles.length && !isBordered(cells);
    }
    return caption.isLine() && !caption.isDelimited()
        && text.length() - text.stripLeading().length() + 1 < caption.column()
        || text.matches("\"\\d+\".\\d.*") && cells.size() == roles.length + (text.endsWith("\"\"") ? 0 : 1) && roles[0] >= 0;
  }

  /** Whether the bar that ends a row is a border, since the cells fit the names without an index. */
  private boolean isBordered(List<String> cells) {
    int after = roles.length;
    while (roles[after - 1] < 0) {
      after--;
    }
    // A spare number is a note if the header starts with "| " at the margin, where no corner fits.
    return cells.size() == roles.length
        && (after == roles.length || caption.column() <= 3 || !Numerals.isNumeral(cells.get(after)));
  }

  private long number(String cell, String column, long line) {
    try {
      if (Numerals.mayBeThousands(cell)) {
        throw new NumberFormatException("may have a point for thousands; write plain integers");
      }
      return Numerals.parse(cell, line, notes);
    } catch (NumberFormatException e) {
      throw new InputException(line, InputException.quote(cell) + " in column '" + column + "' " + e.getMessage());
    }
  }
}
