package org.affineinv.formats.draw;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.affineinv.AffinePermutation;
import org.affineinv.CommutationClass;
import org.affineinv.Interval;
import org.affineinv.LimitExceededException;
import org.affineinv.ReducedWords;

/** A graded order with a row for each rank, the lowest at the bottom, and a line for each cover. */
public final class HasseLayout<T> {
  private static final int MAX_ELEMENTS = 500;
  /** TeX has no length over 16,383 points. */
  private static final int MAX_POINTS = 16_000;
  private static final double LETTER = 5.6;
  private static final int SWEEPS = 4;

  private final List<List<T>> rows;
  /** In columns from the middle of its row. */
  private final Map<T, Double> place = new HashMap<>();

  private HasseLayout(List<List<T>> rows) {
    this.rows = rows;
    rows.forEach(this::number);
  }

  /** An interval, in which each element shows the given text. */
  public static Figure of(Interval interval, Function<AffinePermutation, String> label) {
    interval.stream().limit(1).forEach(w -> Figure.checkSize(w.n()));
    checkSize(interval.stream(), "the interval is");
    return of(interval.hasseDiagram(), AffinePermutation::length, label);
  }

  /** The second higher Bruhat order, in which each class shows its first word. */
  public static Figure ofClasses(AffinePermutation w) {
    Figure.checkSize(w.n());
    checkSize(ReducedWords.classes(w), "the order of the classes is");
    Map<CommutationClass, List<CommutationClass>> below = new LinkedHashMap<>();
    ReducedWords.classes(w).map(word -> CommutationClass.of(w.n(), word))
        .sorted(Comparator.comparingLong(CommutationClass::rank)).forEachOrdered(each -> below.put(each, each.lowerCovers()));
    return of(below, each -> BigInteger.valueOf(each.rank()), CommutationClass::toString);
  }

  private static void checkSize(Stream<?> elements, String what) {
    if (elements.limit(MAX_ELEMENTS + 1).count() > MAX_ELEMENTS) {
      throw new LimitExceededException(what + " over the limit of " + MAX_ELEMENTS + " elements for a picture");
    }
  }

  /** From the elements that each one covers. The keys go by rank. */
  private static <T> Figure of(Map<T, List<T>> below, Function<T, BigInteger> rank, Function<T, String> label) {
    Map<T, List<T>> above = new HashMap<>();
    Map<BigInteger, List<T>> byRank = new TreeMap<>();
    below.forEach((w, covered) -> {
      byRank.computeIfAbsent(rank.apply(w), first -> new ArrayList<>()).add(w);
      above.put(w, new ArrayList<>());
      covered.forEach(lower -> above.get(lower).add(w));
    });
    HasseLayout<T> layout = new HasseLayout<>(new ArrayList<>(byRank.values()));
    for (int sweep = 0; sweep < SWEEPS; sweep++) {
      for (int i = layout.rows.size() - 1; i >= 0; i--) {
        layout.untangle(layout.rows.get(i), above);
      }
      layout.rows.forEach(row -> layout.untangle(row, below));
    }
    return layout.figure(below, label);
  }

  private void number(List<T> row) {
    for (int i = 0; i < row.size(); i++) {
      place.put(row.get(i), i - (row.size() - 1) / 2.0);
    }
  }

  /** Sorting by the mean place of the neighbours leaves few crossings. */
  private void untangle(List<T> row, Map<T, List<T>> neighbours) {
    row.sort(Comparator.comparingDouble(w -> neighbours.get(w).stream().mapToDouble(place::get).average().orElse(0)));
    number(row);
  }

  private Figure figure(Map<T, List<T>> below, Function<T, String> label) {
    double width = LETTER * below.keySet().stream().mapToInt(w -> label.apply(w).length()).max().orElse(0);
    double column = width + 14;
    double across = column * rows.stream().mapToInt(List::size).max().orElse(0);
    if (across > MAX_POINTS) {
      throw new LimitExceededException("the diagram is over the limit of " + MAX_POINTS + " points in width");
    }
    // Flat lines are hard to follow, so a wide diagram is tall too.
    double rise = Math.min(Math.max(48, across / 7), MAX_POINTS / (rows.size() + 1.0));
    Map<T, Point> centers = new HashMap<>();
    List<Figure.Window> windows = new ArrayList<>();
    List<Figure.Line> lines = new ArrayList<>();
    for (int i = 0; i < rows.size(); i++) {
      for (T w : rows.get(i)) {
        Point center = new Point(column * place.get(w), rise * i);
        centers.put(w, center);
        windows.add(new Figure.Window(label.apply(w), center, width));
        below.get(w).forEach(lower -> lines.add(
            new Figure.Line(label.apply(lower), label.apply(w), centers.get(lower).plus(0, 8), center.plus(0, -8))));
      }
    }
    return new Figure(List.of(), List.of(), windows, lines);
  }
}
