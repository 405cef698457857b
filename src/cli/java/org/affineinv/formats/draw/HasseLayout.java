package org.affineinv.formats.draw;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.affineinv.AffinePermutation;
import org.affineinv.Interval;
import org.affineinv.LimitExceededException;

/** An interval with a row for each length, the shortest at the bottom, and a line for each cover. */
final class HasseLayout {
  private static final int MAX_ELEMENTS = 500;
  /** TeX has no length over 16,383 points. */
  private static final int MAX_POINTS = 16_000;
  private static final double LETTER = 5.6;
  private static final int SWEEPS = 4;

  private final List<List<AffinePermutation>> rows;
  /** In columns from the middle of its row. */
  private final Map<AffinePermutation, Double> place = new HashMap<>();

  private HasseLayout(List<List<AffinePermutation>> rows) {
    this.rows = rows;
    rows.forEach(this::number);
  }

  static Figure of(Interval interval) {
    interval.stream().limit(1).forEach(w -> Figure.checkSize(w.n()));
    if (interval.stream().limit(MAX_ELEMENTS + 1).count() > MAX_ELEMENTS) {
      throw new LimitExceededException("the interval is over the limit of " + MAX_ELEMENTS + " elements for a picture");
    }
    Map<AffinePermutation, List<AffinePermutation>> below = interval.hasseDiagram();
    Map<AffinePermutation, List<AffinePermutation>> above = new HashMap<>();
    Map<BigInteger, List<AffinePermutation>> byLength = new TreeMap<>();
    below.forEach((w, covered) -> {
      byLength.computeIfAbsent(w.length(), length -> new ArrayList<>()).add(w);
      above.put(w, new ArrayList<>());
      covered.forEach(lower -> above.get(lower).add(w));
    });
    HasseLayout layout = new HasseLayout(new ArrayList<>(byLength.values()));
    for (int sweep = 0; sweep < SWEEPS; sweep++) {
      for (int i = layout.rows.size() - 1; i >= 0; i--) {
        layout.untangle(layout.rows.get(i), above);
      }
      layout.rows.forEach(row -> layout.untangle(row, below));
    }
    return layout.figure(below);
  }

  private void number(List<AffinePermutation> row) {
    for (int i = 0; i < row.size(); i++) {
      place.put(row.get(i), i - (row.size() - 1) / 2.0);
    }
  }

  /** Sorting by the mean place of the neighbours leaves few crossings. */
  private void untangle(List<AffinePermutation> row, Map<AffinePermutation, List<AffinePermutation>> neighbours) {
    row.sort(Comparator.comparingDouble(w -> neighbours.get(w).stream().mapToDouble(place::get).average().orElse(0)));
    number(row);
  }

  private Figure figure(Map<AffinePermutation, List<AffinePermutation>> below) {
    double width = LETTER * below.keySet().stream().mapToInt(w -> w.toString().length()).max().orElse(0);
    double column = width + 14;
    double across = column * rows.stream().mapToInt(List::size).max().orElse(0);
    if (across > MAX_POINTS) {
      throw new LimitExceededException("the diagram is over the limit of " + MAX_POINTS + " points in width");
    }
    // Flat lines are hard to follow, so a wide diagram is tall too.
    double rise = Math.min(Math.max(48, across / 7), MAX_POINTS / (rows.size() + 1.0));
    Map<AffinePermutation, Point> centers = new HashMap<>();
    List<Figure.Window> windows = new ArrayList<>();
    List<Figure.Line> lines = new ArrayList<>();
    for (int i = 0; i < rows.size(); i++) {
      for (AffinePermutation w : rows.get(i)) {
        Point center = new Point(column * place.get(w), rise * i);
        centers.put(w, center);
        windows.add(new Figure.Window(w.toString(), center, width));
        below.get(w).forEach(lower -> lines.add(
            new Figure.Line(lower.toString(), w.toString(), centers.get(lower).plus(0, 8), center.plus(0, -8))));
      }
    }
    return new Figure(List.of(), List.of(), windows, lines);
  }
}
