package org.affineinv.formats.read;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import org.affineinv.formats.read.Node.Call;
import org.affineinv.formats.read.Node.Entry;
import org.affineinv.formats.read.Node.Group;
import org.affineinv.formats.read.Node.Row;
import org.affineinv.formats.read.Node.Word;

/** One recursive descent for JSON, Python, Mathematica, LaTeX's sets and their like. */
final class Brackets {
  private static final int DEEPEST = 12;
  private static final int LONGEST_RANGE = 10_000_000;

  private final Text text;
  private final Lexer lexer;

  /** The numbers of the row that is being read. */
  private long[] run = new long[8];
  private int length;

  /** The separator that was passed last. */
  private char separator;

  private Brackets(Text text, int start) {
    this.text = text;
    lexer = new Lexer(text, start);
  }

  /** All from the start to the end of the text, as if it were in a bracket. */
  static Node parse(Text text, int start) {
    Brackets parser = new Brackets(text, start);
    Node all = parser.sequence(start, ' ', Text.END, 0);
    if (!parser.lexer.doubt.isEmpty() && !isJson(text, start)) {
      throw text.error(parser.lexer.doubtAt, parser.lexer.doubt).explained();
    }
    return all;
  }

  /** In JSON a number is just what it says. */
  private static boolean isJson(Text text, int start) {
    return !text.matcher(Pattern.compile("[(;'>]|\\.(?!\\d)|[\\d\\]]\\s++[-\\d\\[]|\\{\\s*+[-\\d{]"), start, text.length())
        .find();
  }

  private Node sequence(int at, char bracket, char closer, int depth) {
    List<Node> items = List.of();
    char between = ',';
    while (lexer.kind != closer) {
      int from = lexer.from;
      between = items.isEmpty() ? between : separator;
      Node item;
      if (lexer.kind == Lexer.NUMBER) {
        readRun(closer, depth > 0);
        if (items.isEmpty() && lexer.kind == closer) {
          return new Row(at, bracket, Arrays.copyOf(run, length));
        }
        item = new Row(from, ' ', Arrays.copyOf(run, length));
        if (lexer.kind == Lexer.ARROW || lexer.kind == Lexer.KEY) {
          item = entry(item, depth);
          separate(closer, depth);
        }
      } else {
        item = entry(single(depth), depth);
        separate(closer, depth);
      }
      items = items.isEmpty() ? new ArrayList<>() : items;
      items.add(item);
    }
    return items.isEmpty() ? new Row(at, bracket, new long[0]) : new Group(at, bracket, between, items);
  }

  /** Numbers with one kind of separator, and the separator after them. A semicolon or a line end ends them. */
  private void readRun(char closer, boolean bracketed) {
    length = 0;
    char usual = 0;
    while (true) {
      if (length == run.length) {
        run = Arrays.copyOf(run, 2 * length);
      }
      run[length++] = lexer.number;
      lexer.advance();
      separate(closer, 1);
      if (lexer.kind == Lexer.RANGE && bracketed) {
        readRange(closer);
      }
      if (lexer.kind != Lexer.NUMBER || separator == ';' || separator == '\n') {
        return;
      }
      if (usual != 0 && usual != separator) {
        throw text.error(lexer.from, "this row mixes separators, so a comma or a space may be part of a number");
      }
      usual = separator;
    }
  }

  private void separate(char closer, int depth) {
    separator = lexer.newLine ? '\n' : ' ';
    if (lexer.kind == ',' || lexer.kind == ';') {
      separator = lexer.kind;
      lexer.advance();
      // GAP ends a statement with two semicolons.
      while (closer == Text.END && depth == 0 && separator == ';' && lexer.kind == ';') {
        lexer.advance();
      }
    }
  }

  /** As [1 .. 4], [4, 3 .. 1] or [1, 2, .., 4]. */
  private void readRange(char closer) {
    int at = lexer.from;
    lexer.advance();
    separate(closer, 1);
    long step = length == 2 ? run[1] - run[0] : 1;
    long span = lexer.number - run[0];
    boolean number = lexer.kind == Lexer.NUMBER;
    lexer.advance();
    if (!number || lexer.kind != closer || length > 2 || step == 0 || span % step != 0 || span / step < length - 1) {
      throw text.error(at, "'..' is no whole range such as [1 .. 4], so entries may be left out");
    }
    if (span / step >= LONGEST_RANGE) {
      throw text.refusal(at, "a range is over the limit of " + LONGEST_RANGE + " entries");
    }
    long first = run[0];
    length = (int) (span / step) + 1;
    run = new long[length];
    Arrays.setAll(run, i -> first + i * step);
  }

  private Node entry(Node key, int depth) {
    if (lexer.kind != Lexer.ARROW && lexer.kind != Lexer.KEY) {
      return key;
    }
    boolean arrow = lexer.kind == Lexer.ARROW;
    lexer.advance();
    return new Entry(key.at(), arrow, key, entry(single(depth + 1), depth + 1));
  }

  /** One number, word, call or bracket. */
  private Node single(int depth) {
    int at = lexer.from;
    char kind = lexer.kind;
    if (depth > DEEPEST) {
      throw text.refusal(at, "brackets are nested over the limit of " + DEEPEST);
    }
    char closer = kind == '(' ? ')' : kind == '[' ? ']' : kind == '{' ? '}' : 0;
    if (closer == 0) {
      return atom(depth);
    }
    lexer.advance();
    Node inside = sequence(at, kind, closer, depth + 1);
    lexer.advance();
    return inside;
  }

  private Node atom(int depth) {
    int at = lexer.from;
    char kind = lexer.kind;
    if (kind != Lexer.NUMBER && kind != Lexer.WORD) {
      throw kind == ',' || kind == ';' ? text.error(at, "the cell before this separator is empty")
          : kind == Text.END ? text.lineError(at - 1, "a bracket is never closed, or a number is missing at the end")
          : text.isOneOf(at, ")]}") ? text.error(at, "this bracket closes nothing, or comes too early") : lexer.unexpected();
    }
    String word = lexer.word;
    boolean call = kind == Lexer.WORD && lexer.isCalled();
    Node atom = kind == Lexer.NUMBER ? new Row(at, ' ', new long[] {lexer.number}) : new Word(at, word);
    lexer.advance();
    return call ? new Call(at, word, single(depth)) : atom;
  }
}
