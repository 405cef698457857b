package org.affineinv;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.affineinv.algorithms.Agenda;
import org.affineinv.algorithms.Levels;
import org.affineinv.algorithms.NearestGraphs;
import org.affineinv.algorithms.Work;
import org.affineinv.algorithms.WrongEdges;

/**
 * The fewest changes of edges that make a graph an inversion graph. The proved checker has accepted the changed graph.
 * That no fewer changes would do is tested, and not proved.
 *
 * <pre>{@code
 * long[][] t = {{0, 1, 0, 0}, {0, 0, 0, 0}, {3, 6, 0, 1}, {1, 2, 0, 0}};   // Figure 2, with 6 for 4
 * Repair repair = Repair.of(WeightedDigraph.ofMatrix(t), 3).orElseThrow();
 * repair.changes();       // [3 -> 2: 6 becomes 3 -> 2: 4]
 * repair.permutation();   // (4, 9, -5, 2)
 * repair.isUnique();      // true
 * }</pre>
 */
public final class Repair {
  /**
   * What becomes of the edges between two vertices, or of a loop.
   *
   * @param before one edge as a rule, but none if it was missing, and two if there was one each way
   * @param after one edge, or none in place of a loop
   */
  public record Change(List<Edge> before, List<Edge> after) {
    /** Copies the lists. */
    public Change {
      before = List.copyOf(before);
      after = List.copyOf(after);
    }

    /** As in {@code 3 -> 2: 6 becomes 3 -> 2: 4}. */
    @Override
    public String toString() {
      return inWords(before) + (before.size() > 1 ? " become " : " becomes ") + inWords(after);
    }

    private static String inWords(List<Edge> edges) {
      return edges.isEmpty() ? "no edge" : edges.stream().map(Edge::toString).collect(Collectors.joining(" and "));
    }
  }

  private final AffinePermutation permutation;
  private final List<Change> changes;
  private final boolean unique;

  private Repair(AffinePermutation permutation, List<Change> changes, boolean unique) {
    this.permutation = permutation;
    this.changes = List.copyOf(changes);
    this.unique = unique;
  }

  /** The first of {@link #all}, or nothing if each repair has more than so many changes. */
  public static Optional<Repair> of(WeightedDigraph graph, int maxChanges) {
    return all(graph, maxChanges).findFirst();
  }

  /**
   * Every repair with the fewest changes, lazily, or none if that is more than so many. Those that move the signed weights
   * least, in all, come first. An inversion graph has the one repair with no change. The list has no end if the pairs whose
   * edge can stay do not connect the vertices. It leaves out a repair that has a weight over the limit of a graph.
   *
   * @throws LimitExceededException if n is over 1,000, or the search for the next repair passes 500,000,000 steps, or all are
   *     left out. The search can take three times as long for each change that it has to make
   */
  public static Stream<Repair> all(WeightedDigraph graph, int maxChanges) {
    int n = graph.n();
    Work work = Searches.repairing(n, maxChanges);
    long[][] gain = new long[n][n];
    List<NearestGraphs.Open> unknown = new ArrayList<>();
    int loops = 0;
    for (int a = 1; a <= n; a++) {
      loops += between(graph, a, a).size();
      Arrays.fill(gain[a - 1], WrongEdges.UNKNOWN);
      for (int b = 1; b < a; b++) {
        List<Edge> given = between(graph, b, a);
        if (given.size() == 1 && graph.shiftedWeight(given.get(0).from(), given.get(0).to()) >= 0) {
          gain[a - 1][b - 1] = Completion.Cycle.gain(graph, a, b);
          gain[b - 1][a - 1] = Completion.Cycle.gain(graph, b, a);
        } else {
          unknown.add(new NearestGraphs.Open(b - 1, a - 1,
              given.stream().map(edge -> edge.from() < edge.to() ? edge.weight() : -edge.weight()).toList()));
        }
      }
    }
    return Agenda.<Levels, Repair>fewestChanges(maxChanges - loops - unknown.size(), work,
        (round, drops) -> new NearestGraphs(gain, unknown, Checks.maxWeight(n), drops, round, work).start(),
        (found, unique) -> checked(graph, AffinePermutation.bounded(found), unique));
  }

  /** Makes the changes, and has the proved checker hold the result against the window. */
  private static Repair checked(WeightedDigraph graph, AffinePermutation w, boolean unique) {
    WeightedDigraph right = w.inversionGraph();
    List<Change> changes = new ArrayList<>();
    List<Edge> repaired = new ArrayList<>();
    for (int a = 1; a <= w.n(); a++) {
      for (int b = a; b <= w.n(); b++) {
        List<Edge> edges = between(graph, a, b);
        if (!edges.equals(between(right, a, b))) {
          Change change = new Change(edges, between(right, a, b));
          changes.add(change);
          edges = change.after();
        }
        repaired.addAll(edges);
      }
    }
    if (!WeightedDigraph.ofEdges(w.n(), repaired).verify(new Verdict.Realizable(w))) {
      throw new IllegalStateException("the repair " + changes + " fails its check");
    }
    return new Repair(w, changes, unique);
  }

  private static List<Edge> between(WeightedDigraph graph, int a, int b) {
    List<Edge> edges = new ArrayList<>();
    if (graph.hasEdge(a, b)) {
      edges.add(new Edge(a, b, graph.weight(a, b)));
    }
    if (a != b && graph.hasEdge(b, a)) {
      edges.add(new Edge(b, a, graph.weight(b, a)));
    }
    return edges;
  }

  /** The permutation whose {@link AffinePermutation#inversionGraph} is the repaired graph. */
  public AffinePermutation permutation() {
    return permutation;
  }

  /** One change for each pair of vertices that needs one, by the smaller vertex and then the larger. */
  public List<Change> changes() {
    return changes;
  }

  /** Whether no other repair has as few changes. */
  public boolean isUnique() {
    return unique;
  }

  @Override
  public String toString() {
    return changes + ", which gives " + permutation;
  }
}
