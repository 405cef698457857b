package org.affineinv.formats.read;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What the names in a header mean. */
final class Columns {
  /** What a column holds. A SENSE may turn an edge round, so it is never skipped. */
  enum Role { SOURCE, TARGET, WEIGHT, INDEX, NOTE, SENSE, UNKNOWN }

  static final List<Role> USUAL = List.of(Role.SOURCE, Role.TARGET, Role.WEIGHT);

  private static final Map<String, Role> ROLES = new HashMap<>();
  private static final List<String> QUALIFIERS = List.of("node", "vertex", "edge", "id");
  private static final Pattern NUMBERED = Pattern.compile("(\\D*)(\\d{1,9})[\\]}):]?");
  private static final Pattern WORD_BREAK = Pattern.compile("[ _.:-]+|(?<=[a-z])(?=[A-Z])");
  private static final Pattern AFFIXED = Pattern.compile("^(?:node|vertex|edge)?(.{2,}?)(?:node|vertex)?(?:id|s)?$");
  private static final Pattern QUOTED_COMMENT = Pattern.compile("^\"#(.*)\"[,;\t]*$");
  private static final Pattern IN_BRACKETS = Pattern.compile("^[^(,;|\t]*\\(([^()]*,[^()]*)\\)[: ]*$");
  private static final Pattern INTRODUCTION = Pattern.compile("^ *\\p{L}+: +(?=\\S+[ ,]+\\S)");
  private static final int LONGEST = 300;

  static {
    name(Role.SOURCE, "source src from tail start initial origin row first node1 u a i x s");
    name(Role.TARGET, "target tgt dst dest destination to head end terminal sink col second node2 v b j y");
    name(Role.WEIGHT, "weight wt w t label value count multiplicity freq k");
    name(Role.INDEX, " id index idx no nr rowid # unnamed0");
    name(Role.NOTE, "note comment remark description memo name");
    name(Role.SENSE, "dir direction directed type sign");
  }

  private Columns() {}

  private static void name(Role role, String names) {
    for (String name : names.split(" ")) {
      ROLES.put(name, role);
    }
  }

  static Role role(String name) {
    List<String> words = new ArrayList<>(List.of(WORD_BREAK.split(name)));
    words.replaceAll(word -> word.toLowerCase(Locale.ROOT));
    String whole = String.join("", words);
    words.removeAll(QUALIFIERS);
    String core = ROLES.containsKey(whole) ? whole : words.isEmpty() ? whole.endsWith("id") ? "id" : "?" : String.join("", words);
    for (String known : List.of(core, AFFIXED.matcher(core).replaceFirst("$1"))) {
      if (ROLES.containsKey(known)) {
        return ROLES.get(known);
      }
    }
    return Role.UNKNOWN;
  }

  /** Numbered columns such as V1, V2, V3 have the usual order. No role but INDEX and NOTE is given twice. */
  static List<Role> roles(List<String> names) {
    List<Role> roles = new ArrayList<>(names.stream().map(Columns::role).toList());
    List<String> lower = names.stream().map(name -> name.toLowerCase(Locale.ROOT)).toList();
    if (lower.contains("s") && lower.contains("t") && !roles.contains(Role.TARGET)) {
      roles.set(lower.indexOf("t"), Role.TARGET);
    }
    int first = 0;
    // Julia calls its index Row, and R calls it X.
    while (first < roles.size() && (roles.get(first) == Role.INDEX
        || List.of("row", "x").contains(lower.get(first)) && roles.lastIndexOf(Role.SOURCE) > first)) {
      roles.set(first++, Role.INDEX);
    }
    int last = first;
    while (last < roles.size() && last - first < USUAL.size() && roles.get(last) == Role.UNKNOWN) {
      last++;
    }
    long[] numbers = numbers(names.subList(first, last));
    for (int i = 0; numbers.length > 1 && counts(numbers) && i < numbers.length; i++) {
      roles.set(first + i, USUAL.get(i));
    }
    List<Role> named = List.copyOf(roles);
    for (int i = first; i < roles.size(); i++) {
      boolean twice = USUAL.contains(named.get(i)) && Collections.frequency(named, named.get(i)) > 1;
      if (named.get(i) == Role.INDEX || twice && !lower.get(i).equals("weight")) {
        roles.set(i, Role.UNKNOWN);
      }
    }
    return roles;
  }

  /** The names in a line, however they are separated. In 'Edges (to, from):' and 'columns: to from' they come last. */
  static List<String> names(String line) {
    if (line.length() > LONGEST || line.chars().filter(c -> c == '"').count() % 2 == 1) {
      return List.of();
    }
    String words = IN_BRACKETS.matcher(QUOTED_COMMENT.matcher(line).replaceFirst("$1")).replaceFirst("$1");
    words = INTRODUCTION.matcher(words.replace("Unnamed: 0", "index").replace("\\\\", "")).replaceFirst("");
    char delimiter = words.stripTrailing().startsWith("\t") ? '\t' : Cells.delimiter(words);
    if (delimiter != ' ') {
      return Cells.of(words, delimiter);
    }
    List<String> names = Cells.of(words.replace("->", " ").replace('\u2192', ' ').replace(':', ' '), ' ');
    for (int i = names.size() - 1; i >= 0; i--) {
      String name = names.get(i).toLowerCase(Locale.ROOT);
      if (QUALIFIERS.contains(name) && (i > 0 || !name.equals("id"))) {
        names.remove(i);
      }
    }
    return names;
  }

  /** Whether the line is cut into names, and is not a phrase such as 'weight from node to node'. */
  static boolean isCut(String line) {
    return Cells.delimiter(line) != ' ' || line.strip().contains("  ") || !line.matches("(?i).*\\b(node|vertex|edge)\\b.*");
  }

  /** Whether they name a source and a target, and not only by numbers. */
  static boolean isHeader(List<String> names) {
    List<Role> roles = names.stream().allMatch(name -> role(name) == Role.UNKNOWN || name.isEmpty()) ? List.of() : roles(names);
    return roles.contains(Role.SOURCE) && roles.contains(Role.TARGET);
  }

  /** The numbers of labels that are alike but for them, as v2 and v1 are. For any other labels it is empty. */
  static long[] numbers(List<String> labels) {
    long[] numbers = new long[labels.size()];
    String prefix = null;
    for (int i = 0; i < numbers.length; i++) {
      Matcher label = NUMBERED.matcher(labels.get(i).replace(",]", "]"));
      if (!label.matches() || prefix != null && !prefix.equalsIgnoreCase(label.group(1)) || label.group(1).endsWith("-")) {
        return new long[0];
      }
      prefix = label.group(1);
      numbers[i] = Long.parseLong(label.group(2));
    }
    return numbers;
  }

  /** Whether they count up from 0 or from 1. */
  static boolean counts(long[] numbers) {
    for (int i = 0; i < numbers.length; i++) {
      if (numbers[i] != numbers[0] + i) {
        return false;
      }
    }
    return numbers.length > 0 && (numbers[0] == 0 || numbers[0] == 1);
  }

  static boolean countsInSomeOrder(long[] numbers) {
    long[] sorted = numbers.clone();
    Arrays.sort(sorted);
    return counts(sorted);
  }
}
