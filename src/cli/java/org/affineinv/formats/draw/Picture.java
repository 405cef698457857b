package org.affineinv.formats.draw;

import java.util.List;
import java.util.Locale;
import org.affineinv.formats.draw.Figure.Arc;
import org.affineinv.formats.draw.Figure.Point;

/** A {@link Figure} in each of the picture languages. Edges of weight 0 are dashed. */
public final class Picture {
  private static final double MARGIN = 22;
  private static final double ARROW = 7;

  private final Figure figure;
  private final List<Arc> arcs;
  private final double top;
  private final double bottom;
  private final double width;
  private final StringBuilder out = new StringBuilder();

  private Picture(Figure figure) {
    this.figure = figure;
    arcs = figure.arcs();
    top = MARGIN + arcs.stream().mapToDouble(arc -> arc.label().y()).filter(y -> y > 0).max().orElse(0);
    bottom = -MARGIN + arcs.stream().mapToDouble(arc -> arc.label().y()).filter(y -> y < 0).min().orElse(0);
    width = figure.step() * (figure.graph().n() - 1) + 2 * MARGIN;
  }

  private void line(String format, Object... values) {
    out.append(String.format(Locale.ROOT, format, values)).append('\n');
  }

  private static String color(boolean marked) {
    return marked ? "red" : "black";
  }

  private String color(int vertex) {
    return color(figure.marked().contains(vertex));
  }

  private static String xy(Point point, double dx, double dy, double up) {
    return String.format(Locale.ROOT, "%.1f,%.1f", point.x() + dx, up * point.y() + dy);
  }

  public static String svg(Figure figure) {
    return new Picture(figure).svg();
  }

  private String svg() {
    line("<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"%.0f\" height=\"%.0f\" viewBox=\"0 0 %.0f %.0f\""
        + " font-family=\"serif\" font-size=\"12\" text-anchor=\"middle\">",
        1.5 * width, 1.5 * (top - bottom), width, top - bottom);
    line("<rect width=\"100%%\" height=\"100%%\" fill=\"white\"/>");
    for (String color : List.of("black", "red")) {
      line("<marker id=\"%1$s\" markerUnits=\"userSpaceOnUse\" markerWidth=\"8\" markerHeight=\"6\" refX=\"7\""
          + " refY=\"3\" orient=\"auto\"><path d=\"M0,0 8,3 0,6 2,3z\" fill=\"%1$s\"/></marker>", color);
    }
    for (Arc arc : arcs) {
      line("<path d=\"M%s C%s %s %s\" fill=\"none\" stroke=\"%s\" stroke-width=\"%s\"%s marker-end=\"url(#%5$s)\"/>",
          svgPoint(arc.start()), svgPoint(arc.first()), svgPoint(arc.second()), svgPoint(arc.end()),
          color(arc.marked()), arc.marked() ? "1.8" : "1", arc.edge().weight() == 0 ? " stroke-dasharray=\"4 3\"" : "");
    }
    for (Arc arc : arcs) {
      int room = 4 + 7 * Long.toString(arc.edge().weight()).length();
      line("<g transform=\"translate(%s)\"><rect x=\"%.1f\" y=\"-6\" width=\"%d\" height=\"12\" fill=\"white\"/>"
          + "<text y=\"4\" fill=\"%s\">%d</text></g>",
          svgPoint(arc.label()), -room / 2.0, room, color(arc.marked()), arc.edge().weight());
    }
    for (int vertex : figure.order()) {
      line("<g transform=\"translate(%s)\"><circle r=\"%.0f\" fill=\"white\" stroke=\"%s\"/>"
          + "<text y=\"4\" fill=\"%3$s\">%d</text></g>", svgPoint(figure.center(vertex)), Figure.RADIUS, color(vertex), vertex);
    }
    line("</svg>");
    return out.toString();
  }

  private String svgPoint(Point point) {
    return xy(point, MARGIN, top, -1);
  }

  /** A tikzpicture that needs no TikZ library. */
  public static String tikz(Figure figure) {
    return new Picture(figure).tikz();
  }

  private String tikz() {
    line("\\begin{tikzpicture}[x=1pt, y=1pt, >=stealth, weight/.style={font=\\small, fill=white, inner sep=1pt}]");
    line("  \\useasboundingbox (%.0f,%.0f) rectangle (%.0f,%.0f);", -MARGIN, bottom, width - MARGIN, top);
    for (Arc arc : arcs) {
      line("  \\draw[->, %s, %s%s] (%s) .. controls (%s) and (%s) .. (%s);", color(arc.marked()),
          arc.marked() ? "very thick" : "semithick", arc.edge().weight() == 0 ? ", dashed" : "",
          plain(arc.start()), plain(arc.first()), plain(arc.second()), plain(arc.end()));
    }
    for (Arc arc : arcs) {
      line("  \\node[weight, text=%s] at (%s) {$%d$};", color(arc.marked()), plain(arc.label()), arc.edge().weight());
    }
    for (int vertex : figure.order()) {
      line("  \\node[circle, draw=%s, text=%1$s, inner sep=0pt, minimum size=%.0fpt] at (%s) {$%d$};",
          color(vertex), 2 * Figure.RADIUS, plain(figure.center(vertex)), vertex);
    }
    line("\\end{tikzpicture}");
    return out.toString();
  }

  private static String plain(Point point) {
    return xy(point, 0, 0, 1);
  }

  /** The tikzpicture in a document of its own size. */
  public static String latex(Figure figure) {
    Picture picture = new Picture(figure);
    picture.line("\\documentclass{article}\n\\usepackage{tikz}\n\\usepackage[paperwidth=%.0fpt, paperheight=%.0fpt,"
        + " margin=2pt]{geometry}\n\\pagestyle{empty}\n\\begin{document}\n\\noindent",
        picture.width + 6, picture.top - picture.bottom + 6);
    return picture.tikz() + "\\end{document}\n";
  }

  /** With every position given, since Graphviz's own layouts do not draw arcs over a line. */
  public static String dot(Figure figure) {
    return new Picture(figure).dot();
  }

  private String dot() {
    line("digraph G {\n  layout=nop2; pad=0.15;");
    line("  node [shape=circle, fixedsize=true, width=%.3f, fontsize=12];", 2 * Figure.RADIUS / 72);
    line("  edge [fontsize=11, arrowsize=0.7];");
    for (int vertex : figure.order()) {
      line("  %d [pos=\"%s\", color=%s, fontcolor=%3$s];", vertex, plain(figure.center(vertex)), color(vertex));
    }
    for (Arc arc : arcs) {
      // A label has no background here, so it goes beside its arc.
      double lift = arc.first().y() == 0 ? 0 : Math.copySign(6, arc.first().y());
      line("  %d -> %d [label=\"%d\", color=%s, fontcolor=%4$s%s%s, lp=\"%s\", pos=\"e,%s %s %s %s %s\"];",
          arc.edge().from(), arc.edge().to(), arc.edge().weight(), color(arc.marked()),
          arc.marked() ? ", penwidth=1.8" : "", arc.edge().weight() == 0 ? ", style=dashed" : "",
          xy(arc.label(), 0, lift, 1), plain(arc.end()), plain(arc.start()), plain(arc.first()), plain(arc.second()),
          plain(arc.end().toward(arc.second(), ARROW)));
    }
    line("}");
    return out.toString();
  }
}
