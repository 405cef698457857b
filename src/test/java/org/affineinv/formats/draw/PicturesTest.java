package org.affineinv.formats.draw;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import net.jqwik.api.Example;
import org.affineinv.AffinePermutation;

class PicturesTest {
  private static double gap(Point center, Point point, double halfWidth, double halfHeight) {
    return Math.max(Math.abs(point.x() - center.x()) - halfWidth, Math.abs(point.y() - center.y()) - halfHeight);
  }

  private static List<Figure> figures() {
    List<Figure> figures = new ArrayList<>();
    for (int n = 2; n <= 8; n++) {
      for (long weight : new long[] {1, 9, 99, 9999, 1L << 50}) {
        figures.add(Figure.of(AffinePermutation.random(n, weight, n).inversionGraph(), List.of()));
      }
    }
    return figures;
  }

  @Example
  void aWeightCoversNoOtherEdgeOrWeight() {
    for (Figure figure : figures()) {
      for (Figure.Arc arc : figure.arcs()) {
        double half = Figure.room(arc.edge().weight()) / 2.0;
        figure.arcs().stream().filter(other -> other != arc).forEach(other -> {
          assertThat(Arrays.stream(other.curve().points(500)).mapToDouble(point -> gap(arc.label(), point, half, 6)).min()
              .orElseThrow()).as("n = %d, %s", figure.vertices().size(), arc.edge()).isPositive();
          assertThat(gap(arc.label(), other.label(), half + Figure.room(other.edge().weight()) / 2.0, 12)).isPositive();
        });
      }
    }
  }

  @Example
  void arrowheadsAreApart() {
    for (Figure figure : figures()) {
      // Each is widest, at 6, where it starts.
      List<Point> bases = figure.arcs().stream().map(arc -> arc.curve().end().toward(arc.curve().second(), 7)).toList();
      for (int i = 0; i < bases.size(); i++) {
        for (Point other : bases.subList(0, i)) {
          assertThat(Math.hypot(other.x() - bases.get(i).x(), other.y() - bases.get(i).y())).isGreaterThan(6.5);
        }
      }
    }
  }

  /** For each window, the corners of its polygon. */
  private static Map<AffinePermutation, List<String>> alcoves(String svg) {
    return Pattern.compile("points=\"([^\"]*)\"[^>]*data-window=\"([^\"]*)\"").matcher(svg).results().collect(Collectors.toMap(
        found -> AffinePermutation.of(Arrays.stream(found.group(2).split(",")).mapToLong(Long::parseLong).toArray()),
        found -> List.of(found.group(1).split(" "))));
  }

  @Example
  void alcovesShareAWallExactlyWhenAGeneratorJoinsThem() {
    for (long weight : new long[] {0, 1, 2, 3, 4, 1L << 57}) {
      AffinePermutation w = AffinePermutation.random(3, weight, 5);
      String svg = AlcovePicture.svg(w);
      assertThat(svg).containsOnlyOnce("chosen")
          .contains("\"" + w.toString().replaceAll("[( )]", "") + "\" class=\"chosen\"", "w = " + w);
      Map<AffinePermutation, List<String>> alcoves = alcoves(svg);
      assertThat(alcoves).hasSize(54).containsKey(AffinePermutation.fromWord(3, 0).times(w));
      alcoves.forEach((u, corners) -> alcoves.forEach((v, others) ->
          assertThat(corners.stream().filter(others::contains).count() == 2)
              .isEqualTo(u.times(v.inverse()).length().equals(BigInteger.ONE))));
    }
    assertThat(alcoves(AlcovePicture.svg(AffinePermutation.of(1L << 61, 0, 6 - (1L << 61))))).hasSizeBetween(9, 53);
  }
}
