package org.affineinv;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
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
 * }</pre>
 */
public final class Repair {
  private static final int MAX_N = 1000;
  private static final int MAX_STEPS = 500_000_000;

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

  private Repair(AffinePermutation permutation, List<Change> changes) {
    this.permutation = permutation;
    this.changes = List.copyOf(changes);
  }

  /**
   * A smallest repair, or nothing if each has more than so many changes. There may be others as small. An inversion
   * graph gets the repair with no change.
   *
   * @throws LimitExceededException if n is over 1,000, or the search passes 500,000,000 steps, or the repair that it
   *     finds has a weight over the limit. The search can take three times as long for each change that it has to make
   */
  public static Optional<Repair> of(WeightedDigraph graph, int maxChanges) {
    int n = graph.n();
    Checks.size(n, MAX_N);
    Checks.weight(maxChanges, 1, "the number of changes");
    long[][] gain = new long[n][n];
    int forced = 0;
    for (int a = 1; a <= n; a++) {
      for (int b = a; b <= n; b++) {
        List<Edge> given = between(graph, a, b);
        boolean possible = a < b && given.size() == 1 && graph.shiftedWeight(given.get(0).from(), given.get(0).to()) >= 0;
        gain[a - 1][b - 1] = possible ? PartialGraphs.gain(graph, a, b) : WrongEdges.UNKNOWN;
        gain[b - 1][a - 1] = possible ? PartialGraphs.gain(graph, b, a) : WrongEdges.UNKNOWN;
        forced += possible || a == b && given.isEmpty() ? 0 : 1;
      }
    }
    Work work = new Work(MAX_STEPS, "the search for a repair is over the limit of " + MAX_STEPS + " steps; allow fewer changes");
    return WrongEdges.dropFewest(gain, maxChanges - forced, work).map(found -> checked(graph, AffinePermutation.bounded(found)));
  }

  /** Makes the changes, and has the proved checker hold the result against the window. */
  private static Repair checked(WeightedDigraph graph, AffinePermutation w) {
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
    return new Repair(w, changes);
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

  @Override
  public String toString() {
    return changes + ", which gives " + permutation;
  }
}
