package org.affineinv.formats.read;

import static org.affineinv.formats.read.ColumnNames.SOURCE;
import static org.affineinv.formats.read.ColumnNames.TARGET;

import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Words which say that the numbers mean something else than was asked for: transposed, reordered or shifted. */
final class Conventions {
  /** Names of a dictionary in which the targets come first. */
  private static final String PREDECESSORS =
      "(pred(ecessor)?s?|parents|incoming|in[-_ ]?(neighbou?rs|adj)|in[-_]?edges)(?![a-z])";

  /** What else a list of numbers can be. */
  private static final Set<String> VIEWS = Set.of("window", "code", "matrix", "edges", "pairs", "shifted", "word", "order",
      "levels", "residues", "core", "partition", "covers", "cycle", "cycles", "columns", "cols");

  /** Short names of operations, as in M_rev. */
  private static final Set<String> SHORT_OPERATIONS = Set.of("tr", "trans", "rev", "neg", "opp");
  private static final Pattern JOINT = Pattern.compile("_|" + ColumnNames.CAMEL_CASE);

  /** Each group is compiled when it is first needed, since most input has no words but a comment or a header. */
  private static final class InComment {
    static final Pattern ANY = Pattern.compile("(?i)transpos|undirected|reversed|predecessor|col(umn)?.(major|wise)"
        + "|^\\W*+(swapped|flipped|backwards|\\w\\^\\W*+T)\\W*+$|shifted (weight|matrix|adj)|\\b(" + PREDECESSORS + "|xs\\W+ys\\b"
        + "|(columns|axes|ends|edges|arrows|directions?)( are| is)? (swapped|flipped|backwards?)|cycle notation"
        + "|from (the |a )?col(umn)?s?( \\w)? to (the |a )?row"
        + "|stored by col|(target|dst) ?(->|to) ?(source|src)\\b"
        + "|(j ?<- ?i|b ?<- ?a|v ?<- ?u|(row |entry ?|\\w\\[)\\W?i\\W++j\\b.{0,60}\\bj ?(->|to) ?i)\\b"
        + "|(second( \\w+)?( is| the)+ source|first( \\w+)?( is| the)+ (target|weight))\\b)");
    static final Pattern COLUMNS = Pattern.compile("(?i)\\W*+(the |by.?|(a )?list of )?col(umn)?s:?");
    static final Pattern BACKWARD = Pattern.compile("(?i)\\b(to|target|dst)\\W+(from|source|src)\\b"
        + "|^\\W*+(target|weight) first\\W*+$");
    static final Pattern TURNED = Pattern.compile("(?i)transpos|revers|flipp|(target|dst) ?(->|to) ?(source|src)\\b");
  }

  private static final class InName {
    static final Pattern OPERATION = Pattern.compile("(?i)(?<![a-z])(transpos|invers(e|es)\\b|invert|revers|adjoint|negat|minus"
        + "|complement|conjugat|twice|times|squared?\\b|flip|undirected|" + PREDECESSORS + ")|\\^\\W*(T|t|top|-1)\\b");
  }

  private static final class InTitle {
    static final Pattern BY_COLUMNS = Pattern.compile("(?i)\\b(rows?( are| is| the)*+[ =:]++(target|dest|(?<== ?)to\\b)"
        + "|(?<!first |zero )col(umn)?s?( are| is| the)*+[ =:]++source|(to|target) ?\\\\ ?(from|source)\\s*$)");
    static final Pattern BY_TARGETS = Pattern.compile("(?i)(?<![a-z])" + PREDECESSORS);
  }

  private Conventions() {}

  static boolean isMentioned(String comment) {
    return mentions(comment, InComment.ANY);
  }

  static boolean namesOperation(String text) {
    return mentions(Prose.start(text), InName.OPERATION);
  }

  /** Whether a variable's name says that it holds something else than what was asked for. */
  static boolean namesAnother(String name, Shape shape) {
    List<String> words = ColumnNames.words(name);
    boolean asked = words.stream().anyMatch(word -> shape.isUnder(word) || shape.isUnder(word + "s"));
    // In front, t is the paper's matrix and inv is short for inversion, as it is anywhere in the name of a set.
    boolean suffixed = words.lastIndexOf("t") > 0 || shape != Shape.PAIRS && words.lastIndexOf("inv") > 0
        || shape == Shape.MATRIX && name.matches("[A-Z][tT]");
    return namesOperation(name) || suffixed || words.stream().anyMatch(SHORT_OPERATIONS::contains)
        || !shape.isVector() && words.contains("shifted")
        || (words.size() == 1 || !asked) && words.stream().anyMatch(VIEWS::contains);
  }

  static boolean saysKeysAreTargets(String text) {
    return mentions(Prose.start(text), InTitle.BY_TARGETS);
  }

  /** For any words round a matrix. Refuses those that make it the transpose, unless a comment only hints at that. */
  static void checkMatrix(Caption caption, boolean bracketed, Notes notes) {
    String text = Prose.start(caption.text());
    boolean comment = caption.kind() == Caption.Kind.COMMENT;
    Matcher targets = InTitle.BY_COLUMNS.matcher(text);
    boolean turned = targets.find();
    // Further on in a comment beside the rows, the words may speak of those rows alone.
    if (turned && (!comment || !caption.cells().isEmpty() || text.substring(0, targets.start()).matches("\\W*([tT]he )?"))) {
      throw caption.error("says that the rows are targets; transpose them");
    }
    if (turned || InComment.COLUMNS.matcher(text).matches() && comment) {
      notes.add(caption.line(), "took the lists as rows, though the comment says " + InputException.quote(text));
    } else if (InComment.COLUMNS.matcher(text).matches() && bracketed) {
      throw caption.error("says that these are columns; paste the rows");
    }
  }

  /** Whether a header has an entry of the transpose, such as t(b, a). */
  static boolean isTransposed(String header) {
    return header.indexOf('(') >= 0 && Pattern.compile("\\w ?\\((\\w++) *+(?:,|->) *+(\\w++)\\)").matcher(header).results()
        .anyMatch(ends -> ColumnNames.role(ends.group(1)) == TARGET && ColumnNames.role(ends.group(2)) == SOURCE);
  }

  static boolean namesColumnsOtherwise(String comment) {
    return InComment.BACKWARD.matcher(comment).find();
  }

  /** For a comment that may stand over any kind of input. The word "columns" alone may introduce those of a list. */
  static boolean saysMatrixIsTurned(String comment) {
    return InTitle.BY_COLUMNS.matcher(comment).find()
        || InComment.COLUMNS.matcher(comment).matches() && comment.matches("(?i)\\W*+(by|a |list).*");
  }

  static boolean saysEdgesAreTurned(String remark) {
    return InComment.TURNED.matcher(remark).find();
  }

  /** Looks at the words inside names such as G_parents and predMap too. */
  private static boolean mentions(String text, Pattern words) {
    String apart = JOINT.matcher(text).replaceAll(" ");
    return words.matcher(text).find() || !apart.equals(text) && words.matcher(apart).find();
  }
}
