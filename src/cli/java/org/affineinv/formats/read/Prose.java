package org.affineinv.formats.read;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Titles, and the words round a formula. They are skipped, unless they are shaped like a row or are part of an expression. */
final class Prose {
  private static final int LONGEST = 1000;
  private static final String COUNTED = "(vertices|nodes|edges|arcs|rows|columns|pairs|inversions|elements|entries)";

  /** Words that make a line a title, where its layout would allow a header over a row index. */
  private static final String COMMON = "the|an|of|my|our|its|this|for|in|with|and|is|are|has|have|we|get|let|consider|new|here"
      + "|edges?|list|(di)?graph|figure|fig|table|matrix|weights|weighted|directed|data|pairs|inversions?|set|example|window"
      + "|affine|perm(utation)?|adjacency|test|input|output|results?|solution|answer|export|sheet|final|code|notation|return"
      + "|be|arcs|mat|base|found|got|yes|print|show|value|vector|array|sample|case|my_\\w+";
  /** The words for transpose, inverse and reverse, alone or inside a name. R calls the first t. */
  private static final String OPERATION = "(?:\\w*(?i:transpos|inverse|invert|revers)\\w*|(?i:inv|rev)|t)";

  /** Compiled when first needed, since most input has no title. */
  private static final class InTitle {
    static final Pattern OPERATOR_LAST = Pattern.compile("[^*~+-].*[@*^~+/-]");

    /** A line that is a call whose argument may follow; and the end of a lead-in that is one. */
    static final Pattern UNFINISHED = Pattern.compile("(.*=\\s*)?" + OPERATION + "( matrix| of)?");
    static final Pattern OPERATION_LAST =
        Pattern.compile("(?<![\\w'$])" + OPERATION + "( matrix)?( of( the( \\w++)?)?)?[^\\w,.]*+$");
    static final Pattern OPERATION_FIRST = Pattern.compile("\\W*+" + OPERATION + "\\b");
    static final Pattern DATE = Pattern.compile("\\b(\\d\\d?[-/.]\\d\\d?[-/.])?(19|20)\\d\\d([-/.]\\d\\d?){0,2}(\\b|T)"
        + "|\\b\\d\\d?([/.])\\d\\d?\\5\\d\\d\\b|\\b\\d\\d:\\d\\d(:\\d\\d)?\\b");

    /** A number that is plainly no data, as in "Figure 1", "6 edges" or "vertices 1 to 4". */
    static final Pattern REFERENCE = Pattern.compile("(?i)\\b(vertices|nodes|labels) (from )?[01] ?(to|\\.\\.|-) ?\\d+"
        + "|\\b" + COUNTED + "\\s*[:=]\\s*\\d+|(?<!\\p{L})\\d+\\s*(" + COUNTED + "|[x\u00d7] ?\\d+)"
        + "|\\b(fig|figure|table|example|page|section|theorem|lemma|chapter|exercise|graph|sheet|run|case|test|trial|version"
        + "|part|seed|length|n|week|day|month|year|lecture|homework|problem|experiment|ell\\(\\w\\))"
        + "[.:=#~\\s]*\\d+([.-]\\d+)*( of \\d+)?");

    /** Two numbers side by side, or one before an arrow. */
    static final Pattern ROW = Pattern.compile("(?<![\\p{L}_\\d])\\d++[\\s,;|&]++[-+]?\\d|\\d\\s*(->|\u2192|<-|=>|\\\\to)");
    static final Pattern NUMBER = Pattern.compile("(?<![\\p{L}_\\d.{])\\d[\\d.]*+");
    static final Pattern DIGITS = Pattern.compile("\\d(?:[^\\s,;:()-]++|-(?!\\p{L}))*+");

    /** Four letters, but not those of a value. */
    static final Pattern LONG_WORD = Pattern.compile("(?i)(?<!\\p{L})(?!(none|null|true|false|missing|nothing|unknown|zero"
        + "|three|four|five|seven|eight|nine)\\b)\\p{L}{4}");
    static final Pattern VALUE = Pattern.compile("(?i)na|nan|none|null|inf|missing|true|false|zero|one|two|three|four|five");
    static final Pattern LETTER = Pattern.compile("[\\p{L}\ufffd]");
    static final Pattern SENTENCE = Pattern.compile("(?i)\\b(" + COMMON + ")\\b");
    /** Words, which end in neither an operator, a factor nor a command, and are not the start of a formula's right side. */
    static final Pattern WORDS = Pattern.compile("(?:.*[,;] )?(?:[^=]*[\\s.(-])?(?!s_?\\d)\\p{L}[\\p{L}\\w]*+"
        + "(?:[\\s,.;!?)\"']*+|\\s*+(?:->|=>|\u2192))|[^=]*\\p{L}[\\s,.]*(?:\\$+|\\\\[(\\[])|\\\\(?:pi|sigma|tau|omega)");
  }

  private Prose() {}

  /** Refuses a title, a header or a name if it could be a row with a slip in it, or half of an expression. */
  static void title(Caption caption, Reading reading) {
    Shape shape = reading.shape();
    String text = start(caption.text());
    String undated = InTitle.DATE.matcher(text).replaceAll("D");
    long numbers = numbers(text);
    if (caption.cells().stream().anyMatch(cell -> cell.length() > Lexer.LONGEST && cell.indexOf(' ') < 0)) {
      throw new InputException(caption.line(), "a word is over the limit of " + Lexer.LONGEST + " characters").explained();
    }
    if (caption.isLine() && InTitle.UNFINISHED.matcher(text).matches()) {
      throw changes(caption);
    }
    boolean wordless = !InTitle.LETTER.matcher(undated).find()
        || numbers > 0 && !InTitle.LONG_WORD.matcher(withoutReferences(text)).find();
    boolean hasCells = InTitle.ROW.matcher(undated).find()
        || caption.isDelimited() && numbers > 0 && caption.cells().stream().anyMatch(Numerals::isNumeral);
    boolean values = caption.isLine() && caption.names().stream().allMatch(name -> InTitle.VALUE.matcher(name).matches());
    if ((shape == Shape.WORD || shape == Shape.WINDOWS) && caption.isLine() && Syntax.Among.GENERATOR.matcher(text).find()) {
      throw couldBeRow(caption);
    }
    // A matrix or a window that lost a row would not pass, but a list would.
    if (wordless || hasCells || values && shape != Shape.MATRIX || numbers > 1 && shape.isList()) {
      throw endsInOperator(caption) ? changes(caption) : couldBeRow(caption);
    }
    reading.counts().read(text, caption.line());
  }

  static InputException couldBeRow(Caption caption) {
    String word = caption.names().stream().filter(name -> !Numerals.isNumeral(name)).findFirst().orElse(caption.text());
    return new InputException(caption.line(), caption.column(), InputException.quote(word) + " " + Numerals.fault(word)
        + ", and its line could be data; if that is a title, start it with #");
  }

  /** How many numbers it has, apart from dates and references such as Figure 1. */
  static long numbers(String text) {
    return occurrences(InTitle.NUMBER, text);
  }

  /** Whether it could be an edge between names such as v3 and v1. */
  static boolean hasTwoNumberedNames(String text) {
    return occurrences(InTitle.DIGITS, text) > 1 && !start(text).matches(".* (of|for) .*");
  }

  private static int occurrences(Pattern pattern, String text) {
    int count = 0;
    for (Matcher found = pattern.matcher(withoutReferences(text)); found.find();) {
      count++;
    }
    return count;
  }

  private static String withoutReferences(String text) {
    return InTitle.REFERENCE.matcher(InTitle.DATE.matcher(start(text).replace("$", "")).replaceAll("D")).replaceAll("reference");
  }

  /** Refuses what stands straight before a bracket, if it is a call, an operator or a word for an operation. */
  static void leadIn(Caption caption, boolean call, Shape shape) {
    boolean inversions = shape == Shape.PAIRS && caption.text().matches("\\\\?Inv ?(\\(\\w\\))?");
    if (call || !inversions && (!InTitle.WORDS.matcher(caption.text()).matches() || endsInOperation(caption.text()))) {
      throw changes(caption);
    }
  }

  static boolean endsInOperation(String text) {
    return InTitle.OPERATION_LAST.matcher(start(text)).find();
  }

  static boolean endsInOperator(Caption caption) {
    return caption.isLine() && InTitle.OPERATOR_LAST.matcher(start(caption.text())).matches();
  }

  /** What follows a formula: the rest of its sentence, which may still speak of its numbers, or a new one. */
  static void tail(Caption caption, boolean newSentence, Reading reading) {
    String text = start(caption.text());
    if (!newSentence && InTitle.OPERATION_FIRST.matcher(text).lookingAt()
        || !text.matches("[\\s,.;]*+(\\p{L}.*|\\\\(caption|text|emph|[cC]?ref|cite).*)?")) {
      throw changes(caption);
    }
    if (numbers(text) > (newSentence ? 1 : 0) || caption.text().length() > LONGEST) {
      throw caption.error("follows the formula, and could be more of the data; paste one formula alone");
    }
    reading.note(caption.line(), "skipped " + InputException.quote(text));
  }

  /** Whether it reads as a title, more than as names of columns. */
  static boolean isSentence(String text) {
    return InTitle.SENTENCE.matcher(start(text)).find() || InTitle.DATE.matcher(start(text)).find();
  }

  static InputException changes(Caption caption) {
    return caption.error("may change the numbers that it stands by; paste its result instead");
  }

  /** So much of some words is judged. */
  static String start(String text) {
    return text.substring(0, Math.min(text.length(), LONGEST));
  }
}
