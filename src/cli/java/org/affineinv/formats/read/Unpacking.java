package org.affineinv.formats.read;

import java.util.Arrays;
import java.util.List;
import org.affineinv.formats.read.Node.Call;
import org.affineinv.formats.read.Node.Entry;
import org.affineinv.formats.read.Node.Group;
import org.affineinv.formats.read.Node.Row;
import org.affineinv.formats.read.Node.Word;

/** Takes the rows out of a tree of brackets. */
final class Unpacking {
  private final Text text;
  private final Shape shape;
  private final boolean strict;
  private final Rows rows;
  private final Wrappers wrappers;

  private Unpacking(Margins margins, Shape shape, boolean strict) {
    text = margins.text;
    this.shape = shape;
    this.strict = strict;
    rows = new Rows(text);
    wrappers = new Wrappers(margins, shape);
  }

  static Rows rows(Margins margins, Shape shape, boolean strict) {
    Unpacking unpacking = new Unpacking(margins, shape, strict);
    Node top = Brackets.parse(margins.text, margins.start);
    Node root = unpacking.wrappers.open(top instanceof Group all && all.items().size() == 1 ? all.items().get(0) : top);
    if (root instanceof Group object && object.items().get(0) instanceof Entry && Fields.isObject(object)) {
      root = unpacking.wrappers.open(Fields.data(object, shape, margins, unpacking.rows));
    }
    if (root instanceof Group list && !unpacking.isEdge(list)) {
      unpacking.addAll(list);
    } else if (!(root instanceof Row row && row.values().length == 0)) {
      unpacking.add(root, false);
    }
    return unpacking.rows;
  }

  private boolean isEdge(Group group) {
    List<Node> items = group.items();
    return shape.isList() && (!Node.key(items.get(0)).isEmpty()
        || items.size() == 2 && Node.isBare(items.get(0)) && EdgeItems.isAttributes(items.get(1)));
  }

  private void addAll(Group list) {
    List<Node> items = list.items();
    boolean bare = Node.isBare(items.get(0));
    if (list.bracket() == ' ' && !bare && Node.isBare(items.get(1))) {
      addOfR(items);
      return;
    }
    for (int i = 0; i < items.size(); i++) {
      Node item = items.get(i);
      if (item instanceof Word && Node.isBare(items.get(Math.max(0, i - 1))) || Node.isBare(item) != bare) {
        throw item instanceof Word word ? text.error(item.at(), InputException.quote(word.text()) + " is not a number")
            : text.error(item.at(), "this is not written as the rows before it are");
      }
      if (bare && shape == Shape.EDGES && i + 1 < items.size() && EdgeItems.isAttributes(items.get(i + 1))) {
        new EdgeItems(rows, wrappers).add(item.at(), ((Row) item).values(), items.get(++i));
      } else {
        add(item, list.bracket() == ' ');
      }
    }
    rows.wrapped = bare && list.bracket() != ' ' && list.separator() == '\n';
    if (list.bracket() == '(' && items.size() > 1 && items.get(0) instanceof Call call
        && Wrappers.name(call).matches("array|tensor")) {
      rows.columnsTo = "NumPy's nonzero gives them";
    } else if (list.bracket() == '[' && list.separator() == ' ' && items.size() > 1 && text.at(items.get(0).at()) == '['
        && text.piece(items.get(0).at(), items.get(1).at()).contains(",")) {
      rows.columnsTo = "in Julia";
    }
  }

  /** R starts each line of a vector with the place of its first entry, as [1]. */
  private void addOfR(List<Node> items) {
    long place = 1;
    for (int i = 0; i < items.size(); i += 2) {
      if (!shape.isVector() || !(items.get(i) instanceof Row mark) || mark.bracket() != '['
          || !Arrays.equals(mark.values(), new long[] {place}) || i + 1 == items.size() || !Node.isBare(items.get(i + 1))) {
        throw text.error(items.get(Math.max(i, 1)).at(), "these numbers come after the end of the data");
      }
      add(items.get(i + 1), false);
      place += rows.width(rows.size() - 1);
    }
    rows.wrapped = true;
  }

  private void add(Node node, boolean outside) {
    Node item = wrappers.open(node);
    if (item instanceof Row row) {
      rows.add(node.at(), row.values());
    } else if (item instanceof Entry entry && shape == Shape.EDGES) {
      new EdgeItems(rows, wrappers).addEntry(entry);
    } else if (item instanceof Group group && isEdge(group)) {
      if (Node.isBare(group.items().get(0))) {
        new EdgeItems(rows, wrappers).add(node.at(), ((Row) group.items().get(0)).values(), group.items().get(1));
      } else {
        new EdgeItems(rows, wrappers).addRecord(group, strict);
      }
    } else if (item instanceof Group group && group.separator() == '\n' && group.items().stream().allMatch(Node::isBare)) {
      // NumPy wraps a long row.
      rows.add(node.at(), group.items().stream().flatMapToLong(part -> Arrays.stream(((Row) part).values())).toArray());
    } else {
      throw notARow(item, outside);
    }
  }

  private InputException notARow(Node node, boolean outside) {
    Node odd = node instanceof Group group ? group.items().stream().filter(Word.class::isInstance).findFirst().orElse(node)
        : node;
    if (odd instanceof Word word) {
      return text.error(word.at(), InputException.quote(word.text()) + " is not a number");
    }
    if (node instanceof Entry) {
      return text.error(node.at(), "an arrow, ':' or '=' can stand only in an edge");
    }
    return outside ? text.lineError(node.at(), "this list has more data beside it; paste one input").severalInputs()
        : text.error(node.at(), "a row must be just numbers, with no more brackets in it");
  }
}
