package org.affineinv;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** An element, with the definitions by generators and words. Like {@link Oracle}, it uses nothing of the product. */
record Coxeter(List<Long> entries) {
  static Coxeter of(long... window) {
    return new Coxeter(Arrays.stream(window).boxed().toList());
  }

  static Coxeter identity(int n) {
    return of(LongStream.rangeClosed(1, n).toArray());
  }

  /** The elements up to a length. */
  static List<Coxeter> ball(int n, int radius) {
    Set<Coxeter> ball = new LinkedHashSet<>(List.of(identity(n)));
    for (int step = 0; step < radius; step++) {
      List.copyOf(ball).forEach(w -> w.letters().forEach(i -> ball.add(w.times(i))));
    }
    return List.copyOf(ball);
  }

  long[] window() {
    return entries.stream().mapToLong(Long::longValue).toArray();
  }

  List<Integer> letters() {
    return IntStream.range(0, entries.size() == 1 ? 0 : entries.size()).boxed().toList();
  }

  /** With the places i and i + 1 exchanged. */
  Coxeter times(int i) {
    long[] w = window();
    return of(IntStream.rangeClosed(1, w.length)
        .mapToLong(x -> Oracle.value(w, x % w.length == i ? x + 1 : x - 1 == i ? x - 1 : x)).toArray());
  }

  Coxeter times(List<Integer> word) {
    return word.stream().reduce(this, Coxeter::times, (first, second) -> second);
  }

  Coxeter inverse() {
    long[] w = window();
    long[] inverse = new long[w.length];
    for (int x = 1; x <= w.length; x++) {
      inverse[Math.floorMod(w[x - 1] - 1, w.length)] = x - w.length * Math.floorDiv(w[x - 1] - 1, w.length);
    }
    return of(inverse);
  }

  boolean hasDescent(int i) {
    return Oracle.value(window(), i) > Oracle.value(window(), i + 1);
  }

  List<Integer> descents() {
    return letters().stream().filter(this::hasDescent).toList();
  }

  List<Integer> word() {
    List<Integer> word = new ArrayList<>();
    for (Coxeter w = this; !w.descents().isEmpty(); w = w.times(word.get(0))) {
      word.add(0, w.descents().get(0));
    }
    return word;
  }

  /** The products of the subwords of a reduced word. */
  Set<Coxeter> bruhatIdeal() {
    Set<Coxeter> ideal = new HashSet<>(Set.of(identity(entries.size())));
    word().forEach(i -> List.copyOf(ideal).forEach(w -> ideal.add(w.times(i))));
    return ideal;
  }

  /** The products of the prefixes of all reduced words. */
  Set<Coxeter> rightIdeal() {
    Set<Coxeter> ideal = new HashSet<>();
    for (Set<Coxeter> layer = Set.of(this); ideal.addAll(layer);) {
      layer = layer.stream().flatMap(w -> w.descents().stream().map(w::times)).collect(Collectors.toSet());
    }
    return ideal;
  }

  /** Multiplies by those letters that lengthen. */
  Coxeter demazure(List<Integer> word) {
    return word.stream().reduce(this, (w, i) -> w.hasDescent(i) ? w : w.times(i), (first, second) -> second);
  }

  /** Whether no reduced word has i, i + 1, i, where the braid relation applies. For n = 2 there is no such relation. */
  boolean isFullyCommutative() {
    int n = entries.size();
    return n < 3 || rightIdeal().stream().noneMatch(w -> w.descents().stream()
        .anyMatch(i -> w.times(i).hasDescent((i + 1) % n) && w.times(i).times((i + 1) % n).hasDescent(i)));
  }
}
