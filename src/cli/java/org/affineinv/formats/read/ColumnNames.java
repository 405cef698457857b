package org.affineinv.formats.read;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** What the name of a column says that it holds. */
final class ColumnNames {
  static final int SOURCE = 0;
  static final int TARGET = 1;
  static final int WEIGHT = 2;
  static final int INDEX = -1;
  static final int REMARK = -2;
  static final int UNKNOWN = -3;

  /** No header has more names or characters, so longer lines cost no time. */
  static final int MOST = 100;
  private static final int LONGEST = 4000;

  private static final List<Set<String>> DATA = List.of(
      Set.of("source", "sources", "src", "from", "tail", "tails", "start", "initial", "origin", "row", "u", "a", "i", "x",
          "node1", "first"),
      Set.of("target", "targets", "tgt", "dst", "dest", "destination", "to", "head", "heads", "end", "terminal", "sink",
          "col", "v", "b", "j", "y", "node2", "second"),
      Set.of("weight", "weights", "wt", "w", "t", "label", "value", "count", "multiplicity", "freq"));
  private static final Set<String> REMARKS =
      Set.of("note", "notes", "comment", "comments", "remark", "remarks", "description", "memo", "name", "id");
  /** What a name may have besides its word. LaTeX's end of a row stays in a header that is a comment. */
  private static final Set<String> FILLERS = Set.of("node", "vertex", "edge", "id", "index", "\\\\", "");
  private static final Set<String> SUBSCRIPTS = Set.of("ab", "ij", "uv", "xy");
  private static final Pattern INDICES =
      Pattern.compile("(?i)id|index|idx|no\\.?|nr|[#\u2116]|(row|edge)(.?id)?|unnamed: 0|\\.\\.\\.1|x");
  private static final Pattern BREAKS = Pattern.compile("[\\s_.]+|(?<=[a-z])(?=[A-Z])");

  private ColumnNames() {}

  /** The words of a name such as edge_weight or edgeWeight, in lower case, without an aside. */
  static List<String> words(String name) {
    int aside = name.indexOf('(');
    List<String> words = new ArrayList<>();
    for (String word : BREAKS.split(aside < 0 ? name : name.substring(0, aside))) {
      words.add(word.toLowerCase(Locale.ROOT));
    }
    return words;
  }

  /** Whether the name of a column of data has words that {@link #role} passes over. */
  static boolean saysMore(String name) {
    return role(name) >= 0 && !extraWords(name).isEmpty();
  }

  private static List<String> extraWords(String name) {
    return words(name).stream()
        .filter(word -> roleOfWord(word) == UNKNOWN && !FILLERS.contains(word) && !SUBSCRIPTS.contains(word)).toList();
  }

  static int role(String name) {
    List<String> words = words(name);
    if (words.size() > 1) {
      words.removeAll(FILLERS);
    }
    if (words.stream().anyMatch(REMARKS::contains)) {
      return REMARK;
    }
    int role = words.isEmpty() ? UNKNOWN : roleOfWord(words.get(0));
    boolean clear = words.stream().skip(1).allMatch(word -> roleOfWord(word) == UNKNOWN || roleOfWord(word) == role);
    return clear ? role : UNKNOWN;
  }

  private static int roleOfWord(String word) {
    int role = WEIGHT;
    while (role >= 0 && !DATA.get(role).contains(word)) {
      role--;
    }
    return role < 0 ? UNKNOWN : role;
  }

  static boolean isIndex(String name) {
    return INDICES.matcher(name).matches();
  }

  /** The roles of the names in a header. Some names mean one thing alone, and another beside a better one. */
  static int[] roles(List<String> names) {
    int[] roles = names.stream().mapToInt(ColumnNames::role).toArray();
    if (roles.length > 0 && isIndex(names.get(0)) && (roles[0] < 0 || count(roles, SOURCE) > 1)) {
      roles[0] = INDEX;
    }
    // The paper's t is a weight, so it is the target only beside s and another weight.
    if (names.contains("s") && names.contains("t") && count(roles, WEIGHT) == 2 && count(roles, UNKNOWN) == 1
        && count(roles, SOURCE) + count(roles, TARGET) == 0) {
      roles[names.indexOf("s")] = SOURCE;
      roles[names.indexOf("t")] = TARGET;
    }
    for (int i = 0; i < roles.length; i++) {
      roles[i] = names.get(i).equalsIgnoreCase("label") && count(roles, WEIGHT) > 1 ? REMARK : roles[i];
    }
    return roles;
  }

  /** A loop, since each line of a batch comes here. */
  static long count(int[] roles, int role) {
    long count = 0;
    for (int each : roles) {
      count += each == role ? 1 : 0;
    }
    return count;
  }

  static boolean isInOrder(int[] roles) {
    return IntStream.range(0, roles.length).allMatch(i -> roles[i] == i);
  }

  /** Joins names of two words, such as "from node" and "edge weight", if all the names are then known. */
  static List<String> joined(List<String> words, String text) {
    List<String> names = new ArrayList<>();
    for (String word : words) {
      String last = names.isEmpty() ? "" : names.get(names.size() - 1);
      boolean joins = word.matches("(?i)node|vertex") && role(last) >= 0 || word.equalsIgnoreCase("id") && last.contains(" ")
          || last.equalsIgnoreCase("edge") && role(word) == WEIGHT;
      names.add(joins && text.contains(last + " " + word) ? names.remove(names.size() - 1) + " " + word : word);
    }
    int[] roles = names.size() < words.size() ? roles(names) : new int[] {UNKNOWN};
    // A note may come last, but elsewhere "name" is the end of "source node name".
    return IntStream.range(0, roles.length).allMatch(i -> roles[i] >= (i + 1 < roles.length ? INDEX : REMARK)) ? names : words;
  }

  /** Whether labels name a source and a target. Those that may as well count rows do not. */
  static boolean nameEnds(List<String> labels) {
    int[] roles = roles(labels.stream().filter(label -> !label.matches("(?i)a|i|first|row.*")).toList());
    return count(roles, SOURCE) == 1 && count(roles, TARGET) == 1;
  }

  /**
   * Whether a comment has a word for a source and one for a target, as every header has. "From 3" has none. There may be a
   * comment on every line, so this uses no regular expression.
   */
  static boolean mayNameEnds(String text) {
    boolean source = false;
    boolean target = false;
    int start = 0;
    for (int end = 0; end <= text.length(); end++) {
      char c = end < text.length() ? text.charAt(end) : ' ';
      boolean inWord = Character.isLetterOrDigit(c);
      if (end > start && (!inWord || Character.isUpperCase(c) && Character.isLowerCase(text.charAt(end - 1)))) {
        String word = text.substring(start, end).toLowerCase(Locale.ROOT);
        boolean numbered = c == ' ' && end + 1 < text.length() && Character.isDigit(text.charAt(end + 1));
        source |= !numbered && (DATA.get(SOURCE).contains(word) || word.equals("s"));
        target |= !numbered && (DATA.get(TARGET).contains(word) || word.equals("t"));
        start = end;
      }
      start = inWord ? start : end + 1;
    }
    return source && target;
  }

  static boolean isEdgeAndWeight(Caption caption) {
    List<String> names = caption.names();
    return caption.isLine() && "|&".indexOf(caption.delimiter()) >= 0 && names.size() == 2
        && names.get(0).matches("(?i)(edge|arc|arrow)s?") && DATA.get(WEIGHT).contains(names.get(1).toLowerCase(Locale.ROOT));
  }

  /**
   * Whether the caption names a source and a target, and is no sentence about them. A line may have a name that is not
   * known, for which {@link Header} then wants a column.
   */
  static boolean isHeader(Caption caption) {
    if (caption.kind() == Caption.Kind.COMMAND || caption.cells().size() > MOST || caption.text().length() > LONGEST
        || caption.isPhrase() || !caption.isLine() && caption.text().equalsIgnoreCase("second row")) {
      return false;
    }
    int[] roles = caption.roles();
    boolean line = caption.isLine();
    // "Second attempt, first graph" speaks of two things, and "target city, source city" of one.
    if ((!line || caption.isPunctuated()) && caption.names().stream().filter(name -> role(name) == SOURCE || role(name) == TARGET)
        .map(name -> name.contains(" ") ? extraWords(name) : List.of()).distinct().count() > 1) {
      return false;
    }
    return line && caption.isDelimited() ? count(roles, SOURCE) > 0 && count(roles, TARGET) > 0
        : count(roles, SOURCE) == 1 && count(roles, TARGET) == 1 && count(roles, UNKNOWN) <= (line ? 1 : 0);
  }
}
