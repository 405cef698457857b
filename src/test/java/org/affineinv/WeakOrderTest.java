package org.affineinv;

import static org.affineinv.GraphTest.refuse;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatNullPointerException;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Example;

class WeakOrderTest extends OrderSamples {
  /** The element that has on its left what w has on this side. */
  private static Coxeter onLeft(Coxeter w, Side side) {
    return side == Side.LEFT ? w : w.inverse();
  }

  /** Containment of inversion sets, by their sizes on each edge. */
  private static boolean isBelow(Coxeter u, Coxeter v, Side side) {
    long[][] small = Oracle.graph(onLeft(u, side).window());
    long[][] large = Oracle.graph(onLeft(v, side).window());
    return IntStream.range(0, small.length)
        .allMatch(a -> IntStream.range(0, small.length).allMatch(b -> small[a][b] <= large[a][b]));
  }

  /** The elements one generator away on this side, either all the shorter or all the longer. */
  private static Stream<Coxeter> neighbours(Coxeter w, Side side, boolean shorter) {
    Coxeter right = onLeft(w, side).inverse();
    return right.letters().stream().filter(i -> right.hasDescent(i) == shorter).map(i -> onLeft(right.times(i).inverse(), side));
  }

  /** In a meet-semilattice, a bound that no neighbour improves is the best. Returns whether there is a join. */
  private static boolean checkBounds(List<Coxeter> given, Side side) {
    List<AffinePermutation> input = given.stream().map(OrderSamples::w).toList();
    Predicate<Coxeter> lower = x -> given.stream().allMatch(w -> isBelow(x, w, side));
    Coxeter meet = element(WeakOrder.meet(input, side));
    assertThat(Oracle.isAffine(meet.window()) && lower.test(meet) && neighbours(meet, side, false).noneMatch(lower))
        .as("meet of %s", given).isTrue();
    Join answer = WeakOrder.join(input, side);
    if (answer instanceof Join.Exists exists) {
      Predicate<Coxeter> upper = x -> given.stream().allMatch(w -> isBelow(w, x, side));
      Coxeter join = element(exists.permutation());
      assertThat(Oracle.isAffine(join.window()) && upper.test(join) && neighbours(join, side, true).noneMatch(upper))
          .as("join of %s", given).isTrue();
      return true;
    }
    List<Integer> cycle = ((Join.Unbounded) answer).cycle();
    assertThat(cycle).hasSizeGreaterThan(1).doesNotHaveDuplicates().allMatch(a -> a >= cycle.get(0));
    for (int i = 0; i < cycle.size(); i++) {
      int a = cycle.get(i) - 1;
      int b = cycle.get((i + 1) % cycle.size()) - 1;
      assertThat(given).anyMatch(w -> Oracle.graph(onLeft(w, side).window())[a][b] > 0);
    }
    return false;
  }

  @Example
  void theOrderAndTheMeetAreThoseOfPrefixes() {
    forEachBall(ball -> {
      List<Set<Coxeter>> ideals = ball.stream().map(Coxeter::rightIdeal).toList();
      for (int i = 0; i < ball.size(); i++) {
        for (int j = 0; j < ball.size(); j++) {
          AffinePermutation u = w(ball.get(i));
          AffinePermutation v = w(ball.get(j));
          assertThat(u.isWeaklyBelow(v, Side.RIGHT)).isEqualTo(ideals.get(j).contains(ball.get(i)))
              .isEqualTo(w(ball.get(i).inverse()).isWeaklyBelow(w(ball.get(j).inverse()), Side.LEFT));
          List<Coxeter> common = ideals.get(i).stream().filter(ideals.get(j)::contains).toList();
          Set<Coxeter> belowMeet = ideals.get(ball.indexOf(element(WeakOrder.meet(List.of(u, v), Side.RIGHT))));
          assertThat(belowMeet).isEqualTo(Set.copyOf(common));
        }
      }
    });
  }

  @Example
  void allSmallPairsHaveTheBestBounds() {
    forEachBall(ball -> ball.forEach(u -> ball.subList(0, ball.indexOf(u) + 1)
        .forEach(v -> checkBounds(List.of(u, v), Side.LEFT))));
  }

  /** A walk down from the top keeps an upper bound, which elements drawn alone seldom have. */
  private static Coxeter below(Coxeter top, Side side, Random random) {
    Coxeter w = top;
    for (int steps = random.nextInt(40); steps > 0; steps--) {
      List<Coxeter> shorter = neighbours(w, side, true).filter(x -> fits(x.window())).toList();
      w = shorter.isEmpty() ? w : shorter.get(random.nextInt(shorter.size()));
    }
    return w;
  }

  @Example
  void severalElementsOfAnySizeHaveTheBestBounds() {
    Random random = new Random(1);
    int joins = 0;
    for (int round = 0; round < 600; round++) {
      int n = 1 + random.nextInt(9);
      Side side = Side.values()[random.nextInt(2)];
      long levels = random.nextBoolean() ? 1 + random.nextInt(4) : FAR / n / n;
      Coxeter top = Coxeter.of(window(random, n, levels));
      List<Coxeter> given = new ArrayList<>();
      for (int count = 1 + random.nextInt(3); count > 0; count--) {
        given.add(round % 2 == 0 ? below(top, side, random) : Coxeter.of(window(random, n, levels)));
      }
      joins += checkBounds(given, side) ? 1 : 0;
    }
    assertThat(joins).isBetween(400, 500);
  }

  @Example
  void windowsAtTheLimitAreComparedAndBounded() {
    Random random = new Random(2);
    for (int round = 0; round < 300; round++) {
      int n = 2 + random.nextInt(6);
      Side side = Side.values()[random.nextInt(2)];
      Coxeter top = Coxeter.of(extreme(random, n));
      Coxeter under = below(top, side, random);
      for (Coxeter other : List.of(under, Coxeter.of(extreme(random, n)))) {
        assertThat(w(other).isWeaklyBelow(w(top), side)).isEqualTo(isBelow(other, top, side));
        assertThat(w(top).isWeaklyBelow(w(other), side)).isEqualTo(isBelow(top, other, side));
      }
      assertThat(WeakOrder.meet(List.of(w(top), w(under)), side)).isEqualTo(w(under));
      assertThat(WeakOrder.join(List.of(w(under), w(top)), side)).isEqualTo(new Join.Exists(w(top)));
    }
    for (Side side : Side.values()) {
      assertThat(w(FAR - 3, 6 - FAR).isWeaklyBelow(w(5 - FAR, FAR - 2), side))
          .isEqualTo(isBelow(Coxeter.of(FAR - 3, 6 - FAR), Coxeter.of(5 - FAR, FAR - 2), side));
    }
  }

  @Example
  void onlyTheResultIsHeldToTheLimit() {
    AffinePermutation high = w(1 - 3 * (FAR / 6 - 1), 2 - 3 * (FAR / 6 - 1), 3 + 6 * (FAR / 6 - 1));
    AffinePermutation low = w(1 - 6 * (FAR / 6 - 1), 2 + 3 * (FAR / 6 - 1), 3 + 3 * (FAR / 6 - 1));
    overLimit(() -> WeakOrder.join(List.of(high, low), Side.LEFT), "2^61");
    assertThat(WeakOrder.join(List.of(high, low, w(2, 1, 3)), Side.LEFT)).isEqualTo(new Join.Unbounded(List.of(1, 2)));
  }

  @Example
  void theExamplesHold() {
    assertThat(WeakOrder.meet(List.of(w(3, 2, 1), w(5, 0, 1)), Side.LEFT)).isEqualTo(w(3, 1, 2));
    assertThat(WeakOrder.join(List.of(w(2, 1, 3), w(1, 3, 2)), Side.LEFT)).hasToString("Exists[permutation=(3, 2, 1)]");
    assertThat(WeakOrder.join(List.of(w(2, 1), w(0, 3)), Side.LEFT)).hasToString("Unbounded[cycle=[1, 2]]");
    assertThat(Arrays.stream(Side.values()).filter(side -> w(1, 3, 2, 4).isWeaklyBelow(w(FIGURE_1), side)))
        .containsExactly(Side.LEFT);
  }

  @Example
  void badInputIsRefused() {
    refuse(() -> WeakOrder.meet(List.of(), Side.LEFT), "at least one window");
    refuse(() -> WeakOrder.join(List.of(w(1), w(1), w(1, 2)), Side.LEFT), "different lengths, 1 and 2");
    refuse(() -> w(1).isWeaklyBelow(w(1, 2), Side.LEFT), "different lengths, 1 and 2");
    overLimit(() -> WeakOrder.meet(List.of(AffinePermutation.identity(10_001)), Side.LEFT), "limit of 10000");
    assertThatNullPointerException().isThrownBy(() -> new Join.Exists(null));
  }
}
