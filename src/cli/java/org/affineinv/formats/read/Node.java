package org.affineinv.formats.read;

import java.util.List;

/** A tree of brackets. Where there is no bracket, it is a space. */
sealed interface Node {
  int at();

  /** Numbers side by side. */
  record Row(int at, char bracket, long[] values) implements Node {}

  /** Anything else side by side. The separator is that between the last two: a comma, a semicolon, a space or a line end. */
  record Group(int at, char bracket, char separator, List<Node> items) implements Node {}

  /** A key with its value, or the two sides of an arrow. */
  record Entry(int at, boolean arrow, Node key, Node value) implements Node {}

  record Word(int at, String text) implements Node {}

  record Call(int at, String name, Node arguments) implements Node {}

  static boolean isBare(Node node) {
    return node instanceof Row row && row.bracket() == ' ';
  }

  static boolean isNumber(Node node) {
    return isBare(node) && ((Row) node).values().length == 1;
  }

  static long number(Node node) {
    return ((Row) node).values()[0];
  }

  /** The key of an entry if that is a word, and otherwise "". */
  static String key(Node node) {
    return node instanceof Entry entry && entry.key() instanceof Word word ? word.text() : "";
  }
}
