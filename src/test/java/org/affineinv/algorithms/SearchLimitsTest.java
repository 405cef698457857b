package org.affineinv.algorithms;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.stream.LongStream;
import net.jqwik.api.Example;
import org.affineinv.AffinePermutation;
import org.affineinv.LimitExceededException;

/** The limits on time and memory, set low enough to be met at once. */
class SearchLimitsTest {
  private static void overLimit(Runnable call) {
    assertThatThrownBy(call::run).isInstanceOf(LimitExceededException.class);
  }

  private static List<Levels> repairs(long[][] gain, List<NearestGraphs.Open> unknown, int most, long steps) {
    Work work = new Work(steps, "");
    return Agenda.<Levels, Levels>fewestChanges(most, work,
        (round, drops) -> new NearestGraphs(gain, unknown, 9, drops, round, work).start(), (found, unique) -> found).toList();
  }

  @Example
  void theSearchForCoversStopsWhenItHasEnough() {
    long[] w = {14, -14, -7, 20, 2};
    int all = Covers.LOWER.reflections(w, 99).size();
    for (int most = 0; most < all; most++) {
      assertThat(Covers.LOWER.reflections(w, most)).hasSize(most + 1);
    }
  }

  @Example
  void anAgendaTakesTheLeastBoundAndThenTheNewest() {
    assertThat(Agenda.<String, String>fewestChanges(0, Work.unlimited(), (round, changes) -> List.of("1a", "0b", "1c", "0d", "1e")
        .forEach(task -> round.add(task.charAt(0), () -> round.answer(task))), (found, unique) -> found))
        .containsExactly("0d", "0b", "1e", "1c", "1a");
  }

  @Example
  void eachRepairRenewsTheWork() {
    long[][] gain = {{WrongEdges.UNKNOWN, WrongEdges.UNKNOWN}, {WrongEdges.UNKNOWN, WrongEdges.UNKNOWN}};
    assertThat(repairs(gain, List.of(new NearestGraphs.Open(0, 1, List.of())), 0, 312)).hasSize(19);
  }

  @Example
  void workIsAllowedUpToItsLimit() {
    Work work = new Work(10, "too much");
    work.spend(2, 3);
    overLimit(() -> work.spend(Long.MAX_VALUE, 2));
    work.spend(4);
    overLimit(() -> work.spend(1));
  }

  @Example
  void eachSearchSpendsItsWork() {
    BruhatInterval six = new BruhatInterval(new long[] {1, 2, 3}, new long[] {3, 2, 1});
    assertThat(six.ranks(4, new Work(18, ""))).containsExactly(1, 2, 2, 1);
    overLimit(() -> six.ranks(4, new Work(17, "")));
    // One search drops nothing, and another places the vertices.
    long[][] gain = {{WrongEdges.UNKNOWN, 0}, {-1, WrongEdges.UNKNOWN}};
    assertThat(repairs(gain, List.of(), 0, 208)).hasSize(1);
    overLimit(() -> repairs(gain, List.of(), 0, 207));
    assertThat(AlcoveCount.of(Region.upToWeight(3, 1), new Work(66, ""))).isEqualTo(13);
    overLimit(() -> AlcoveCount.of(Region.upToWeight(3, 1), new Work(65, "")));
  }

  @Example
  void manyWrongEdgesAreSeenWithoutTryingEach() {
    // Every triangle of the graph whose weights are all 1 fails.
    long[][] gain = new long[12][12];
    for (int a = 0; a < 12; a++) {
      Arrays.fill(gain[a], 0, a, -2);
      Arrays.fill(gain[a], a, 12, 1);
      gain[a][a] = WrongEdges.UNKNOWN;
    }
    // A round that allows d drops looks for d + 1 cycles.
    assertThat(repairs(gain, List.of(), 6, 28 * 244)).isEmpty();
  }

  @Example
  void aWindowOfAnyWidthIsPackedWhole() {
    for (int bits = 0; bits <= 60; bits += 4) {
      long[] window = AffinePermutation.random(9, (1L << bits) / 16, bits).window();
      Packing packing = new Packing(window);
      long[] packed = packing.pack(window);
      packing.setFlag(packed, 8, true);
      assertThat(packing.unpack(packed)).isEqualTo(window);
      assertThat(LongStream.range(0, 9).map(a -> packing.flag(packed, (int) a)).toArray())
          .containsExactly(0, 0, 0, 0, 0, 0, 0, 0, 1);
    }
  }

  @Example
  void aCountStopsWhenItHasEnough() {
    assertThat(AlcoveCount.upTo(BigInteger.valueOf(100), Region.upToWeight(3, 1L << 40), new Work(0, "")))
        .isGreaterThan(BigInteger.TEN);
    assertThat(AlcoveCount.upTo(BigInteger.valueOf(100), Region.upToWeight(4, 3), new Work(9999, "")).intValue())
        .isBetween(100, 300);
  }

  @Example
  void aTallyRefusesBeforeItOutgrowsItsMemory() {
    Tally tally = new Tally(2, 3, 1, 128);
    LongStream.range(0, 8).forEach(i -> tally.add(new long[] {i % 4, 0, 1}));
    assertThatThrownBy(() -> tally.add(new long[] {4, 0, 1})).hasMessageContainingAll("more than 0 MB", "4096 MB");
    assertThat(tally.size()).isEqualTo(4);
    assertThat(tally.count(3)).isEqualTo(2);
  }

  @Example
  void aTallyGainsADigitOnlyWhenItMayNeedOne() {
    Tally tally = new Tally(1, 1);
    tally.add(new long[] {7, 1});
    for (int power = 1; power <= 200; power++) {
      Tally next = tally.successor();
      next.add(tally.row(0));
      next.add(tally.row(0));
      tally = next;
      assertThat(tally.count(0)).isEqualTo(BigInteger.TWO.pow(power));
      assertThat(tally.row(0).length).isEqualTo(2 + (power + 29) / 62);
    }
  }

  @Example
  void theWidestEntriesOfARegionAreExact() {
    for (long[] w : new long[][] {{-1, 1, 6}, {6, 1, -1}, {-9, 7, 8}, {8, -9, 7}}) {
      long widest = Arrays.stream(w).map(Math::abs).max().orElseThrow();
      assertThat(Region.between(w, w).hasEntriesWithin(widest)).isTrue();
      assertThat(Region.between(w, w).hasEntriesWithin(widest - 1)).isFalse();
    }
  }
}
