package org.affineinv;

import static org.affineinv.GraphTest.refuse;
import static org.affineinv.GroupTest.field;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import net.jqwik.api.Example;
import org.affineinv.algorithms.Region;

class IntervalTest extends OrderSamples {
  static List<String> sageLines() throws IOException {
    List<String> lines = Files.readAllLines(Path.of("src/test/resources/sage-9.5-intervals.jsonl"));
    assertThat(lines).hasSize(100);
    return lines;
  }

  private static Set<Coxeter> leftIdeal(Coxeter w) {
    return w.inverse().rightIdeal().stream().map(Coxeter::inverse).collect(Collectors.toSet());
  }

  private static void check(Interval interval, Coxeter u, Coxeter v, Function<Coxeter, Set<Coxeter>> ideal) {
    List<Coxeter> between = ideal.apply(v).stream().filter(w -> ideal.apply(w).contains(u))
        .sorted(Comparator.<Coxeter>comparingInt(w -> w.word().size()).thenComparing(Coxeter::window, Arrays::compare)).toList();
    assertThat(interval.stream().limit(500).map(OrderSamples::element).toList()).containsExactlyInAnyOrderElementsOf(between);
    assertThat(interval.count()).isEqualTo(between.size());
    assertThat(interval.ranks()).isEqualTo(between.stream().mapToInt(w -> w.word().size()).distinct()
        .mapToLong(length -> between.stream().filter(w -> w.word().size() == length).count()).toArray());
    var diagram = interval.hasseDiagram();
    assertThat(diagram.keySet().stream().map(OrderSamples::element).toList()).isEqualTo(between);
    for (Coxeter w : between) {
      assertThat(diagram.get(w(w)).stream().map(OrderSamples::element).toList()).containsExactlyInAnyOrderElementsOf(
          ideal.apply(w).stream().filter(x -> x.word().size() == w.word().size() - 1 && between.contains(x)).toList());
    }
  }

  @Example
  void intervalsAreThoseOfTheDefinitions() {
    Random random = new Random(1);
    for (int trial = 0; trial < 40; trial++) {
      int n = 1 + trial % 4;
      Coxeter u = Coxeter.identity(n).demazure(random.ints(n == 1 ? 0 : trial % 3, 0, n).boxed().toList());
      Coxeter v = Coxeter.identity(n).demazure(random.ints(n == 1 ? 0 : trial / 5, 0, n).boxed().toList());
      check(Interval.bruhat(w(u), w(v)), u, v, Coxeter::bruhatIdeal);
      check(Interval.weak(w(u), w(v), Side.RIGHT), u, v, Coxeter::rightIdeal);
      check(Interval.weak(w(u), w(v), Side.LEFT), u, v, IntervalTest::leftIdeal);
    }
  }

  /** Values computed by SageMath 9.5. */
  @Example
  void sageAgrees() throws IOException {
    for (String line : sageLines()) {
      AffinePermutation u = w(field(line, "u"));
      AffinePermutation v = w(field(line, "v"));
      Map.of("bruhat", Interval.bruhat(u, v), "left", Interval.weak(u, v, Side.LEFT), "right", Interval.weak(u, v, Side.RIGHT))
          .forEach((order, interval) -> {
            assertThat(interval.ranks()).isEqualTo(field(line, order));
            assertThat(interval.count()).isEqualTo(Arrays.stream(field(line, order)).sum())
                .isEqualTo(interval.stream().limit(5000).distinct().count());
          });
    }
  }

  @Example
  void knownValuesAreMet() {
    AffinePermutation v = w(14, -14, -7, 20, 2);
    assertThat(Interval.bruhat(AffinePermutation.identity(5), v).count()).isEqualTo(74_328);
    assertThat(Interval.weak(AffinePermutation.identity(5), v, Side.RIGHT).count()).isEqualTo(704);
  }

  @Example
  void upperCoversAreLowerCoversTurnedRound() {
    for (int n = 1; n <= 4; n++) {
      List<AffinePermutation> ball = Coxeter.ball(n, 5).stream().map(OrderSamples::w).toList();
      Map<AffinePermutation, List<AffinePermutation>> lower =
          ball.stream().collect(Collectors.toMap(w -> w, BruhatOrder::lowerCovers));
      for (AffinePermutation w : ball.stream().filter(w -> w.length().intValue() < 5).toList()) {
        assertThat(BruhatOrder.upperCovers(w)).isEqualTo(ball.stream().filter(x -> lower.get(x).contains(w))
            .sorted(Comparator.comparing(AffinePermutation::window, Arrays::compare)).toList());
      }
    }
    overLimit(() -> BruhatOrder.upperCovers(w(FAR, 3 - FAR)), "2^61");
  }

  @Example
  void aShortIntervalMayBeFarOut() {
    Random random = new Random(1);
    for (int n = 2; n < 6; n++) {
      AffinePermutation v = w(extreme(random, n));
      AffinePermutation u = BruhatOrder.lowerCovers(BruhatOrder.lowerCovers(v).get(0)).get(0);
      assertThat(Interval.bruhat(u, v).ranks()).containsExactly(1, 2, 1);
      assertThat(Interval.bruhat(u, v).stream().limit(9)).hasSize(4);
      AffinePermutation shorter = v.times(AffinePermutation.fromWord(n, v.descents(Side.RIGHT).get(0)));
      assertThat(Interval.weak(shorter, v, Side.RIGHT).stream().limit(9)).containsExactlyInAnyOrder(shorter, v);
      assertThat(Interval.weak(shorter, v, Side.RIGHT).count()).isEqualTo(2);
    }
  }

  @Example
  void anIntervalAwayFromTheIdentityKeepsEveryEntryThatMoves() {
    Random random = new Random(1);
    for (int trial = 0; trial < 60; trial++) {
      AffinePermutation v = w(window(random, 3 + trial % 6, 1 + trial % 3));
      List<Set<AffinePermutation>> layers = new ArrayList<>(List.of(Set.of(v)));
      while (layers.size() < 4 && !layers.get(0).contains(AffinePermutation.identity(v.n()))) {
        layers.add(0, layers.get(0).stream().flatMap(w -> BruhatOrder.lowerCovers(w).stream()).collect(Collectors.toSet()));
      }
      AffinePermutation u = List.copyOf(layers.get(0)).get(random.nextInt(layers.get(0).size()));
      List<AffinePermutation> between = layers.stream().flatMap(Set::stream).filter(w -> BruhatOrder.isBelow(u, w)).toList();
      assertThat(Interval.bruhat(u, v).stream().limit(99)).containsExactlyInAnyOrderElementsOf(between);
      assertThat(Interval.bruhat(u, v).count()).isEqualTo(between.size());
    }
  }

  @Example
  void smallAnswersForLongWindowsAreFound() {
    AffinePermutation reversal = w(LongStream.rangeClosed(1, 300).map(a -> 301 - a).toArray());
    assertThat(Interval.bruhat(reversal.times(AffinePermutation.fromWord(300, 1, 3, 5)), reversal).stream()).hasSize(8);
    AffinePermutation swaps = AffinePermutation.fromWord(900, IntStream.range(0, 13).map(i -> 1 + 69 * i).toArray());
    assertThat(Interval.bruhat(AffinePermutation.identity(900), swaps).count()).isEqualTo(8192);
    assertThat(Interval.weak(AffinePermutation.identity(300), reversal, Side.LEFT).count())
        .isEqualTo(LongStream.rangeClosed(1, 300).mapToObj(BigInteger::valueOf).reduce(BigInteger::multiply).orElseThrow());
  }

  @Example
  void everyCountTellsItsSteps() {
    AffinePermutation v = w(3, 2, 1);
    Interval weak = Interval.weak(w(1, 2, 3), v, Side.LEFT);
    // Most first count the weak interval, in 44 steps. A word count spends 53 on each prefix.
    Map.<Supplier<?>, Integer>of(weak::count, 44, weak::ranks, 44 + 18, Interval.bruhat(w(1, 2, 3), v)::count, 44 + 18,
        () -> ReducedWords.count(v), 44 + 5 * 53, () -> HigherInversions.count(v, 3), 6,
        () -> new AffineSymmetricGroup(3).countOfLength(2), 2, () -> new AffineSymmetricGroup(3).countUpToWeight(1), 3,
        WeightBounds.none(3)::isFinite, 9).forEach((job, expected) -> {
          AtomicLong steps = new AtomicLong();
          Steps.watch(steps::addAndGet, job);
          assertThat(steps).hasValue(expected);
        });
  }

  @Example
  void theLimitsOnSizeAreExact() {
    Searches.checkVisit(Region.between(new long[] {1, 2}, new long[] {250_000_000, -249_999_997}));
    overLimit(() -> Searches.checkVisit(Region.between(new long[] {1, 2}, new long[] {250_000_001, -249_999_998})),
        "allows 250000000 windows");
    assertThat(Interval.weak(w(1, 2), AffinePermutation.fromInDegrees(9999, 0), Side.LEFT).hasseDiagram().size())
        .isEqualTo(10_000);
  }

  @Example
  void aHugeIntervalIsListedLazilyAndElseRefused() {
    AffinePermutation identity = AffinePermutation.identity(30);
    AffinePermutation longest = w(LongStream.rangeClosed(1, 30).map(a -> 31 - a).toArray());
    assertThat(Interval.bruhat(identity, longest).stream().limit(3)).hasSize(3);
    assertThat(Interval.weak(identity, longest, Side.LEFT).count()).hasToString("265252859812191058636308480000000");
    overLimit(() -> Interval.bruhat(identity, longest).count(), "500000000 entries");
    Interval line = Interval.weak(w(1, 2), AffinePermutation.fromInDegrees(1L << 50, 0), Side.LEFT);
    assertThat(line.count()).isEqualTo((1L << 50) + 1);
    overLimit(line::ranks, "the difference of the lengths");
    overLimit(line::hasseDiagram, "10000 elements");
    refuse(() -> Interval.bruhat(identity, w(1)), "different lengths");
    overLimit(() -> Interval.bruhat(AffinePermutation.identity(1001), AffinePermutation.identity(1001)), "limit of 1000");
  }
}
