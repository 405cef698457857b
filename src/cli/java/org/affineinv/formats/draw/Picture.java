package org.affineinv.formats.draw;

import java.util.List;
import org.affineinv.formats.draw.Figure.Arc;
import org.affineinv.formats.draw.Figure.Line;
import org.affineinv.formats.draw.Figure.Vertex;
import org.affineinv.formats.draw.Figure.Window;

/** A {@link Figure} in each of the picture languages. Edges of weight 0 are dashed. */
public final class Picture {
  private static final double ARROW = 7;

  private final Figure figure;
  private final StringBuilder out = new StringBuilder();
  private final Box box;

  private Picture(Figure figure) {
    this.figure = figure;
    box = Box.of(figure);
  }

  private void line(String text) {
    out.append(text).append('\n');
  }

  private static String color(boolean marked) {
    return marked ? "red" : "black";
  }

  public static String svg(Figure figure) {
    return new Picture(figure).svg();
  }

  private String svg() {
    line("<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"" + 3 * box.width() / 2 + "\" height=\"" + 3 * box.height() / 2
        + "\" viewBox=\"0 0 " + box.width() + " " + box.height()
        + "\" font-family=\"serif\" font-size=\"12\" text-anchor=\"middle\">");
    line("<rect width=\"100%\" height=\"100%\" fill=\"white\"/>");
    for (String color : List.of("black", "red")) {
      line("<marker id=\"" + color + "\" markerUnits=\"userSpaceOnUse\" markerWidth=\"8\" markerHeight=\"6\" refX=\"7\""
          + " refY=\"3\" orient=\"auto\"><path d=\"M0,0 8,3 0,6 2,3z\" fill=\"" + color + "\"/></marker>");
    }
    for (Arc arc : figure.arcs()) {
      Curve curve = arc.curve();
      line("<path d=\"M" + inSvg(curve.start()) + " C" + inSvg(curve.first()) + " " + inSvg(curve.second()) + " "
          + inSvg(curve.end()) + "\" fill=\"none\" stroke=\"" + color(arc.marked()) + "\" stroke-width=\""
          + (arc.marked() ? "1.8" : "1") + "\"" + (arc.edge().weight() == 0 ? " stroke-dasharray=\"4 3\"" : "")
          + " marker-end=\"url(#" + color(arc.marked()) + ")\"/>");
    }
    for (Arc arc : figure.arcs()) {
      int room = Figure.room(arc.edge().weight());
      svgText(arc.label(), "<rect x=\"" + Point.decimal(-room / 2.0) + "\" y=\"-6\" width=\"" + room
          + "\" height=\"12\" fill=\"white\"/>", arc.marked(), arc.edge().weight());
    }
    for (Vertex vertex : figure.vertices()) {
      svgText(vertex.center(), "<circle r=\"" + vertex.radius() + "\" fill=\"white\" stroke=\"" + color(vertex.marked()) + "\"/>",
          vertex.marked(), vertex.number());
    }
    for (Line cover : figure.lines()) {
      line("<path d=\"M" + inSvg(cover.from()) + " " + inSvg(cover.to()) + "\" stroke=\"black\" stroke-width=\"0.6\"/>");
    }
    for (Window window : figure.windows()) {
      line("<text transform=\"translate(" + inSvg(window.center()) + ")\" y=\"3\" font-size=\"10\">" + window.text() + "</text>");
    }
    line("</svg>");
    return out.toString();
  }

  private void svgText(Point at, String behind, boolean marked, long number) {
    line("<g transform=\"translate(" + inSvg(at) + ")\">" + behind + "<text y=\"4\" fill=\"" + color(marked) + "\">" + number
        + "</text></g>");
  }

  private Point inSvg(Point point) {
    return new Point(point.x() - box.left(), box.top() - point.y());
  }

  public static String tikz(Figure figure) {
    return new Tikz(figure).picture();
  }

  /** The tikzpicture in a document of its own size. */
  public static String latex(Figure figure) {
    Tikz tikz = new Tikz(figure);
    return "\\documentclass{article}\n\\usepackage{tikz}\n\\usepackage[paperwidth=" + (tikz.width() + 6) + "pt, paperheight="
        + (tikz.height() + 6) + "pt, margin=2pt]{geometry}\n\\pagestyle{empty}\n\\begin{document}\n\\noindent\n" + tikz.picture()
        + "\\end{document}\n";
  }

  /** With every position given, since Graphviz's own layouts do not draw arcs over a line. */
  public static String dot(Figure figure) {
    return new Picture(figure).dot();
  }

  private String dot() {
    int radius = figure.vertices().isEmpty() ? 0 : figure.vertices().get(0).radius();
    line("digraph G {\n  layout=nop2; pad=0.15;");
    // In inches, and less than one.
    line("  node [shape=circle, fixedsize=true, width=0." + Math.round(2000.0 * radius / 72) + ", fontsize=12];");
    line("  edge [fontsize=11, arrowsize=0.7];");
    for (Vertex vertex : figure.vertices()) {
      line("  " + vertex.number() + " [pos=\"" + vertex.center() + "\", " + dotColors(vertex.marked()) + "];");
    }
    for (Arc arc : figure.arcs()) {
      Curve curve = arc.curve();
      line("  " + arc.edge().from() + " -> " + arc.edge().to() + " [label=\"" + arc.edge().weight() + "\", "
          + dotColors(arc.marked()) + (arc.marked() ? ", penwidth=1.8" : "") + (arc.edge().weight() == 0 ? ", style=dashed" : "")
          + ", lp=\"" + arc.beside() + "\", pos=\"e," + curve.end() + " " + curve.start() + " " + curve.first() + " "
          + curve.second() + " " + curve.end().toward(curve.second(), ARROW) + "\"];");
    }
    for (Window window : figure.windows()) {
      line("  \"" + window.text() + "\" [shape=plain, fixedsize=false, fontsize=10, pos=\"" + window.center() + "\"];");
    }
    for (Line cover : figure.lines()) {
      line("  \"" + cover.lower() + "\" -> \"" + cover.upper() + "\" [dir=none, pos=\"" + cover.from() + " " + cover.from() + " "
          + cover.to() + " " + cover.to() + "\"];");
    }
    line("}");
    return out.toString();
  }

  private static String dotColors(boolean marked) {
    return "color=" + color(marked) + ", fontcolor=" + color(marked);
  }
}
