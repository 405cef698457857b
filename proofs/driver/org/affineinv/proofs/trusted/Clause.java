package org.affineinv.proofs.trusted;

import de.uka.ilkd.key.speclang.njml.JmlFacade;
import de.uka.ilkd.key.speclang.njml.JmlParser;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.atn.PredictionMode;
import org.antlr.v4.runtime.misc.Interval;
import org.antlr.v4.runtime.tree.ParseTree;
import org.antlr.v4.runtime.tree.TerminalNode;

/**
 * A piece of JML, as KeY's parser sees it: a keyword as it is spelt, with what follows it, or a word on its own.
 * The heading of a model method has the keyword "method", and its body "return".
 */
record Clause(Comments.Jml comment, String keyword, ParseTree tree) {
  private static final List<String> WRAPPERS = List.of("Classlevel_comments", "Methodlevel_comment", "Spec_case",
      "Spec_body", "Modifiers", "Loop_specification");

  /** The parser is slow, and the trials send the same text through the gate many times. */
  private static final Map<String, ParseTree> TREES = new ConcurrentHashMap<>();

  /** The pieces of some comments in a row. */
  static List<Clause> parse(List<Comments.Jml> comments, boolean inBody) {
    String text = String.join("\n", comments.stream().map(Comments.Jml::text).toList());
    List<Clause> clauses = new ArrayList<>();
    flatten(comments, TREES.computeIfAbsent(inBody + text, key -> tree(text, inBody, comments)), clauses);
    return clauses;
  }

  private static ParseTree tree(String text, boolean inBody, List<Comments.Jml> comments) {
    JmlParser parser = JmlFacade.createParser(JmlFacade.createLexer(text));
    parser.removeErrorListeners();
    // Much faster, and it gives the same tree as KeY's own mode or else an error.
    parser.getInterpreter().setPredictionMode(PredictionMode.SLL);
    ParseTree tree = inBody ? parser.methodlevel_comment() : parser.classlevel_comments();
    if (parser.getNumberOfSyntaxErrors() > 0 || !tree.getText().equals(text.replaceAll("\\s", "") + "<EOF>")) {
      throw new Refusal(comments.get(0).place() + ": KeY's parser does not take all of the JML from here on");
    }
    return tree;
  }

  private static void flatten(List<Comments.Jml> comments, ParseTree tree, List<Clause> clauses) {
    ParseTree node = collapse(tree);
    List<ParseTree> parts = parts(node);
    if (WRAPPERS.contains(rule(node))) {
      parts.forEach(part -> flatten(comments, part, clauses));
    } else if (!node.getText().equals("<EOF>")) {
      Comments.Jml comment = home(comments, node);
      if (rule(node).equals("Method_declaration")) {
        Refusal.unless(parts.size() == 4 && shape(parts.get(3)).equals("{ return _ ; }"), comment.place(),
            "a model method needs a body, which is one return statement");
        clauses.add(new Clause(comment, "method", node));
        clauses.add(new Clause(comment, "return", parts(parts.get(3)).get(2)));
      } else {
        Refusal.unless(parts.isEmpty() || shape(node).matches("\\w+ \\S+ ;"), comment.place(),
            "'" + text(node) + "' is not a clause that we allow");
        clauses.add(parts.isEmpty() ? new Clause(comment, node.getText(), node)
            : new Clause(comment, parts.get(0).getText(), parts.get(1)));
      }
    }
  }

  /** The comment that holds all of a piece. Of one that ran on into the next, a tool might see only a part. */
  private static Comments.Jml home(List<Comments.Jml> comments, ParseTree node) {
    int start = (node instanceof ParserRuleContext rule ? rule.start : ((TerminalNode) node).getSymbol()).getStartIndex();
    int i = 0;
    for (; start > comments.get(i).text().length(); i++) {
      start -= comments.get(i).text().length() + 1;
    }
    Refusal.unless(start + text(node).length() <= comments.get(i).text().length(), comments.get(i).place(),
        "a clause runs on into the next comment");
    return comments.get(i);
  }

  String text() {
    return text(tree);
  }

  /** The text of a node as it was written. */
  static String text(ParseTree tree) {
    return tree instanceof ParserRuleContext node
        ? node.start.getInputStream().getText(Interval.of(node.start.getStartIndex(), node.stop.getStopIndex()))
        : tree.getText();
  }

  /** The first node down that is not just a wrapper. */
  static ParseTree collapse(ParseTree tree) {
    return tree.getChildCount() == 1 ? collapse(tree.getChild(0)) : tree;
  }

  static List<ParseTree> parts(ParseTree tree) {
    ParseTree node = collapse(tree);
    return IntStream.range(0, node.getChildCount()).mapToObj(node::getChild).toList();
  }

  /** The tokens of a node, with _ for each part that is more than a token, as in "_ ? _ : _". */
  static String shape(ParseTree tree) {
    return String.join(" ", parts(tree).stream().map(part -> part instanceof TerminalNode ? part.getText() : "_").toList());
  }

  static String rule(ParseTree tree) {
    return collapse(tree).getClass().getSimpleName().replace("Context", "");
  }
}
