package org.affineinv;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.affineinv.algorithms.Agenda;
import org.affineinv.algorithms.Periodic;
import org.affineinv.algorithms.Work;

/**
 * The fewest pairs to add or remove that make a set an inversion set. The proved code has accepted the changed set. Pairs
 * are given by their representatives with x in 1..n, in increasing order.
 *
 * <pre>{@code
 * PairRepair.all(PairSet.of(2, List.of(new Pair(1, 4))), 3).toList();
 * // [add [(1, 2)] and remove [], which gives (3, 0), add [] and remove [(1, 4)], which gives (1, 2)]
 * }</pre>
 */
public final class PairRepair {
  private record Found(AffinePermutation permutation, Set<Pair> changed) {}

  private final AffinePermutation permutation;
  private final List<Pair> added;
  private final List<Pair> removed;
  private final boolean unique;

  private PairRepair(Found found, boolean unique) {
    permutation = found.permutation;
    List<Pair> changed = found.changed.stream().sorted(Comparator.comparingLong(Pair::x).thenComparingLong(Pair::y)).toList();
    added = changed.stream().filter(pair -> permutation.inversions().contains(pair.x(), pair.y())).toList();
    removed = changed.stream().filter(pair -> !added.contains(pair)).toList();
    this.unique = unique;
  }

  /** The first of {@link #all}, or nothing if each repair has more than so many changes. */
  public static Optional<PairRepair> of(PairSet set, int maxChanges) {
    return all(set, maxChanges).findFirst();
  }

  /**
   * Every repair with the fewest changes, lazily, or none if that is more than so many. An inversion set has the one repair
   * with no change.
   *
   * @throws LimitExceededException as {@link Repair#all} does
   */
  public static Stream<PairRepair> all(PairSet set, int maxChanges) {
    int n = set.n();
    Work work = Searches.repairing(n, maxChanges);
    Set<Pair> given = new HashSet<>(set.pairs().toList());
    // No inversion set within the limits has these.
    Set<Pair> hopeless = new HashSet<>(given.stream()
        .filter(pair -> pair.y() < pair.x() || (pair.y() - pair.x()) % n == 0 || !Checks.isEntry(pair.y())).toList());
    return Agenda.<Found, PairRepair>fewestChanges(maxChanges - hopeless.size(), work,
        (round, changes) -> new Search(n, given, round, work).visit(hopeless, Set.of(), changes), PairRepair::new);
  }

  /** A certificate names at most three pairs, of which one must change. Each does in one branch, and stays in the later ones. */
  private record Search(int n, Set<Pair> given, Agenda<Found> agenda, Work work) {
    void visit(Set<Pair> changed, Set<Pair> kept, int changesLeft) {
      // A pair costs about as much as four entries of a matrix.
      work.spend(n * n + 4L * given.size() + 100);
      PairSet set = PairSet.of(n, Stream.concat(given.stream().filter(pair -> !changed.contains(pair)),
          changed.stream().filter(pair -> !given.contains(pair))).toList());
      if (set.recognize() instanceof Verdict.Realizable yes) {
        agenda.answer(new Found(yes.permutation(), changed));
      } else if (changesLeft > 0) {
        List<Pair> passed = new ArrayList<>();
        for (Pair suspect : suspects(set, ((Verdict.NotRealizable) set.recognize()).certificate())) {
          if (!changed.contains(suspect) && !kept.contains(suspect)) {
            Set<Pair> keeping = with(kept, passed);
            agenda.add(0, () -> visit(with(changed, List.of(suspect)), keeping, changesLeft - 1));
            passed.add(suspect);
          }
        }
      }
    }

    private static Set<Pair> with(Set<Pair> pairs, List<Pair> more) {
      Set<Pair> all = new HashSet<>(pairs);
      all.addAll(more);
      return all;
    }

    private List<Pair> suspects(PairSet set, Certificate certificate) {
      if (certificate instanceof Certificate.Gap gap) {
        return List.of(gap.pair(), gap.missing());
      }
      if (certificate instanceof Certificate.TwoWay both) {
        return List.of(pair(both.a(), both.b()), pair(both.b(), both.a() + n));
      }
      // One way round the triangle gains too much. A step from a to b gains g only while w(a + n g) < w(b).
      WeightedDigraph graph = set.candidate().orElseThrow();
      List<Integer> v = certificate.vertices();
      long[] gains = IntStream.range(0, 3).mapToLong(i -> Completion.Cycle.gain(graph, v.get(i), v.get((i + 1) % 3))).toArray();
      int backward = gains[0] + gains[1] + gains[2] < 0 ? 1 : 0;
      return IntStream.range(0, 3).mapToObj(i -> pair(v.get(i) + n * (gains[i] + backward), v.get((i + 1) % 3))).toList();
    }

    /** The pair of these two places, in either order. */
    private Pair pair(long one, long other) {
      int x = Periodic.vertex(Math.min(one, other), n);
      return new Pair(x, x + Math.abs(one - other));
    }
  }

  /** The permutation whose inversion set is the repaired set. */
  public AffinePermutation permutation() {
    return permutation;
  }

  /** The pairs that the set lacks. */
  public List<Pair> added() {
    return added;
  }

  /** The pairs that it must lose. */
  public List<Pair> removed() {
    return removed;
  }

  /** Whether no other repair has as few changes. */
  public boolean isUnique() {
    return unique;
  }

  @Override
  public String toString() {
    return "add " + added + " and remove " + removed + ", which gives " + permutation;
  }
}
