package org.affineinv.formats.read;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.affineinv.formats.Lexer.Kind;
import org.jspecify.annotations.Nullable;

/**
 * The words before the data: title lines, a header row, or a lead-in such as "A =". A line that could be a row with a
 * slip in it is not a title, and is refused.
 */
final class Preamble {
  private static final Set<String> MISSING_VALUES = Set.of("none", "null", "true", "false", "missing", "nothing");
  private static final int MOST_CELLS = 20_000;

  /** A line of names. It is delimited if commas or the like, and not spaces, stand between them. */
  record Header(List<String> cells, boolean delimited, long line) {}

  private final Lexer lexer;
  private final boolean labelled;
  private @Nullable Header header;
  private List<String> label = List.of();

  /** Reads up to the first token of data. With labelled, rows may start with a name from the header. */
  Preamble(Lexer lexer, boolean labelled) {
    this.lexer = lexer;
    this.labelled = labelled;
    boolean more = true;
    while (more) {
      more = readLine();
    }
    if (header == null && !lexer.comment().isEmpty()) {
      List<String> names = List.of(lexer.comment().replaceFirst("^[#%/\\s]*", "").split("[\\s,;]+"));
      header = names.stream().allMatch(Columns::isName) ? new Header(names, false, lexer.line()) : null;
    }
  }

  /** The last line of names. */
  @Nullable Header header() {
    return header;
  }

  /** The label of the first row, if it was read here; else nothing. */
  List<String> label() {
    return label;
  }

  static boolean isDelimiter(Kind kind) {
    return kind == Kind.COMMA || kind == Kind.SEMICOLON || kind == Kind.TAB || kind == Kind.BAR;
  }

  /** Returns whether the data is still to come. */
  private boolean readLine() {
    while (isDelimiter(lexer.kind()) || lexer.kind() == Kind.WORD && lexer.word().isEmpty()) {
      lexer.next();
    }
    if (lexer.kind() == Kind.NEWLINE || lexer.kind() == Kind.BREAK) {
      lexer.next();
      return true;
    }
    return lexer.kind() == Kind.WORD && readWords();
  }

  private boolean readWords() {
    List<String> words = new ArrayList<>();
    InputException first = lexer.notData();
    long line = lexer.line();
    List<String> cells = new ArrayList<>();
    int cellStart = 0;
    int numbers = 0;
    boolean afterNumber = false;
    boolean aside = false;
    for (; !endsLine(lexer.kind()); lexer.next()) {
      if (labelled && words.size() == 1 && numbers == 0 && startsRow(words.get(0), cells)) {
        label = words;
        return false;
      }
      if (lexer.kind() == Kind.EMPTY || lexer.kind() == Kind.OPEN && !lexer.opensProse()) {
        checkLeadIn(words, numbers, first);
        return false;
      }
      aside |= lexer.kind() == Kind.OPEN;
      if (isDelimiter(lexer.kind()) && !(aside && lexer.kind() == Kind.COMMA && cells.isEmpty())) {
        cells.add(String.join(" ", words.subList(cellStart, words.size())));
        cellStart = words.size();
      } else if (lexer.kind() == Kind.NUMBER || lexer.kind() == Kind.WORD) {
        boolean number = lexer.kind() == Kind.NUMBER || lexer.word().matches("[+-]?\\.?\\d[\\d.,eE+\\s]*");
        if (number && (afterNumber || cellStart == words.size() && !cells.isEmpty()) || words.size() > MOST_CELLS) {
          throw first;
        }
        checkWord();
        words.add(lexer.kind() == Kind.WORD ? lexer.word() : Long.toString(lexer.value()));
        numbers += number ? 1 : 0;
        afterNumber = number;
      } else if (lexer.kind() == Kind.ARROW && numbers > 0) {
        throw first;
      }
      if (cells.size() > MOST_CELLS) {
        throw first;
      }
    }
    if (numbers > 0 && words.stream().noneMatch(Preamble::isProse)) {
      throw words.get(0).equals("n") ? new InputException(line, "give n with the option -n, not in the text") : first;
    }
    cells.add(String.join(" ", words.subList(cellStart, words.size())));
    cells.removeIf(String::isEmpty);
    header = new Header(cells.size() > 1 ? cells : words, cells.size() > 1, line);
    return true;
  }

  private static boolean endsLine(Kind kind) {
    return kind == Kind.NEWLINE || kind == Kind.BREAK || kind == Kind.END;
  }

  private void checkWord() {
    if (lexer.kind() != Kind.WORD) {
      return;
    }
    if (lexer.isCall() && !lexer.word().matches("(In|Out)\\d+|Inv")) {
      throw lexer.error("'" + lexer.word() + "' may change the numbers in its brackets; paste its result instead");
    }
    if (lexer.word().startsWith("#")) {
      throw lexer.notData();
    }
  }

  /** A labelled row, or a header of numbers whose corner has a name. */
  private boolean startsRow(String word, List<String> cells) {
    boolean named = header != null && header.cells.stream().anyMatch(word::equalsIgnoreCase);
    return lexer.kind() == Kind.NUMBER ? named || !cells.isEmpty()
        : lexer.kind() == Kind.WORD && named && header.delimited && !cells.isEmpty();
  }

  private static void checkLeadIn(List<String> words, int numbers, InputException first) {
    if (numbers > 0 || words.stream().anyMatch(word -> word.matches("-|.*\\*.*"))) {
      throw first;
    }
    if (words.size() > 1 && words.get(0).equals("Type") && !words.get(1).equals("A")) {
      throw new InputException("this is of type " + words.get(1) + ", and only type A is supported");
    }
  }

  private static boolean isProse(String word) {
    return word.matches(".*\\p{L}{4}.*") && !MISSING_VALUES.contains(word.toLowerCase(Locale.ROOT));
  }
}
