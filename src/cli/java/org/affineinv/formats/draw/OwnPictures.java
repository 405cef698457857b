package org.affineinv.formats.draw;

import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.affineinv.AffinePermutation;
import org.affineinv.Edge;
import org.affineinv.Interval;
import org.affineinv.WeightedDigraph;

/**
 * Knows a picture of ours by its lines, since those of release 0.1.0 carry no mark. A mark would not do anyway: it
 * survives when a picture is pasted into a paper, or has words added.
 */
public final class OwnPictures {
  private OwnPictures() {}

  /** Whether the text is one picture in one of the languages, with no line of another kind. */
  public static boolean includes(String text) {
    List<String> lines = outline(text);
    // This has each kind of edge, both in a certificate and out of it.
    Figure graph = Figure.of(WeightedDigraph.ofEdges(4, List.of(new Edge(1, 2, 0), new Edge(1, 3, 1), new Edge(1, 4, 0),
        new Edge(2, 4, 1))), List.of(1, 2, 3));
    Figure diagram = Figure.of(Interval.bruhat(AffinePermutation.of(1, 2), AffinePermutation.of(2, 1)));
    Figure sample = new Figure(graph.vertices(), graph.arcs(), diagram.windows(), diagram.lines());
    Figure bare = new Figure(List.of(), List.of(), List.of(), List.of());
    return Stream.<Function<Figure, String>>of(Picture::svg, Picture::dot, Picture::tikz, Picture::latex).anyMatch(language -> {
      List<String> drawn = outline(language.apply(sample));
      List<String> least = outline(language.apply(bare));
      // The frame is what a picture has once, however many vertices and edges there are.
      List<String> frame =
          least.stream().filter(line -> Collections.frequency(drawn, line) == Collections.frequency(least, line)).toList();
      return lines.stream().filter(line -> frame.contains(line) || !drawn.contains(line)).toList().equals(frame);
    });
  }

  /** The lines, without what differs from one graph to another. */
  private static List<String> outline(String text) {
    return List.of(text.strip().replaceAll("-?\\d+(\\.\\d+)?", "0").replaceAll("\\([0, ]+ 0\\)", "(0)")
        .replaceAll("\\bred\\b", "black").split("\r\n|\r|\n"));
  }
}
