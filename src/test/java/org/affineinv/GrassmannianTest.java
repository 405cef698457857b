package org.affineinv;

import static org.affineinv.GraphTest.refuse;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class GrassmannianTest extends OrderSamples {
  /** From the right of a reduced word, the letter i adds every box that it can whose content is i modulo n. */
  private static long[] coreByBoxes(Coxeter w) {
    int n = w.entries().size();
    List<Integer> word = w.word();
    Collections.reverse(word);
    long[] rows = new long[word.size()];
    for (int letter : word) {
      for (int k = rows.length - 1; k >= 0; k--) {
        rows[k] += (k == 0 || rows[k - 1] > rows[k]) && Math.floorMod(rows[k] - k, n) == letter ? 1 : 0;
      }
    }
    return Arrays.stream(rows).filter(row -> row > 0).toArray();
  }

  private static LongStream hooks(long[] parts, int row) {
    return LongStream.range(0, parts[row])
        .map(column -> parts[row] - column + Arrays.stream(parts).filter(part -> part > column).count() - row - 1);
  }

  @Property(seed = "1997", tries = 150)
  void partitionsAreThoseOfBoxesAndHooks(@ForAll("windows") long[] window) {
    int n = window.length;
    Coxeter shortest = Coxeter.of(window);
    while (shortest.descents().stream().anyMatch(i -> i > 0)) {
      shortest = shortest.times(Collections.max(shortest.descents()));
    }
    long[] core = coreByBoxes(shortest);
    long[] bounded = IntStream.range(0, core.length).mapToLong(k -> hooks(core, k).filter(hook -> hook < n).count()).toArray();
    assertThat(Grassmannian.factor(w(window))).isEqualTo(w(shortest));
    assertThat(Grassmannian.core(w(window))).isEqualTo(core);
    assertThat(Grassmannian.boundedPartition(w(window))).isEqualTo(bounded);
    assertThat(Grassmannian.fromCore(n, core)).isEqualTo(w(shortest));
    assertThat(Grassmannian.fromBoundedPartition(n, bounded)).isEqualTo(w(shortest));
  }

  /** The partitions that start with these parts and fit a square of side 5, with their zeros. */
  private static void forEachPartition(List<Long> start, Consumer<long[]> test) {
    test.accept(start.stream().mapToLong(Long::longValue).toArray());
    for (long part = start.isEmpty() ? 5 : start.get(start.size() - 1); start.size() < 5 && part >= 0; part--) {
      List<Long> longer = new ArrayList<>(start);
      longer.add(part);
      forEachPartition(longer, test);
    }
  }

  @Example
  void everySmallPartitionComesBackOrIsRefused() {
    IntStream.rangeClosed(1, 6).forEach(n -> forEachPartition(List.of(), parts -> {
      long[] positive = Arrays.stream(parts).filter(part -> part > 0).toArray();
      int row = IntStream.range(0, parts.length).filter(k -> hooks(parts, k).anyMatch(hook -> hook == n)).max().orElse(-1);
      if (row < 0) {
        assertThat(Grassmannian.core(Grassmannian.fromCore(n, parts))).isEqualTo(positive);
      } else {
        refuse(() -> Grassmannian.fromCore(n, parts), "row " + (row + 1) + " has a hook of length " + n);
      }
      if (Arrays.stream(parts).allMatch(part -> part < n)) {
        assertThat(Grassmannian.boundedPartition(Grassmannian.fromBoundedPartition(n, parts))).isEqualTo(positive);
      } else {
        refuse(() -> Grassmannian.fromBoundedPartition(n, parts), "for n = " + n + " must be at most " + (n - 1));
      }
    }));
  }

  @Example
  void theLimitIsOnTheNumberOfParts() {
    assertThat(Grassmannian.factor(w(FAR, 3 - FAR))).isEqualTo(w(3 - FAR, FAR));
    overLimit(() -> Grassmannian.core(w(FAR, 3 - FAR)), FAR - 2 + " parts is over the limit of 10000000");
    overLimit(() -> Grassmannian.boundedPartition(w(-10_000_000, 10_000_003)), "10000001 parts");
    long[] staircase = Grassmannian.core(w(-9_999_999, 10_000_002));
    assertThat(new long[] {staircase.length, staircase[0], staircase[9_999_999]}).containsExactly(10_000_000, 10_000_000, 1);
  }

  @Example
  void whatIsNoPartitionIsRefused() {
    refuse(() -> Grassmannian.fromCore(0), "at least 1");
    refuse(() -> Grassmannian.fromCore(3, 2, -1), "part 2 is -1, but must not be negative");
    refuse(() -> Grassmannian.fromBoundedPartition(5, 1, 2), "part 2 is 2, but must not be over the 1 before it");
    refuse(() -> Grassmannian.fromCore(3, FAR), "row 1 has a hook of length 3");
    overLimit(() -> Grassmannian.fromCore(3, Long.MAX_VALUE), "part 1 is over the limit of 2^61");
  }
}
