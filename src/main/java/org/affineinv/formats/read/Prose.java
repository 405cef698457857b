package org.affineinv.formats.read;

import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Judges words that are no data: they may be skipped only if they cannot change the answer. */
final class Prose {
  private static final int LONGEST = 1000;
  private static final String COUNTED = "(vertices|nodes|edges|arcs|rows|columns|pairs|inversions|elements|entries)";

  /** Names of a dictionary in which the targets come first. */
  private static final String PREDECESSORS =
      "(pred(ecessor)?s?|parents|incoming|in[-_ ]?(neighbou?rs|adj)|in[-_]?edges)(?![a-z])";

  /** What else a list of numbers can be. */
  private static final Set<String> VIEWS = Set.of("window", "code", "matrix", "edges", "pairs", "shifted", "word", "order",
      "levels", "residues", "core", "partition", "covers", "cycle", "cycles", "columns", "cols");

  /** Short names of operations, as in M_rev. */
  private static final Set<String> SHORT_OPERATIONS = Set.of("tr", "trans", "rev", "neg", "opp");
  private static final Pattern JOINT = Pattern.compile("_|" + ColumnNames.CAMEL_CASE);

  /** Words that speak of the data and do nothing to it. */
  private static final String HARMLESS = "the|an|of|my|our|its|this|for|in|with|and|is|are|has|have|we|get|let|consider|new|here"
      + "|edges?|list|(di)?graph|figure|fig|table|matrix|weights|weighted|directed|data|pairs|inversions?|set|example|window"
      + "|affine|perm(utation)?|adjacency|test|input|output|results?|solution|answer|export|sheet|final|code|notation|return"
      + "|be|arcs|mat|base|found|got|yes|print|show|value|vector|array|sample|case|my_\\w+";

  /** These may introduce data too, but do not make a sentence of a line that could be a header. */
  private static final String ADJECTIVES = "integer|signed|antisymmetric|following|given|original";

  /** Each is compiled when it is first needed, since most input has no words but a comment. */
  private static final class InComment {
    static final Pattern CELL_ERROR = Pattern.compile("#(N/A|NV|[A-Z/0]+[!?]|#+[,;\t]).*");
    static final Pattern MORE_ROWS = Pattern.compile("\\d more (rows?|variables?)\\b");

    /** Two numbers and no word, or a list of lists. */
    static final Pattern DATA = Pattern.compile("(?!.*\\p{L}{3})\\D*+\\d++\\D++\\d|.*[\\[{]\\s*[\\[{(]\\s*-?\\d");

    /** Ways to give n. A list, or a number with no sign before it, must end the text: "nodes 3 and 4" gives none. */
    static final List<Pattern> SIZES = Stream.of("\\b(\\d{1,9})(?: vertices| nodes|-vertex|-node)\\b",
        "(?:\\b(?:n|vertices|nodes|(?:vertex|node) count)|\\|V\\|)(?:\\s*+[:=]\\s*+|(?: is)? (?=\\d++\\W*+$))"
            + "(?!1 ?(?:\\.\\.|to\\b|-\\d))(\\d{1,9})\\b(?![ ,]+\\d)",
        "\\b(?:vertices|nodes|labels)(?: are)?[\\s:=\\[{]++(?:from )?1"
            + "(?: ?(?:to|\\.{2,3}|\u2026|-) ?|[ ,]++(?=2\\b)[\\d ,.\u2026]*\\b(?=\\d++\\W*+$))(\\d{1,9})\\b")
        .map(form -> Pattern.compile(form, Pattern.CASE_INSENSITIVE)).toList();
    static final Pattern EDGES = Pattern.compile("(?i)\\b(\\d{1,9}) (?:edges|arcs)\\b");
    static final Pattern TIBBLE = Pattern.compile("A tibble: (\\d{1,9}) [x\u00d7]");
    static final Pattern ZERO_BASED = Pattern.compile("(?i)(?<!not |from )\\b(0|zero)[- ](based|indexed)"
        + "|\\b(vertices|nodes|labels|indices)( are)?( (start|count|number|label|index)\\w*)? (at|from) (0|zero)\\b");
    static final Pattern BACKWARD = Pattern.compile("(?i)\\b(to|target|dst)\\W+(from|source|src)\\b");
    static final Pattern MODULO = Pattern.compile("%\\s*+(\\d++|n)\\s*+");
    static final Pattern CONVENTION = Pattern.compile("(?i)transpos|undirected|reversed|predecessor|col(umn)?.major"
        + "|shifted (weight|matrix|adj)|\\b" + PREDECESSORS);
    static final Pattern COLUMNS = Pattern.compile("(?i)(the |by.?)?col(umn)?s:?");
    static final Pattern NEXT_INPUT =
        Pattern.compile("(?i)\\W*+((graph|set|example|case|figure) ?(\\d++|[b-z])|(second|next) (graph|set))\\W*+");
  }

  /** Apart from the titles, since a header in a comment needs this alone. */
  private static final class InName {
    static final Pattern OPERATION = Pattern.compile("(?i)(?<![a-z])(transpos|invers(e|es)\\b|invert|revers|adjoint|negat|minus"
        + "|complement|conjugat|twice|times|squared?\\b|flip|undirected|" + PREDECESSORS + ")|\\^\\W*(T|t|top|-1)\\b");
  }

  private static final class InTitle {
    static final Pattern BY_COLUMNS =
        Pattern.compile("(?i)\\b(rows?( are| is| the)*+[ =:]++(target|dest)|col(umn)?s?( are| is| the)*+[ =:]++source)");
    static final Pattern BY_TARGETS = Pattern.compile("(?i)(?<![a-z])" + PREDECESSORS);
    static final Pattern OPERATOR_LAST = Pattern.compile("[^*~+-].*[@*^~+/-]");

    /** A call whose argument may follow. */
    static final Pattern UNFINISHED = Pattern.compile("(?i)(.*=\\s*)?(\\w*(transpos|inverse|revers)\\w*|inv|t)( matrix| of)?");
    static final Pattern DATE = Pattern.compile("\\b(\\d\\d?[-/.]\\d\\d?[-/.])?(19|20)\\d\\d([-/.]\\d\\d?){0,2}(\\b|T)"
        + "|\\b\\d\\d?([/.])\\d\\d?\\5\\d\\d\\b|\\b\\d\\d:\\d\\d(:\\d\\d)?\\b");

    /** A number that is plainly no data, as in "Figure 1", "6 edges" or "vertices 1 to 4". */
    static final Pattern REFERENCE = Pattern.compile("(?i)\\b(vertices|nodes|labels) (from )?[01] ?(to|\\.\\.|-) ?\\d+"
        + "|\\b" + COUNTED + "\\s*[:=]\\s*\\d+|\\d+\\s*(" + COUNTED + "|[x\u00d7] ?\\d+)|\\b(fig|figure|table|example|page"
        + "|section|theorem|lemma|chapter|exercise|graph|sheet|run|case|test|trial|version|part|seed|length|n"
        + "|week|day|month|year|lecture|homework|problem|experiment)"
        + "[.:=#~\\s]*\\d+([.-]\\d+)*( of \\d+)?");

    /** Two numbers side by side, or one before an arrow. */
    static final Pattern ROW = Pattern.compile("(?<![\\p{L}_\\d])\\d++[\\s,;|&]++[-+]?\\d|\\d\\s*(->|\u2192|<-|=>|\\\\to)");
    static final Pattern NUMBER = Pattern.compile("(?<![\\p{L}_\\d.{])\\d[\\d.]*+");
    static final Pattern DIGITS = Pattern.compile("\\d(?:[^\\s,;:()-]++|-(?!\\p{L}))*+");

    /** Four letters, but not those of a value. */
    static final Pattern LONG_WORD = Pattern.compile("(?i)(?<!\\p{L})(?!(none|null|true|false|missing|nothing|unknown|zero"
        + "|three|four|five|seven|eight|nine)\\b)\\p{L}{4}");
    static final Pattern VALUE = Pattern.compile("(?i)na|nan|none|null|inf|missing|true|false|zero|one|two|three|four|five");
    static final Pattern GENERATOR = Pattern.compile("\\bs[_{\\[]*+\\d");
    static final Pattern LETTER = Pattern.compile("[\\p{L}\ufffd]");
    static final Pattern SENTENCE = Pattern.compile("(?i)\\b(" + HARMLESS + ")\\b");

    /** Only harmless words, perhaps with an arrow, or any that end with "is" or at the start of a formula. */
    static final Pattern INTRODUCTION = Pattern.compile("(?i)((a|" + HARMLESS + "|" + ADJECTIVES + ")\\b[\\s,]*+)++"
        + "(->|=>|\u2192)?|[^=]*\\b(is|are|be|equals)|[^=]*\\p{L}[\\s,.]*(\\$+|\\\\[(\\[])");
  }

  private Prose() {}

  /** A comment is known syntax, so it is noted only if it may be there by mistake, or tells how to read the data. */
  static void comment(String text, long line, Notes notes) {
    if (InComment.CELL_ERROR.matcher(text).matches()) {
      throw new InputException(line, InputException.quote(text) + " is a spreadsheet's error, not a number");
    }
    if (InComment.MORE_ROWS.matcher(text).find()) {
      throw new InputException(line, InputException.quote(text) + " ends a shortened print-out; print it in full");
    }
    if (InComment.DATA.matcher(text).lookingAt() || mentions(text, InComment.CONVENTION)) {
      notes.add(line, "skipped the comment " + InputException.quote(text));
    }
    claims(text, line, notes);
  }

  /** Among the rows, a comment comes too late to be their header, and may be meant as an operator. */
  static void commentAmongRows(String text, long line, Notes notes) {
    comment(text, line, notes);
    if (InComment.BACKWARD.matcher(text).find()) {
      notes.add(line, "did not take " + InputException.quote(text) + " as a header");
    } else if (InComment.MODULO.matcher(text).matches()) {
      notes.add(line, "took " + InputException.quote(text) + " as a comment, not as a remainder");
    } else if (InComment.NEXT_INPUT.matcher(text).matches()) {
      notes.add(line, "took the rows after " + InputException.quote(text) + " as more of the same input");
    }
  }

  private static void claims(String text, long line, Notes notes) {
    InComment.SIZES.stream().flatMap(form -> form.matcher(text).results())
        .forEach(size -> notes.claimSize(line, Long.parseLong(size.group(1))));
    InComment.EDGES.matcher(text).results().forEach(count -> notes.claimEdges(line, Long.parseLong(count.group(1))));
    InComment.TIBBLE.matcher(text).results().forEach(count -> notes.claimRows(line, Long.parseLong(count.group(1))));
    if (InComment.ZERO_BASED.matcher(text).find()) {
      notes.claimZeroBased(line);
    }
  }

  /** Refuses a title, a header or a name if it could be a row with a slip in it, or half of an expression. */
  static void title(Caption caption, Shape shape, Notes notes) {
    String text = start(caption.text());
    String undated = InTitle.DATE.matcher(text).replaceAll("D");
    long numbers = numbers(text);
    if (caption.cells().stream().anyMatch(cell -> cell.length() > Lexer.LONGEST && cell.indexOf(' ') < 0)) {
      throw new InputException(caption.line(), "a word is over the limit of " + Lexer.LONGEST + " characters");
    }
    if (caption.kind() == Caption.Kind.LINE && InTitle.UNFINISHED.matcher(text).matches()) {
      throw changes(caption);
    }
    boolean wordless = !InTitle.LETTER.matcher(undated).find()
        || numbers > 0 && !InTitle.LONG_WORD.matcher(withoutReferences(text)).find();
    boolean hasCells = InTitle.ROW.matcher(undated).find()
        || caption.isDelimited() && numbers > 0 && caption.cells().stream().anyMatch(Numerals::isNumeral);
    boolean values = caption.kind() == Caption.Kind.LINE && caption.names().stream().allMatch(InTitle.VALUE.asMatchPredicate());
    if ((shape == Shape.WORD || shape == Shape.WINDOWS) && caption.kind() == Caption.Kind.LINE
        && InTitle.GENERATOR.matcher(text).find()) {
      throw couldBeRow(caption);
    }
    // A matrix or a window that lost a row would not pass, but a list would.
    if (wordless || hasCells || values && shape != Shape.MATRIX || numbers > 1 && shape.isList()) {
      throw endsInOperator(caption) ? changes(caption) : couldBeRow(caption);
    }
    claims(text, caption.line(), notes);
  }

  static InputException couldBeRow(Caption caption) {
    String word = caption.names().stream().filter(name -> !Numerals.isNumeral(name)).findFirst().orElse(caption.text());
    return new InputException(caption.line(), caption.column(), InputException.quote(word) + " " + Numerals.fault(word)
        + ", and its line could be data; if that is a title, start it with #");
  }

  /** How many numbers it has, apart from dates and references such as Figure 1. */
  static long numbers(String text) {
    return InTitle.NUMBER.matcher(withoutReferences(text)).results().count();
  }

  /** Whether it could be an edge between names such as v3 and v1. */
  static boolean hasTwoNumberedNames(String text) {
    return InTitle.DIGITS.matcher(withoutReferences(text)).results().count() > 1 && !start(text).matches(".* (of|for) .*");
  }

  private static String withoutReferences(String text) {
    return InTitle.REFERENCE.matcher(InTitle.DATE.matcher(start(text)).replaceAll("D")).replaceAll("reference");
  }

  /** Refuses the words straight before a bracket, unless they are known to do nothing to it. */
  static void leadIn(Caption caption, boolean call, Shape shape) {
    // A letter is a name, but t transposes in R, and s1 is a generator.
    boolean name = caption.text().matches("(?!t|s\\d)\\p{L}\\d*|\\\\?(pi|sigma|tau|omega)")
        || shape == Shape.PAIRS && caption.text().matches("\\\\?Inv ?(\\(\\w\\))?");
    if (call || !name && !InTitle.INTRODUCTION.matcher(caption.text()).matches() || namesOperation(caption.text())) {
      throw changes(caption);
    }
  }

  static boolean endsInOperator(Caption caption) {
    return caption.kind() == Caption.Kind.LINE && InTitle.OPERATOR_LAST.matcher(start(caption.text())).matches();
  }

  /** What follows a formula: the rest of its sentence, which may still speak of its numbers, or a new one. */
  static void tail(Caption caption, boolean newSentence, Notes notes) {
    String text = start(caption.text());
    if (!newSentence && namesOperation(text) || !text.matches("[\\s,.;]*+(\\p{L}.*|\\\\(caption|text|emph|[cC]?ref).*)?")) {
      throw changes(caption);
    }
    if (numbers(text) > (newSentence ? 1 : 0) || caption.text().length() > LONGEST) {
      throw caption.error("follows the formula, and could be more of the data; paste one formula alone");
    }
    claims(text, caption.line(), notes);
    notes.add(caption.line(), "skipped " + InputException.quote(text));
  }

  static boolean namesOperation(String text) {
    return mentions(start(text), InName.OPERATION);
  }

  /** Whether a variable's name says that it holds something else than what was asked for. */
  static boolean namesAnother(String name, Shape shape) {
    List<String> words = ColumnNames.words(name);
    boolean asked = words.stream().anyMatch(word -> shape.isUnder(word) || shape.isUnder(word + "s"));
    // In front, t is the paper's matrix and inv is short for inversion, as it is anywhere in the name of a set.
    boolean suffixed = words.lastIndexOf("t") > 0 || shape != Shape.PAIRS && words.lastIndexOf("inv") > 0;
    return namesOperation(name) || suffixed || words.stream().anyMatch(SHORT_OPERATIONS::contains)
        || !shape.isVector() && words.contains("shifted")
        || (words.size() == 1 || !asked) && words.stream().anyMatch(VIEWS::contains);
  }

  static boolean saysKeysAreTargets(String text) {
    return mentions(start(text), InTitle.BY_TARGETS);
  }

  static boolean saysRowsAreTargets(String text) {
    return InTitle.BY_COLUMNS.matcher(start(text)).find();
  }

  static boolean saysListsAreColumns(String text) {
    return InComment.COLUMNS.matcher(text).matches();
  }

  /** Whether it reads as a title, more than as names of columns. */
  static boolean isSentence(String text) {
    return InTitle.SENTENCE.matcher(start(text)).find() || InTitle.DATE.matcher(start(text)).find();
  }

  static InputException changes(Caption caption) {
    return caption.error("may change the numbers that it stands by; paste its result instead");
  }

  /** Looks at the words inside names such as G_parents and predMap too. */
  private static boolean mentions(String text, Pattern words) {
    String apart = JOINT.matcher(text).replaceAll(" ");
    return words.matcher(text).find() || !apart.equals(text) && words.matcher(apart).find();
  }

  private static String start(String text) {
    return text.substring(0, Math.min(text.length(), LONGEST));
  }
}
