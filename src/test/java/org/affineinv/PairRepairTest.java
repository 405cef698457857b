package org.affineinv;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Collectors;
import net.jqwik.api.Example;

class PairRepairTest extends OrderSamples {
  private static List<Pair> inversions(long[] w) {
    return Oracle.inversions(w).stream().map(pair -> new Pair(pair.get(0), pair.get(1))).toList();
  }

  private static long distance(List<Pair> inversions, Set<Pair> given) {
    return inversions.size() + given.size() - 2 * inversions.stream().filter(given::contains).count();
  }

  @Example
  void allRepairsAreThoseOfBruteForce() {
    Random random = new Random(1);
    for (int n = 1; n <= 4; n++) {
      // A set of m pairs is within m changes of the empty one, so no repair has more than 2m.
      Map<Coxeter, List<Pair>> sets = Coxeter.ball(n, 12).stream().collect(Collectors.toMap(w -> w, w -> inversions(w.window())));
      for (int trial = 0; trial < 15 * n; trial++) {
        Set<Pair> given = new HashSet<>();
        for (int i = 0; i < trial % 7; i++) {
          int x = 1 + random.nextInt(n);
          given.add(new Pair(x, x + (random.nextInt(9) == 0 ? random.nextInt(3 * n) - n : 1 + random.nextInt(n + 1))));
        }
        int fewest = (int) sets.values().stream().mapToLong(set -> distance(set, given)).min().orElseThrow();
        PairSet set = PairSet.of(n, given);
        List<PairRepair> all = PairRepair.all(set, fewest + trial % 2).limit(200).toList();
        assertThat(all.stream().map(repair -> element(repair.permutation()))).containsExactlyInAnyOrderElementsOf(
            sets.keySet().stream().filter(w -> distance(sets.get(w), given) == fewest).toList());
        for (PairRepair repair : all) {
          List<Pair> right = inversions(repair.permutation().window());
          assertThat(repair.added()).isEqualTo(right.stream().filter(pair -> !given.contains(pair)).toList());
          assertThat(repair.removed()).isEqualTo(set.pairs().filter(pair -> !right.contains(pair)).toList());
          assertThat(repair.isUnique()).isEqualTo(all.size() == 1);
        }
        assertThat(fewest == 0 || PairRepair.of(set, fewest - 1).isEmpty()).isTrue();
      }
    }
  }

  @Example
  void slipsInALargeSetAreFound() {
    Random random = new Random(1);
    for (int trial = 0; trial < 10; trial++) {
      long[] window = window(random, 7, 4);
      List<Pair> pairs = new ArrayList<>(inversions(window));
      pairs.remove(random.nextInt(pairs.size()));
      pairs.remove(random.nextInt(pairs.size()));
      PairRepair repair = PairRepair.of(PairSet.of(7, pairs), 2).orElseThrow();
      assertThat(repair.added().size() + repair.removed().size() < 2
          || PairRepair.all(PairSet.of(7, pairs), 2).anyMatch(each -> each.permutation().equals(w(window)))).isTrue();
    }
  }

  @Example
  void aPairMayComeInAnyRepresentativeAndFromFarOut() {
    assertThat(PairRepair.of(PairSet.of(3, List.of(new Pair(4, 5), new Pair(-FAR, FAR))), 1).orElseThrow())
        .hasToString("add [] and remove [(1, " + (2 * FAR + 1) + ")], which gives (2, 1, 3)");
  }

  @Example
  void theSearchCountsItsSteps() {
    AtomicLong steps = new AtomicLong();
    assertThat(Steps.watch(steps::addAndGet, () -> PairRepair.of(PairSet.of(3, List.of(new Pair(1, 2))), 0))).isPresent();
    PairRepair.of(PairSet.of(3, List.of()), 0);
    assertThat(steps).hasValue(113);
    overLimit(() -> PairRepair.of(PairSet.of(1001, List.of()), 3), "limit of 1000");
  }
}
