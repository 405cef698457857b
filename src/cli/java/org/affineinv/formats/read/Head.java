package org.affineinv.formats.read;

import java.util.List;
import java.util.regex.Matcher;
import java.util.stream.Stream;
import org.affineinv.formats.read.Caption.Kind;
import org.affineinv.formats.read.Syntax.Before;
import org.affineinv.formats.read.Syntax.Empty;
import org.affineinv.formats.read.Syntax.Start;

/** Reads up to the first token of the data. It passes over known syntax, and keeps all other words as captions. */
final class Head {
  /** The language of what follows. */
  enum Body { ROWS, NOTHING, MATRIX_MARKET, DOT }

  /** So much of a line shows what it is. */
  private static final int SEEN = 1000;
  private static final int LONGEST = 1 << 18;
  private static final int LONGEST_COMMAND = 1 << 24;
  private static final int MOST_CAPTIONS = 10_000;

  /** How far above the data a header is looked for. */
  private static final int NEAR = 50;

  private final boolean oneLine;
  private final Shape shape;
  private final Reading reading;
  private final List<Caption> captions;
  private Text text;
  private Body body = Body.ROWS;
  private boolean environment;
  private boolean alone;
  private boolean inCommand;
  private boolean inGap;
  private String named = "";

  Head(Text whole, Reading reading) {
    text = whole;
    this.reading = reading;
    oneLine = reading.oneLine();
    shape = reading.shape();
    captions = reading.captions();
    text.skip("\ufeff");
    boolean more = true;
    while (more) {
      more = text.isAtEnd() || oneLine && text.peek() == '\n' ? enterCommand() : !startsPlainly(text) && readPiece();
    }
    if (inGap && nextVisible(0) == '(') {
      throw new InputException(text.line(), "in GAP these brackets are a cycle; paste the list that ListPerm gives");
    }
    // An operator needs an operand, which bare rows of a list are not.
    boolean bareList = shape.isList() && body == Body.ROWS && !environment && Character.isDigit(nextVisible(0));
    for (Caption caption : captions) {
      if (Prose.endsInOperator(caption) && (!bareList || Prose.endsInOperation(caption.text()))) {
        throw Prose.changes(caption);
      }
    }
  }

  /** The first character from so far ahead that is not space, if it is near. */
  private int nextVisible(int from) {
    int at = from;
    while (at < 2 * SEEN && Character.isWhitespace(text.peek(at))) {
      at++;
    }
    return text.peek(at);
  }

  Body body() {
    return body;
  }

  /** The text at the start of the data. */
  Text text() {
    return text;
  }

  /** The start of the first line of the data, which is not read. */
  String firstLine() {
    return Comments.before(text.peekLine(SEEN), true);
  }

  Reading reading() {
    return reading;
  }

  Lexer lexer() {
    return new Lexer(text, environment, body == Body.MATRIX_MARKET, reading);
  }

  /** Whether a name stands before the first row which may mean that row alone, as in "vertices: 1 2 3". */
  boolean namesOneLine() {
    return alone;
  }

  /** Whether this is the name that the data was given, as in M = [[0]]. */
  boolean isName(String word) {
    return !word.isEmpty() && word.equals(named);
  }

  /** Whether the line starts as nearly all data does, which is seen without a regular expression. */
  static boolean startsPlainly(Text text) {
    int at = 0;
    while (at < 20 && (text.peek(at) == ' ' || text.peek(at) == '(')) {
      at++;
    }
    if (text.peek(at) == '[') {
      // In [w(1), w(2)] = [2, 1] the data is still to come.
      return !Character.isLetter(text.peek(at + 1)) && text.peek(at + 1) != '\\';
    }
    if (text.peek(at) == '{') {
      // Pandas writes {} in the corner of a LaTeX table.
      return text.peek(at + 1) != '}' || text.peek(at + 2) != ' ' && text.peek(at + 2) != '&';
    }
    at += text.peek(at) == '-' ? 1 : 0;
    int start = at;
    at = text.afterDigits(start, 60);
    return at > start && (", \t\n;)".indexOf(text.peek(at)) >= 0 || text.peek(at) == '-' && text.peek(at + 1) == '>');
  }

  /** Whether the line has only space, comments and layout. Nothing is read. */
  static boolean isBlank(Text text, Reading reading) {
    String line = text.peekLine(SEEN);
    Matcher comment = Empty.COMMENT.matcher(line);
    if (comment.matches()) {
      Comments.readAlone(line.substring(comment.start(1)), text.line(), reading);
      return true;
    }
    String start = line.contains("(*") ? line.replaceFirst("(?<=\\*\\))\\s*+[#%].*", "") : Comments.before(line, false);
    boolean blank = line.isEmpty() || start.length() < SEEN && !line.contains("/*") && Before.NOTHING.matcher(start).matches();
    if (blank && line.contains("(*")) {
      Comments.readAlone(line.replaceAll("\\(\\*|\\*\\)", "").strip(), text.line(), reading);
    }
    return blank;
  }

  /** Reads a line or the start of one, and returns whether the data is still to come. */
  private boolean readPiece() {
    String whole = text.peekLine(SEEN);
    if (MatrixMarket.startsWith(whole)) {
      body = Body.MATRIX_MARKET;
      return false;
    }
    // A first column of notes may hold any sign.
    if (shape.isList() && nearCaptions().stream().anyMatch(above -> above.isLine() && ColumnNames.isHeader(above)
        && above.roles()[0] < ColumnNames.INDEX) && startsWithLabel(whole)) {
      return false;
    }
    Matcher comment = Empty.COMMENT.matcher(whole);
    if (comment.matches()) {
      Comments.read(whole.substring(comment.start(1)), text.line(), reading);
      keepComment(comment.group(2), text.line());
      text.skipToLineEnd();
      return true;
    }
    String rest = whole.stripLeading();
    if (rest.startsWith("(*") || rest.startsWith("/*")) {
      long start = text.line();
      text.skip(whole.substring(0, whole.length() - rest.length()));
      String words = Comments.readBlock(text, rest.startsWith("(") ? "*)" : "*/", oneLine);
      Comments.read(words, start, reading);
      keepComment(words, start);
      return true;
    }
    String line = Comments.before(whole, false);
    if (line.chars().anyMatch(c -> c < '\t' || c == '\u001b')) {
      throw new InputException(text.line(), "this is not text alone; remove colour codes, or save a spreadsheet as CSV");
    }
    if (Empty.BLANK.matcher(line).matches()) {
      return line.isEmpty() ? text.read() >= 0 : text.skip(line);
    }
    return readSyntax(line);
  }

  private boolean readSyntax(String line) {
    Matcher prompt = Before.PROMPT.matcher(line);
    if (prompt.lookingAt()) {
      inGap |= prompt.group().endsWith("gap>");
      text.skip(prompt.group());
      return readCommand();
    }
    Matcher layout = Before.LAYOUT.matcher(line);
    if (layout.lookingAt()) {
      environment |= layout.group().matches(".*\\{(array|tabular)\\}.*");
      return text.skip(layout.group());
    }
    if (Start.DOT_WORD.matcher(line).lookingAt()
        && Start.DOT.matcher(oneLine ? text.peekLine(SEEN) : text.peekAhead(4 * SEEN)).lookingAt()) {
      body = Body.DOT;
      return false;
    }
    Matcher size = Before.SIZE.matcher(line);
    if (size.matches()) {
      if (shape == Shape.MATRIX && line.matches(".*(ColumnSlices|eachcol|Tuple\\{Base.Slice.*, Int\\d+\\}, true).*")) {
        throw new InputException(text.line(), "this says that the lists under it are columns; paste the rows");
      }
      boolean sparse = size.group(2) != null;
      int rows = size.group(1) != null ? 1 : sparse && shape == Shape.MATRIX ? 2 : 3;
      reading.counts().rows(text.line(), size.group(rows));
      if (sparse) {
        reading.counts().size(text.line(), size.group(2));
      }
      return text.skip(line);
    }
    if (Before.FURNITURE.matcher(line).matches() && line.equals(firstLine())) {
      if (line.contains("<")) {
        reading.counts().columns(text.line(), line.chars().filter(c -> c == '<').count());
      }
      return text.skip(line);
    }
    if (Rules.skip(text) || shape.isVector() && readEntryNames(line)) {
      return true;
    }
    return readWords(shape == Shape.WORD ? withGeneratorAsBracket(line) : line);
  }

  /** A word such as s1*s2 starts the data just as a bracket does, so the patterns are shown one in its place. */
  private static String withGeneratorAsBracket(String line) {
    Matcher first = Syntax.Among.GENERATOR.matcher(line);
    return first.find() ? line.substring(0, first.start()) + "[1" : line;
  }

  private boolean readWords(String line) {
    if (Start.ROW.matcher(line).lookingAt() || shape.isVector() && Start.SUMMARY.matcher(line).lookingAt()
        || startsWithLabel(line)) {
      return false;
    }
    return readName(line) || readLeadIn(line) || readTitle(firstLine());
  }

  private boolean readEntryNames(String line) {
    Matcher entries = Before.ENTRIES.matcher(line);
    if (!entries.lookingAt()) {
      return false;
    }
    List<Integer> places = Stream.of(entries.group().split("\\D++")).skip(1).map(Integer::valueOf).toList();
    if (!places.equals(places.stream().distinct().sorted().toList())) {
      throw new InputException(text.line(), "this names the entries out of order; put them in order");
    }
    keep(Caption.uncut(Kind.LEAD_IN, entries.group(), text.line(), text.column()));
    return text.skip(entries.group());
  }

  private List<Caption> nearCaptions() {
    return captions.subList(Math.max(0, captions.size() - NEAR), captions.size());
  }

  /** A row may start with a word only under a header. */
  private boolean startsWithLabel(String line) {
    List<Caption> above = nearCaptions();
    if (above.isEmpty() || shape.isVector()) {
      return false;
    }
    Caption row = Caption.of(Kind.LINE, line, text.line(), 1);
    List<String> cells = row.names();
    long numbers = cells.stream().filter(Numerals::isNumeral).count();
    if (shape.isList()) {
      return numbers > 1 && above.stream().anyMatch(ColumnNames::isHeader);
    }
    // Under the title "Figure of the graph", the line "Figure 1" is no row.
    return numbers > 0 && !Start.BRACKET.matcher(line).find() && above.stream()
        .filter(header -> header.isLine() && header.cells().stream().anyMatch(cells.get(0)::equalsIgnoreCase))
        .anyMatch(header -> row.isDelimited() ? header.isDelimited() : numbers > 1 || !Prose.isSentence(header.text()));
  }

  /** What stands before "=" or ":" names the data, and so does not change it. */
  private boolean readName(String line) {
    Matcher sign = Before.ASSIGNMENT.matcher(line);
    if (!sign.find()) {
      return false;
    }
    String name = line.substring(0, sign.start()).strip();
    String sentence = name.substring(0, name.lastIndexOf('$') + 1);
    // The sign must not be inside a call, nor come after other data.
    if (depth(name.substring(sentence.length())) != 0 || Start.BRACKET.matcher(name.contains("=") ? name : sentence).find()) {
      return false;
    }
    boolean expected = shape.isUnder(name) || name.equals("yes");
    if (!expected && (sign.group().equals(":") || !Before.NAME.matcher(name).matches())) {
      Caption caption = Caption.of(Kind.LEAD_IN, name, text.line(), text.column());
      if (Prose.endsInOperation(sentence) || name.matches(".*[-+*/!<>@]") && sign.group().equals("=")) {
        throw Prose.changes(caption);
      }
      // The numbers in G_{12}(4, 5, -1, 2) = ... are part of the name.
      String bare = name.replaceAll("[_^]\\{[^{}]*\\}|(?<=[\\w}])[(\\[].*[)\\]]$", "");
      Prose.title(Caption.of(Kind.LEAD_IN, bare, text.line(), text.column()), reading);
      keep(caption);
    }
    named = name;
    boolean bareNumbers = sign.group(1) != null;
    alone = !expected && shape != Shape.MATRIX && !line.substring(sign.end()).isBlank()
        && (bareNumbers || shape.isList() && name.length() > 1);
    return text.skip(line.substring(0, sign.end()));
  }

  private boolean readLeadIn(String line) {
    Matcher sage = Before.SAGE_WINDOW.matcher(line);
    if (sage.lookingAt()) {
      if (!sage.group(1).equals("A")) {
        throw new InputException(text.line(), "this is of type " + sage.group(1) + ", and only type A is supported");
      }
      return text.skip(sage.group());
    }
    Matcher bracket = Start.BRACKET.matcher(line);
    if (!bracket.find() || bracket.start() == 0) {
      return false;
    }
    String words = line.substring(0, bracket.start());
    Caption caption = Caption.of(Kind.LEAD_IN, words.replaceFirst("\\\\(left|bigl?|Bigl?)\\s*$", ""), text.line(), text.column());
    boolean call = words.matches(".*\\w") && "([".indexOf(line.charAt(bracket.start())) >= 0 && !words.contains("\\");
    // With a space, only brackets round the whole argument show a call, as in sorted ([2, 1]).
    call |= words.matches("[\\w.]{2,} +") && line.substring(words.length()).matches("\\( *[\\[{].*") && !Prose.isSentence(words);
    Prose.leadIn(caption, call, shape);
    Prose.title(caption, reading);
    keep(caption);
    alone = shape.isList();
    return text.skip(words);
  }

  private boolean readTitle(String start) {
    long column = text.column();
    // In LaTeX's tables the data may follow on the header's line.
    String line = environment && start.indexOf("\\\\") > 0 ? start.substring(0, start.indexOf("\\\\")) : start;
    if (line.length() == SEEN) {
      line = Comments.before(text.readLine(LONGEST), true);
    } else {
      text.skip(line);
    }
    Caption caption = Caption.of(Kind.LINE, line, text.line(), column);
    if (shape != Shape.MATRIX || !caption.isNumberedAfterCorner()) {
      Prose.title(caption, reading);
    }
    keep(caption);
    return true;
  }

  /** A command is kept whole, since it is the data if no output follows. */
  private boolean readCommand() {
    long line = text.line();
    long column = text.column();
    StringBuilder command = new StringBuilder(text.readLine(LONGEST_COMMAND));
    String start = withoutComment(command.toString());
    for (int depth = depth(start); depth > 0 && !oneLine && text.read() >= 0;) {
      String more = text.readLine(LONGEST_COMMAND);
      Matcher prompt = Before.CONTINUATION.matcher(more);
      more = prompt.lookingAt() ? " ".repeat(prompt.end()) + more.substring(prompt.end()) : more;
      depth += command.append('\n').append(more).length() > LONGEST_COMMAND ? -depth : depth(withoutComment(more));
    }
    if (!start.isBlank()) {
      keep(Caption.uncut(Kind.COMMAND, command.toString(), line, column));
    }
    return true;
  }

  /** At the end of the text. Returns whether the last command may hold the data. */
  private boolean enterCommand() {
    List<Caption> commands = captions.stream().filter(caption -> caption.kind() == Kind.COMMAND).toList();
    if (commands.isEmpty() || inCommand) {
      body = Body.NOTHING;
      return false;
    }
    Caption last = commands.get(commands.size() - 1);
    if (last != captions.get(captions.size() - 1) && captions.get(captions.size() - 1).kind() != Kind.COMMENT
        || commands.stream().anyMatch(command -> command != last
            && withoutComment(command.text()).matches("(?s).*[\\[{]\\s*[-\\d].*"))) {
      throw last.error("is a command with no numbers after it; paste what it prints");
    }
    captions.remove(last);
    inCommand = true;
    text = Text.part(last.text(), last.line(), last.column());
    return true;
  }

  /** Some code without its comments, whose brackets do not count. */
  private static String withoutComment(String code) {
    return code.replaceAll("\\(\\*(?:[^*(]|\\*(?!\\))|\\((?!\\*))*+\\*\\)|(?:#(?! *[\\[&+*-])|% *+\\p{L}{2})[^\n]*+", "");
  }

  private static int depth(String text) {
    return text.chars().map(c -> "([{".indexOf(c) >= 0 ? 1 : ")]}".indexOf(c) >= 0 ? -1 : 0).sum();
  }

  /** Cutting a comment into cells is a good part of a short run, so it is done only if that may be a header. */
  private void keepComment(String words, long line) {
    // Over a matrix, a list's header shows that the wrong form was asked for.
    if (ColumnNames.mayNameEnds(words) && (shape.isList() || words.matches("(?i).*(source|from).*(weight|w\\b).*"))
        || Empty.LABELS.matcher(words).lookingAt()) {
      keep(Comments.caption(words, line));
    }
  }

  private void keep(Caption caption) {
    // From the middle of a long run of comments, only those are kept that may reorder the columns.
    if (caption.kind() == Kind.COMMENT && captions.size() > 2 * NEAR) {
      Caption middle = captions.get(captions.size() - NEAR);
      if (middle.kind() == Kind.COMMENT && !middle.reorders()) {
        captions.remove(captions.size() - NEAR);
      }
    }
    if (captions.size() == MOST_CAPTIONS) {
      throw Prose.couldBeRow(captions.get(0));
    }
    captions.add(caption);
  }
}
