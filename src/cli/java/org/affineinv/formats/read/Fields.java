package org.affineinv.formats.read;

import java.util.List;
import org.affineinv.formats.read.Node.Entry;
import org.affineinv.formats.read.Node.Group;
import org.affineinv.formats.read.Node.Row;
import org.affineinv.formats.read.Node.Word;

/** An object with the data under one of its keys, as affinv or networkx writes it. */
final class Fields {
  /** These follow from the window or the code that they stand by in affinv's answers. */
  private static final List<String> OURS =
      List.of("realizable", "exists", "window", "shift", "length", "code", "inverse", "descents", "order");

  private Fields() {}

  /** Whether the node is such an object, and not one row with named columns. */
  static boolean isObject(Node node) {
    return node instanceof Group group && group.items().stream().allMatch(item -> !Node.key(item).isEmpty())
        && group.items().stream().noneMatch(item -> Columns.role(Node.key(item)) == Columns.Role.SOURCE);
  }

  static Node data(Group object, Shape shape, Margins margins, Rows rows) {
    Text text = margins.text;
    Node data = object;
    for (Node item : object.items()) {
      String key = Node.key(item);
      Node value = ((Entry) item).value();
      if (shape.isUnder(key) && data == object) {
        data = value;
      } else if (key.equals("n") && Node.isNumber(value)) {
        margins.declare(item.at(), Node.number(value));
      } else if (shape == Shape.EDGES && key.equals("nodes")) {
        listVertices(value, rows);
      } else if (shape == Shape.EDGES && key.equals("directed")) {
        if (!(value instanceof Word word && word.text().equalsIgnoreCase("true"))) {
          throw text.refusal(item.at(), "the edges have no direction");
        }
      } else if (shape == Shape.EDGES ? !key.equals("graph") && !key.equals("multigraph")
          : shape == Shape.MATRIX || shape == Shape.PAIRS || shape.isUnder(key) || !OURS.contains(key)) {
        throw text.error(item.at(), InputException.quote(key) + " is not a key that can be read here, or comes twice");
      }
    }
    if (data == object) {
      throw text.error(object.at(), "no key of this object holds the data");
    }
    return data;
  }

  private static void listVertices(Node list, Rows rows) {
    for (Node node : list instanceof Group group ? group.items() : List.of(list)) {
      Node labels = node instanceof Group one && one.items().size() == 1 && Node.key(one.items().get(0)).equals("id")
          ? ((Entry) one.items().get(0)).value() : node;
      if (!(labels instanceof Row row)) {
        throw rows.text.error(node.at(), "a node must be just its number, as in {\"id\": 1}");
      }
      for (long label : row.values()) {
        rows.vertices.add(new Rows.Vertex(node.at(), label));
      }
    }
  }
}
