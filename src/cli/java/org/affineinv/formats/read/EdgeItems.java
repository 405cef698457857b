package org.affineinv.formats.read;

import java.util.Arrays;
import java.util.List;
import org.affineinv.formats.read.Columns.Role;
import org.affineinv.formats.read.Node.Entry;
import org.affineinv.formats.read.Node.Group;
import org.affineinv.formats.read.Node.Row;
import org.affineinv.formats.read.Node.Word;

/** The ways to write an edge with more than numbers: by an arrow, by keys, or with its attributes after it. */
final class EdgeItems {
  private final Rows rows;
  private final Wrappers wrappers;

  EdgeItems(Rows rows, Wrappers wrappers) {
    this.rows = rows;
    this.wrappers = wrappers;
  }

  /** 3 -> 1, 3 -> 1: 2, (3, 1): 2, 3: {1: 2} or 3: [1, 1]. */
  void addEntry(Entry entry) {
    rows.named = true;
    Node value = wrappers.open(entry.value());
    if (entry.key() instanceof Row ends && !Node.isBare(ends) && ends.values().length == 2) {
      add(entry.at(), ends.values(), value);
    } else if (!Node.isNumber(entry.key())) {
      throw notAnEdge(entry);
    } else if (entry.arrow() && Node.isNumber(value)) {
      rows.add(entry.at(), Node.number(entry.key()), Node.number(value));
    } else if (entry.arrow()) {
      addTarget(Node.number(entry.key()), value);
    } else {
      rows.vertices.add(new Rows.Vertex(entry.at(), Node.number(entry.key())));
      if (value instanceof Row targets && (targets.bracket() == '[' || targets.bracket() == '{')) {
        Arrays.stream(targets.values()).forEach(target -> rows.add(entry.at(), Node.number(entry.key()), target));
      } else {
        (value instanceof Group group ? group.items() : List.of(value))
            .forEach(item -> addTarget(Node.number(entry.key()), item));
      }
    }
  }

  private void addTarget(long source, Node node) {
    if (!(node instanceof Entry target) || target.arrow() || !Node.isNumber(target.key())) {
      throw notAnEdge(node);
    }
    add(node.at(), new long[] {source, Node.number(target.key())}, target.value());
  }

  /** Whether the node can only say more about the edge before it. */
  static boolean isAttributes(Node node) {
    return node instanceof Word word && word.text().matches("None|null") || node instanceof Row row && row.bracket() == '{'
        && row.values().length == 0 || node instanceof Group group && !Node.key(group.items().get(0)).isEmpty();
  }

  /** The attributes are the weight, None, or a dictionary with the weight or with nothing. */
  void add(int at, long[] ends, Node attributes) {
    Node weight = attributes instanceof Group group && group.items().size() == 1
        && Columns.role(Node.key(group.items().get(0))) == Role.WEIGHT && group.items().get(0) instanceof Entry entry
        ? entry.value() : attributes;
    if (ends.length != 2 || !Node.isNumber(weight) && (weight instanceof Group || !isAttributes(weight))) {
      throw rows.text.error(attributes.at(), "only a weight can follow the two ends of an edge, as in (3, 1, {'weight': 2})");
    }
    rows.add(at, Node.isNumber(weight) ? new long[] {ends[0], ends[1], Node.number(weight)} : ends);
  }

  /** {"source": 3, "target": 1, "weight": 2}. */
  void addRecord(Group record, boolean strict) {
    rows.named = true;
    List<Role> roles = Columns.roles(record.items().stream().map(Node::key).toList());
    long[] row = new long[roles.contains(Role.WEIGHT) ? 3 : 2];
    for (int i = 0; i < roles.size(); i++) {
      Node item = record.items().get(i);
      int column = Columns.USUAL.indexOf(roles.get(i));
      if (Node.key(item).isEmpty() || column < 0 && roles.get(i) != Role.NOTE && roles.get(i) != Role.INDEX) {
        throw rows.text.error(item.at(), InputException.quote(Node.key(item)) + " is not a key that can be read here");
      }
      if (column < 0 && strict) {
        throw rows.text.refusal(item.at(), "--strict does not skip the column " + InputException.quote(Node.key(item)));
      }
      if (column >= 0 && !Node.isNumber(((Entry) item).value())) {
        throw rows.text.error(item.at(), InputException.quote(Node.key(item)) + " needs a number");
      }
      if (column >= 0) {
        row[column] = Node.number(((Entry) item).value());
      }
    }
    if (!roles.contains(Role.SOURCE) || !roles.contains(Role.TARGET)) {
      throw rows.text.error(record.at(), "this row needs a source and a target");
    }
    rows.add(record.at(), row);
  }

  private InputException notAnEdge(Node node) {
    return rows.text.error(node.at(),
        "an arrow or a colon can stand only in an edge, as in 3 -> 1: 2, {(3, 1): 2} or {3: {1: 2}}");
  }
}
