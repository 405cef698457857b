package org.affineinv;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.affineinv.core.Conditions;
import org.affineinv.core.Limits;
import org.affineinv.core.Windows;
import org.jspecify.annotations.Nullable;

/**
 * A directed graph on 1..n with weights that are not negative. It need not be a tournament. Making one decides it, in
 * O(n&sup2;).
 *
 * <pre>{@code
 * long[][] t = {{0, 0, 0, 0}, {0, 0, 0, 0}, {2, 2, 0, 0}, {1, 1, 0, 0}};   // Figure 1
 * WeightedDigraph.ofMatrix(t).recognize();   // Realizable[permutation=(4, 5, -1, 2)]
 * }</pre>
 *
 * <p>The limits are n &le; 10,000 and n (weight + 1) &le; 2<sup>60</sup>.
 */
public final class WeightedDigraph {
  /** The most vertices of a graph, and the largest n of a {@link PairSet}. */
  public static final int MAX_N = Limits.MAX_N;

  private final int n;
  private final Verdict verdict;
  private final boolean @Nullable [][] z;

  /** Null until it is asked for, if the window of a yes says all. */
  private volatile long @Nullable [][] t;

  WeightedDigraph(Decision decision) {
    this(Objects.requireNonNull(decision.t).length, decision.verdict, decision.z, decision.t);
  }

  private WeightedDigraph(int n, Verdict verdict, boolean @Nullable [][] z, long @Nullable [][] t) {
    this.n = n;
    this.verdict = verdict;
    this.z = z;
    this.t = t;
  }

  /**
   * The graph with the adjacency matrix t: {@code t[a - 1][b - 1]} is the weight from a to b. A pair with two zeros
   * has the edge of weight 0 from its smaller vertex to its larger. Takes O(n&sup2;), and keeps no hold on t.
   */
  public static WeightedDigraph ofMatrix(long[][] t) {
    Verdict verdict = Glue.matrix(t).verdict;
    return new WeightedDigraph(t.length, verdict, null, verdict.isRealizable() ? null : copy(t));
  }

  private long[][] weights() {
    long[][] known = t;
    if (known == null) {
      known = Windows.inversionGraph(((Verdict.Realizable) verdict).permutation().window());
      t = known;
    }
    return known;
  }

  private static long[][] copy(long[][] t) {
    long[][] copy = new long[t.length][];
    for (int a = 0; a < t.length; a++) {
      copy[a] = t[a].clone();
    }
    return copy;
  }

  /** The graph with exactly these edges, each given once. A pair that has none is a missing edge. */
  public static WeightedDigraph ofEdges(int n, Iterable<Edge> edges) {
    return build(n, edges, false);
  }

  /** As {@link #ofEdges}, but a pair that has no edge gets the one of weight 0, as in Remark 2.3. */
  public static WeightedDigraph ofEdgesCompleted(int n, Iterable<Edge> edges) {
    return build(n, edges, true);
  }

  private static WeightedDigraph build(int n, Iterable<Edge> edges, boolean fillInZeros) {
    // A list of the edges themselves would take twice the memory, and the builders of streams are slow on a small graph.
    int[] from = new int[edges instanceof Collection<Edge> known ? known.size() : 0];
    int[] to = new int[from.length];
    long[] weight = new long[from.length];
    int size = 0;
    for (Edge edge : edges) {
      if (size == from.length) {
        int room = Math.addExact(size, 16 + size / 2);
        from = Arrays.copyOf(from, room);
        to = Arrays.copyOf(to, room);
        weight = Arrays.copyOf(weight, room);
      }
      from[size] = edge.from();
      to[size] = edge.to();
      weight[size++] = edge.weight();
    }
    from = Arrays.copyOf(from, size);
    to = Arrays.copyOf(to, size);
    weight = Arrays.copyOf(weight, size);
    return new WeightedDigraph(Glue.edges(n, from, to, weight, fillInZeros));
  }

  /** The number of vertices. */
  public int n() {
    return n;
  }

  /** Whether there is an edge from a to b, of any weight. */
  public boolean hasEdge(int a, int b) {
    return Conditions.edge(z, weights(), Checks.index(a, n), Checks.index(b, n));
  }

  /** The entry t(a, b) of the adjacency matrix: the weight from a to b, and 0 if that is no edge. */
  public long weight(int a, int b) {
    return weights()[Checks.index(a, n)][Checks.index(b, n)];
  }

  /** The shifted weight of (1.1): t(a, b), less 1 if a &gt; b. */
  public long shiftedWeight(int a, int b) {
    return Conditions.shift(weight(a, b), a, b);
  }

  /** A new copy of the adjacency matrix. */
  public long[][] matrix() {
    return copy(weights());
  }

  /** The edges, those of weight 0 included, by source and then target. */
  public Stream<Edge> edges() {
    return IntStream.range(0, n * n).filter(i -> hasEdge(i / n + 1, i % n + 1))
        .mapToObj(i -> new Edge(i / n + 1, i % n + 1, weight(i / n + 1, i % n + 1)));
  }

  /** For each vertex, the sum of the weights of the edges into it. */
  public long[] inDegrees() {
    return vertices().mapToLong(b -> vertices().mapToLong(a -> weight(a, b)).sum()).toArray();
  }

  /**
   * The vertices, by how many edges enter them. In an inversion graph this is the order in which every edge points
   * forward, which is that of increasing window entries.
   */
  public List<Integer> vertexOrder() {
    long[] entering = vertices().mapToLong(b -> vertices().filter(a -> hasEdge(a, b)).count()).toArray();
    return vertices().boxed().sorted(Comparator.comparingLong(b -> entering[b - 1])).toList();
  }

  private IntStream vertices() {
    return IntStream.rangeClosed(1, n);
  }

  /** The subgraph on these vertices, renamed 1, 2, ... in increasing order (Corollary 3.6). */
  public WeightedDigraph induced(int... vertices) {
    int[] kept = Checks.subset(vertices, n);
    List<Edge> edges = new ArrayList<>();
    for (int a = 0; a < kept.length; a++) {
      for (int b = 0; b < kept.length; b++) {
        if (hasEdge(kept[a] + 1, kept[b] + 1)) {
          edges.add(new Edge(a + 1, b + 1, weight(kept[a] + 1, kept[b] + 1)));
        }
      }
    }
    return ofEdges(kept.length, edges);
  }

  /** Why this is not a tournament with the zero weight condition, or nothing if it is one. */
  public Optional<Certificate> tournamentFailure() {
    return verdict instanceof Verdict.NotRealizable no && !(no.certificate() instanceof Certificate.Triangle)
        ? Optional.of(no.certificate()) : Optional.empty();
  }

  /** Whether this is the inversion graph of an affine permutation (Theorem 1.1), as decided when the graph was made. */
  public Verdict recognize() {
    return verdict;
  }

  /** Decides the same by the paper's O(n&sup3;) test of every path. The window of a yes is {@link #recognize}'s. */
  public Verdict recognizeByTriangles() {
    return Glue.byTriangles(verdict, z, weights());
  }

  /** Whether the evidence of a verdict holds for this graph. It checks the evidence, and does not compare verdicts. */
  public boolean verify(Verdict verdict) {
    return Glue.verify(verdict, z, weights());
  }

  boolean verifyPartial(Completion answer) {
    return Glue.verify(answer, z, weights());
  }

  /** Graphs are equal if they have the same vertices, edges and weights. */
  @Override
  @SuppressWarnings("exports") // Users need not have the annotation.
  public boolean equals(@Nullable Object other) {
    return other instanceof WeightedDigraph graph && graph.n == n && vertices().allMatch(
        a -> vertices().allMatch(b -> hasEdge(a, b) == graph.hasEdge(a, b) && weight(a, b) == graph.weight(a, b)));
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(inDegrees());
  }

  @Override
  public String toString() {
    return "graph on 1.." + n + " " + edges().toList();
  }
}
