package org.affineinv.formats.read;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.affineinv.formats.read.Node.Call;
import org.affineinv.formats.read.Node.Entry;
import org.affineinv.formats.read.Node.Group;
import org.affineinv.formats.read.Node.Row;
import org.affineinv.formats.read.Node.Word;

/** The calls that only hold their data. */
final class Wrappers {
  /** With its module, and with Julia's parameters of a type. */
  static final String NAME = "(?:(?:np|numpy|nx|networkx|torch|sp|sympy|collections)\\.)?"
      + "(?:(?i:array|matrix|tensor|vector|list|tuple|(?:frozen)?set|(?:default)?dict|(?:affine)?permutation)|c|rbind|Mat|Vec"
      + "|Vecsmall|Counter|(?:Multi)?DiGraph|OutEdge(?:Data)?View|DirectedEdge|Partition|Core|Grid"
      + "|(?:Matrix|Table|Traditional|Standard|Input|Output|Full)Form"
      + "|(?:U?Int|Float)\\d{0,3}|BigInt|Bool|Any|Rational|Union)(?:\\{[A-Z][\\w{}, ]{0,200}\\})?";

  private static final List<String> TYPES = List.of("ZZ", "QQ", "RR", "RDF", "dict", "list");
  private static final List<String> OPTIONS = List.of("dtype", "sparse", "weighted", "multiedges", "immutable", "loops");

  private static final class Lazy {
    static final Pattern CALL = Pattern.compile(NAME + "[(\\[]");
  }

  private final Margins margins;
  private final Shape shape;

  Wrappers(Margins margins, Shape shape) {
    this.margins = margins;
    this.shape = shape;
  }

  static boolean isCall(Text text, int at) {
    return text.matcher(Lazy.CALL, at, text.length()).lookingAt();
  }

  static String name(Call call) {
    return call.name().replaceAll("\\{.*|^\\w+\\.", "").toLowerCase(Locale.ROOT);
  }

  /** What the node holds, without the calls round it. */
  Node open(Node node) {
    if (node instanceof Word word && word.text().matches("\u2205|\\\\emptyset|\\\\varnothing")) {
      return new Row(node.at(), '{', new long[0]);
    }
    if (!(node instanceof Call call)) {
      return node;
    }
    if (!isCall(margins.text, call.at())) {
      throw mayChange(call);
    }
    List<Node> arguments = new ArrayList<>(call.arguments() instanceof Group group ? group.items() : List.of());
    arguments.removeIf(argument -> OPTIONS.contains(Node.key(argument))
        || argument instanceof Word word && TYPES.contains(word.text().replaceAll("<class '|'>", "")));
    String name = name(call);
    if (name.equals("core") && arguments.size() == 2 && Node.isNumber(arguments.get(1))) {
      margins.declare(call.at(), Node.number(arguments.remove(1)));
    }
    Node inner = arguments.size() == 1 && !Node.isBare(arguments.get(0)) && !(arguments.get(0) instanceof Entry)
        ? arguments.get(0) : call.arguments();
    if (name.equals("matrix") && arguments.size() > 1 && Node.isBare(arguments.get(0)) && margins.text.at(inner.at()) == '(') {
      return ofSize(call, arguments);
    }
    check(call, name, inner);
    return open(inner);
  }

  /** As Sage's matrix(2, 2, [0, 1, 0, 0]), which goes by rows. */
  private Node ofSize(Call call, List<Node> arguments) {
    long[] size = ((Row) arguments.get(0)).values();
    Node data = arguments.get(1);
    if (arguments.size() > 2 || size.length > 2 || data instanceof Call || Node.isBare(data) || size[0] < 1) {
      throw mayChange(call);
    }
    if (data instanceof Row flat && flat.values().length % size[0] == 0 && flat.values().length > 0) {
      List<Node> rows = new ArrayList<>();
      int width = (int) (flat.values().length / size[0]);
      for (int from = 0; from < flat.values().length; from += width) {
        rows.add(new Row(flat.at(), '[', Arrays.copyOfRange(flat.values(), from, from + width)));
      }
      data = new Group(flat.at(), '[', ',', rows);
    }
    if (!(data instanceof Group group) || group.items().size() != size[0]
        || size.length == 2 && group.items().get(0) instanceof Row row && row.values().length != size[1]) {
      throw margins.text.error(call.at(), "this matrix has not the size that it gives");
    }
    return data;
  }

  private void check(Call call, String name, Node inner) {
    boolean entries = inner instanceof Group group && group.items().get(0) instanceof Entry;
    boolean fits = switch (name) {
      case "set", "frozenset" -> shape.isList();
      case "counter" -> entries;
      case "list", "tuple" -> !entries;
      // In round brackets it would be a cycle.
      case "permutation" -> inner instanceof Row row && row.bracket() != '(' || inner instanceof Call;
      default -> true;
    };
    if (!fits) {
      throw mayChange(call);
    }
    boolean ofMatrix = inner instanceof Call inside && name(inside).matches("matrix|array");
    String meant = name.endsWith("digraph") && (ofMatrix ? shape != Shape.MATRIX : shape != Shape.EDGES)
        ? ofMatrix ? "an adjacency matrix; use the form matrix" : "edges; use the form edges"
        : name.equals("core") && shape != Shape.CORE ? "a core; use decode --from core"
        : name.equals("partition") && shape != Shape.PARTITION && shape != Shape.CORE ? "a partition; use decode --from partition"
        : "";
    if (!meant.isEmpty()) {
      throw margins.text.refusal(call.at(), "in " + call.name() + " these numbers are " + meant);
    }
  }

  private InputException mayChange(Call call) {
    return margins.text.error(call.at(), InputException.quote(call.name()) + " may change the numbers in its brackets;"
        + " paste its result instead");
  }
}
