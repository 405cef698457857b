package org.affineinv;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.affineinv.core.Certificates;
import org.affineinv.core.Conditions;
import org.affineinv.core.Limits;
import org.affineinv.core.Outcome;
import org.affineinv.core.Recognizer;
import org.affineinv.core.SignedWeights;
import org.affineinv.core.Windows;
import org.jspecify.annotations.Nullable;

/**
 * A directed graph on 1..n with weights that are not negative. It need not be a tournament.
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

  /** The paper's form, in the core's terms: the marks z of zero edges, if they are explicit, and the matrix t. */
  private record Adjacency(boolean @Nullable [][] z, long[][] t) {}

  private final int n;

  /** The signed weights, or else the certificate that there are none. */
  private final Outcome signed;

  /** Kept only if there are no signed weights, since they say it all in half the space. */
  private final @Nullable Adjacency rest;

  private WeightedDigraph(boolean @Nullable [][] z, long[][] t, boolean shared) {
    n = t.length;
    signed = SignedWeights.of(z, t);
    rest = signed.table != null ? null
        : new Adjacency(z, shared ? Arrays.stream(t).map(long[]::clone).toArray(long[][]::new) : t);
  }

  /**
   * The graph with the adjacency matrix t: {@code t[a - 1][b - 1]} is the weight from a to b. A pair with two zeros
   * has the edge of weight 0 from its smaller vertex to its larger. Takes O(n&sup2;), and keeps no hold on t.
   */
  public static WeightedDigraph ofMatrix(long[][] t) {
    checkMatrix(t);
    return new WeightedDigraph(null, t, true);
  }

  /** For a matrix that nobody else holds. */
  static WeightedDigraph adopt(long[][] t) {
    checkMatrix(t);
    return new WeightedDigraph(null, t, false);
  }

  private static void checkMatrix(long[][] t) {
    int n = t.length;
    Checks.size(n, MAX_N);
    long limit = Checks.maxWeight(n);
    for (int a = 0; a < n; a++) {
      long[] row = t[a];
      if (row.length != n) {
        throw new IllegalArgumentException("row " + (a + 1) + " has " + row.length + " entries, not " + n);
      }
      // Negative if any entry is out of range. Without a branch, the scan runs at the speed of memory.
      long outside = 0;
      for (long weight : row) {
        outside |= weight | limit - weight;
      }
      for (int b = 0; outside < 0 && b < n; b++) {
        checkWeight(new Edge(a + 1, b + 1, row[b]), n);
      }
    }
  }

  private static void checkWeight(Edge edge, int n) {
    if (!Checks.isWeight(edge.weight(), n)) {
      throw Checks.badWeight(edge.weight(), n, "the weight of " + edge.from() + " -> " + edge.to());
    }
  }

  /** The graph with exactly these edges, each given once. A pair that has none is a missing edge. */
  public static WeightedDigraph ofEdges(int n, Iterable<Edge> edges) {
    return build(n, edges, false);
  }

  /** As {@link #ofEdges}, but a pair that has no edge gets the one of weight 0, as in Remark 2.3. */
  public static WeightedDigraph ofEdgesCompleted(int n, Iterable<Edge> edges) {
    return build(n, edges, true);
  }

  private static WeightedDigraph build(int n, Iterable<Edge> edges, boolean complete) {
    Checks.size(n, MAX_N);
    long[][] t = new long[n][n];
    boolean[][] z = new boolean[n][n];
    for (Edge edge : edges) {
      int a = Checks.index(edge.from(), n);
      int b = Checks.index(edge.to(), n);
      if (Conditions.edge(z, t, a, b)) {
        throw new IllegalArgumentException("the edge " + edge.from() + " -> " + edge.to() + " is given twice");
      }
      checkWeight(edge, n);
      t[a][b] = edge.weight();
      z[a][b] = edge.weight() == 0;
    }
    for (int b = 0; complete && b < n; b++) {
      for (int a = 0; a < b; a++) {
        z[a][b] |= !Conditions.edge(z, t, a, b) && !Conditions.edge(z, t, b, a);
      }
    }
    return new WeightedDigraph(z, t, false);
  }

  /** The number of vertices. */
  public int n() {
    return n;
  }

  /** Whether there is an edge from a to b, of any weight. */
  public boolean hasEdge(int a, int b) {
    if (rest != null) {
      return Conditions.edge(rest.z, rest.t, Checks.index(a, n), Checks.index(b, n));
    }
    return weight(a, b) > 0 || a < b && weight(b, a) == 0;
  }

  /** The entry t(a, b) of the adjacency matrix: the weight from a to b, and 0 if that is no edge. */
  public long weight(int a, int b) {
    int from = Checks.index(a, n);
    int to = Checks.index(b, n);
    if (rest != null) {
      return rest.t[from][to];
    }
    return from == to ? 0 : Math.max(0, from < to ? signed.table[to][from] : -signed.table[from][to]);
  }

  /** The shifted weight of (1.1): t(a, b), less 1 if a &gt; b. */
  public long shiftedWeight(int a, int b) {
    return Conditions.shift(weight(a, b), a, b);
  }

  /** A new copy of the adjacency matrix. */
  public long[][] matrix() {
    long[][] t = new long[n][n];
    for (int a = 1; a <= n; a++) {
      for (int b = 1; b <= n; b++) {
        t[a - 1][b - 1] = weight(a, b);
      }
    }
    return t;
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
    return rest == null ? Optional.empty() : Optional.of(certificate(signed.certificate));
  }

  /** Decides whether this is the inversion graph of an affine permutation (Theorem 1.1), in O(n&sup2;). */
  public Verdict recognize() {
    Outcome outcome = rest == null ? Recognizer.recognize(signed.table) : signed;
    return outcome.window == null ? new Verdict.NotRealizable(certificate(outcome.certificate))
        : new Verdict.Realizable(new AffinePermutation(outcome.window));
  }

  /** Decides the same by the paper's O(n&sup3;) test of every path. The window of a yes is {@link #recognize}'s. */
  public Verdict recognizeByTriangles() {
    int[] failure = rest == null ? Conditions.triangleFailure(null, matrix()) : signed.certificate;
    return failure == null ? recognize() : new Verdict.NotRealizable(certificate(failure));
  }

  /** Whether the evidence of a verdict holds for this graph. It does not run the recogniser. */
  public boolean verify(Verdict verdict) {
    Adjacency graph = rest == null ? new Adjacency(null, matrix()) : rest;
    if (verdict instanceof Verdict.Realizable yes) {
      return Windows.isGraphOf(yes.permutation().window(), graph.z, graph.t);
    }
    Certificate claim = ((Verdict.NotRealizable) verdict).certificate();
    List<Integer> at = claim.vertices();
    int[] encoded = {kind(claim), at.get(0) - 1, at.get(Math.min(1, at.size() - 1)) - 1, at.get(at.size() - 1) - 1};
    // The second test is of the weights that a triangle quotes.
    return Certificates.refutesGraph(encoded, graph.z, graph.t) && certificate(encoded).equals(claim);
  }

  private static int kind(Certificate claim) {
    if (claim instanceof Certificate.Loop) {
      return Certificates.LOOP;
    }
    if (claim instanceof Certificate.MissingEdge) {
      return Certificates.MISSING_EDGE;
    }
    if (claim instanceof Certificate.TwoWay) {
      return Certificates.TWO_WAY;
    }
    return claim instanceof Certificate.ZeroWeight ? Certificates.ZERO_WEIGHT : Certificates.TRIANGLE;
  }

  private Certificate certificate(int[] encoded) {
    int a = encoded[1] + 1;
    int b = encoded[2] + 1;
    int c = encoded[3] + 1;
    return switch (encoded[0]) {
      case Certificates.LOOP -> new Certificate.Loop(a);
      case Certificates.MISSING_EDGE -> new Certificate.MissingEdge(a, b);
      case Certificates.TWO_WAY -> new Certificate.TwoWay(a, b);
      case Certificates.ZERO_WEIGHT -> new Certificate.ZeroWeight(a, b);
      default -> new Certificate.Triangle(a, b, c, weight(a, b), weight(b, c), weight(a, c));
    };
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
