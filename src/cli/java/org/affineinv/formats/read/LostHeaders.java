package org.affineinv.formats.read;

import static org.affineinv.formats.read.ColumnNames.INDEX;
import static org.affineinv.formats.read.ColumnNames.SOURCE;
import static org.affineinv.formats.read.ColumnNames.TARGET;
import static org.affineinv.formats.read.ColumnNames.UNKNOWN;
import static org.affineinv.formats.read.ColumnNames.count;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.affineinv.formats.read.Caption.Kind;
import org.affineinv.formats.read.Row.Trait;
import org.jspecify.annotations.Nullable;

/** Holds the captions that are about to be skipped against the first row, since one may be a header that is not understood. */
final class LostHeaders {
  /** Compiled when first needed, since plain input has no captions. */
  private static final class Signs {
    /** Over the letters that stand for the words of a caption. */
    static final Pattern OUT_OF_ORDER = Pattern.compile("^[^Ss]*(T[^S]*S|[Tt][Ss])|wS[Tt]|[Ss]w[Tt]|^[^Ss]*T1$|^w1$");

    /** The order of the rows is not that of the columns. */
    static final Pattern SORTED =
        Pattern.compile("\\b(sorted|ordered|grouped) by \\w++((,| and| then| by)++ \\w++)*+(?![ ,]*+\\w)");

    /** One of these names among plain words, as in "random initial positions", may be a header, but need not. */
    static final Pattern EVERYDAY = Pattern.compile("(?i)from|to|first|second|initial");
    static final Pattern WORD = Pattern.compile("\\p{L}{3,}+\\.?");

    /** In prose, these are no sign at all. */
    static final Pattern WEAK = Pattern.compile("(?i)to|first|second");
  }

  private LostHeaders() {}

  /** For edges or pairs, which are headed if they have a header. Returns the refusal to give if the first column counts. */
  static @Nullable InputException checkList(Row row, boolean headed, Shape shape, Reading reading) {
    InputException ifCounting = null;
    boolean bare = !row.is(Trait.BRACKETED) && !row.is(Trait.DIRECTED);
    for (Caption caption : reading.captions()) {
      if (suggestsAnotherOrder(caption, row.is(Trait.DIRECTED) ? 0 : row.size())) {
        throw caption.error("may give the columns another meaning; " + naming(shape));
      }
      if (row.is(Trait.LISTED) && caption.kind() != Kind.COMMENT && Conventions.saysKeysAreTargets(caption.text())) {
        throw caption.error("may list the edges into each vertex; paste those out of it");
      }
      if (caption.kind() == Kind.COMMENT && !headed && hidesIndex(caption, row)) {
        throw caption.error("may be a header, with # over a row index; " + naming(shape));
      }
      if (caption.kind() == Kind.COMMENT && !headed && !row.is(Trait.DIRECTED) && row.keys().isEmpty()
          && leavesEndsOpen(caption, row.size())) {
        Comments.noteHeader(caption.text(), caption.line(), reading);
      }
      if (caption.kind() == Kind.COMMENT && shape == Shape.EDGES && bare && row.size() == 2 && caption.line() + 1 == row.line()
          && caption.text().matches("\\d+")) {
        reading.note(caption.line(), "skipped this comment, though it may give the source of the rows under it");
      }
      InputException doubt = caption.isLine() && !headed && bare ? checkLine(caption, row, shape) : null;
      ifCounting = doubt == null ? ifCounting : doubt;
    }
    return ifCounting;
  }

  /** Whether the # of a comment may be the name of an index, which the rows could not show. */
  private static boolean hidesIndex(Caption comment, Row row) {
    int size = comment.names().size();
    return size > 1 && size + 1 == row.size() && (comment.isAfterHash() || Caption.numbers(comment.names()).length > 0
        || row.is(Trait.PADDED) && comment.column() > row.column() + 1 && !Prose.isSentence(comment.text()));
  }

  /** Whether a comment has a name for each column, as in "v2 v1 weight", but none says which end of an edge comes first. */
  private static boolean leavesEndsOpen(Caption comment, int width) {
    List<String> names = comment.names();
    int[] roles = roles(comment, width);
    if (roles.length < 2 || roles[0] == SOURCE || roles[1] == TARGET || Caption.counts(Caption.numbers(names.subList(0, 2)))) {
      return false;
    }
    return comment.isDelimited() && names.stream().allMatch(name -> name.matches("\\p{L}[\\p{L}\\w.]*+"))
        || IntStream.range(0, width).anyMatch(i -> roles[i] >= INDEX && roles[i] < width
            && !isLetter(names.get(i)) && !(Signs.WEAK.matcher(names.get(i)).matches() && isProse(comment))
            && (roles[i] != i || !names.get(i).equals("weights")));
  }

  private static boolean isLetter(String name) {
    return name.matches(".\\.?");
  }

  /** The roles of a caption that has a name for each column. For any other, none. */
  private static int[] roles(Caption caption, int width) {
    return caption.names().size() == width && !caption.isPhrase() ? caption.roles() : new int[0];
  }

  private static @Nullable InputException checkLine(Caption line, Row row, Shape shape) {
    List<String> names = line.names();
    boolean words = Prose.isSentence(line.text());
    boolean oneShort = names.size() + 1 == row.size();
    boolean corner = oneShort && line.leavesCorner(row);
    String unknown = names.stream().filter(name -> ColumnNames.role(name) < 0).findFirst().orElse(line.text());
    if (line.isDelimited() && names.size() > 1
        && (names.size() == row.size() || !words && names.stream().anyMatch(name -> ColumnNames.role(name) >= 0))
        || corner && (!words || line.isDelimited())) {
      throw unclear(line, unknown, shape);
    }
    return names.size() > 1 && oneShort && (corner || !words) && !line.text().matches(".* \\d+")
        ? unclear(line, unknown, shape) : null;
  }

  /** Whether words that are no header still put the target before the source, or the weight before either. */
  static boolean suggestsAnotherOrder(Caption caption, int width) {
    List<String> names = caption.names();
    int[] roles = roles(caption, width);
    boolean telling = Arrays.stream(roles).filter(role -> role >= 0).count() > 1
        || !isProse(caption) && !IntStream.range(0, roles.length)
            .allMatch(i -> (roles[i] < INDEX ? Signs.WORD : Signs.EVERYDAY).matcher(names.get(i)).matches());
    // One letter alone tells nothing, but u and v together do.
    boolean both = count(roles, SOURCE) == 1 && count(roles, TARGET) == 1 && count(roles, UNKNOWN) == 1
        && roles[1] != UNKNOWN && !Prose.isSentence(caption.text());
    if (telling && IntStream.range(0, roles.length)
        .anyMatch(i -> roles[i] == INDEX || roles[i] >= 0 && roles[i] != i && (both || !isLetter(names.get(i))))) {
      return true;
    }
    StringBuilder order = new StringBuilder();
    String text = Signs.SORTED.matcher(caption.text().toLowerCase(Locale.ROOT)).replaceAll("sorted");
    for (String word : text.split("(\\P{L}|\\b(node|vertex)\\b(?! ?\\d))++")) {
      // Capitals stand for words that are seldom anything but a column's name.
      order.append(switch (word) {
        case "source", "src" -> "S";
        case "target", "dst", "dest", "destination" -> "T";
        case "from", "tail" -> "s";
        case "to", "head" -> "t";
        case "weight" -> "w";
        case "first" -> "1";
        default -> ".";
      });
    }
    return Signs.OUT_OF_ORDER.matcher(order).find();
  }

  /** For the first row of a window or the like, where an index would pass for an entry. */
  static void checkIndex(Row row, Reading reading) {
    if (row.is(Trait.BRACKETED) || !row.label().isEmpty() || row.size() < 2) {
      return;
    }
    for (Caption caption : reading.captions()) {
      if (caption.isLine() && isOverIndex(caption, row)) {
        throw caption.error("is a header with a row index under it; delete both");
      }
    }
    if (row.is(Trait.INDEXED) || row.is(Trait.SET_OFF)) {
      reading.note(row.line(), "took the first number as an entry, though it is written like a row index");
    }
  }

  /** Whether a header has no name for the row's first number, or calls it an index. */
  private static boolean isOverIndex(Caption line, Row row) {
    List<String> names = line.names();
    boolean named = names.size() == row.size() && ColumnNames.isIndex(names.get(0));
    if (!named && names.size() + 1 != row.size()) {
      return false;
    }
    List<String> entries = names.subList(named ? 1 : 0, names.size());
    if (entries.size() > 1 && Caption.counts(Caption.numbers(entries))) {
      return !isWord(line);
    }
    // In x,y,z the x is an entry.
    if (named) {
      return line.isDelimited() && names.get(0).length() > 1;
    }
    boolean shown = row.is(Trait.INDEXED) || line.isDelimited() && row.is(Trait.DELIMITED) && row.get(0) >= 0 && row.get(0) <= 1;
    return line.leavesCorner(row) && line.isDelimited()
        || (shown || line.leavesCorner(row)) && entries.size() > 1 && !isProse(line);
  }

  /** Among spaces, s2 s1 is a word in the generators, and no header. */
  private static boolean isWord(Caption line) {
    return !line.isDelimited() && line.text().matches("[sS].*");
  }

  /** Refuses a header such as w2,w1,w3 over windows or the like of this width. */
  static void checkOrder(List<Caption> captions, int width) {
    for (Caption caption : captions) {
      long[] numbers = Caption.numbers(caption.names());
      boolean header = caption.isDelimited() || Caption.countsInSomeOrder(numbers) && !isWord(caption);
      if (header && numbers.length == width && numbers.length > 1 && !Caption.counts(numbers) && caption.isLine()) {
        throw caption.error("names the entries out of order; put them in order");
      }
    }
  }

  /** Whether it reads more as words than as names: it has a common word, or only its first word has a capital. */
  private static boolean isProse(Caption caption) {
    return Prose.isSentence(caption.text()) || caption.text().matches("(To|From) \\p{Ll}.*|\\p{Lu}\\p{Ll}++( \\p{Ll}{3,}+)++");
  }

  static InputException unclear(Caption header, String name, Shape shape) {
    return new InputException(header.line(), "what column " + InputException.quote(name) + " holds is unclear; " + naming(shape)
        + ", or if that is a title, start it with #");
  }

  static String naming(Shape shape) {
    return "name the columns " + (shape == Shape.EDGES ? "source, target and weight" : "x and y") + " in a header";
  }
}
