package org.affineinv.formats.draw;

import java.util.HashMap;
import java.util.Map;
import org.affineinv.formats.draw.Figure.Arc;
import org.affineinv.formats.draw.Figure.Line;
import org.affineinv.formats.draw.Figure.Vertex;
import org.affineinv.formats.draw.Figure.Window;

/** A tikzpicture for an author to edit: the nodes have names, and the edges follow when one is moved. It needs no library. */
final class Tikz {
  /** In points, the line of an article less its indent. */
  private static final int LINE = 325;
  private static final int MOST_FITTED = 8;

  private final Figure figure;
  private final Box box;
  private final StringBuilder out = new StringBuilder();

  /** The unit across, and that upward, in hundredths of a point. A graph is squeezed less than it is narrowed. */
  private final long across;
  private final long up;

  Tikz(Figure figure) {
    this.figure = figure;
    box = Box.of(figure);
    boolean fitted = !figure.vertices().isEmpty() && figure.vertices().size() <= MOST_FITTED;
    across = fitted ? Math.min(100, 100 * LINE / box.width()) : 100;
    up = Math.min(100, across + 25);
  }

  long width() {
    return box.width() * across / 100 + 1;
  }

  long height() {
    return box.height() * up / 100 + 1;
  }

  private static String unit(long hundredths) {
    return (hundredths == 100 ? "1" : (hundredths < 10 ? "0.0" : "0.") + hundredths) + "pt";
  }

  String picture() {
    boolean small = across < 70;
    long size = figure.vertices().isEmpty() ? 0 : Math.max(16, 2 * figure.vertices().get(0).radius() * up / 100);
    out.append("\\begin{tikzpicture}[x=" + unit(across) + ", y=" + unit(up) + ", >=stealth,\n"
        + "    vertex/.style={circle, draw, inner sep=0pt, minimum size=" + size + "pt},\n"
        + "    weight/.style={font=\\" + (small ? "scriptsize" : "small") + ", fill=white, inner sep=" + (small ? "0.7" : "1")
        + "pt},\n"
        + "    fault/.style={red, " + (small ? "thick" : "very thick") + "}]\n"
        + "  \\useasboundingbox (" + box.left() + "," + box.bottom() + ") rectangle (" + box.right() + "," + box.top() + ");\n");
    Map<Integer, Point> centers = new HashMap<>();
    for (Vertex vertex : figure.vertices()) {
      centers.put(vertex.number(), vertex.center());
      out.append("  \\node[vertex" + (vertex.marked() ? ", fault" : "") + "] (v" + vertex.number() + ") at (" + vertex.center()
          + ") {$" + vertex.number() + "$};\n");
    }
    figure.arcs().forEach(arc -> edge(arc, centers.get(arc.edge().from()), centers.get(arc.edge().to())));
    Map<String, Integer> names = new HashMap<>();
    for (Window window : figure.windows()) {
      names.put(window.text(), names.size() + 1);
      out.append("  \\node[font=\\small] (w" + names.size() + ") at (" + window.center() + ") {$" + window.text() + "$};\n");
    }
    for (Line cover : figure.lines()) {
      out.append("  \\draw (w" + names.get(cover.lower()) + ".north) -- (w" + names.get(cover.upper()) + ".south);\n");
    }
    return out.append("\\end{tikzpicture}\n").toString();
  }

  private void edge(Arc arc, Point from, Point to) {
    Curve curve = arc.curve();
    boolean straight = Math.abs(curve.first().y() - from.y()) < 0.01;
    String place = straight ? arc.label().y() < 0 ? ", below=1pt" : ", above=1pt" : ", pos=0." + Math.round(100 * arc.share());
    out.append("  \\draw[->" + (arc.marked() ? ", fault" : "") + (arc.edge().weight() == 0 ? ", dashed" : "") + "] (v"
        + arc.edge().from() + ") " + (straight ? "--" : ".. controls +(" + curve.first().plus(-from.x(), -from.y()) + ") and +("
        + curve.second().plus(-to.x(), -to.y()) + ") ..") + " node[weight" + place + "] {$" + arc.edge().weight() + "$} (v"
        + arc.edge().to() + ");\n");
  }
}
