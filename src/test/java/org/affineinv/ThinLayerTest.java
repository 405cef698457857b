package org.affineinv;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** Holds the unproved code between a caller and the core to the definitions, on true and false claims alike. */
class ThinLayerTest extends Samples {
  private static final long BEYOND_INT = 1L << 33;

  /** A digraph as the definitions see it: the weight of each edge, and -1 where there is none. */
  private record Drawn(long[][] weights) {
    static Drawn of(long[] w) {
      long[][] t = Oracle.graph(w);
      for (int a = 0; a < w.length; a++) {
        for (int b = 0; b < w.length; b++) {
          t[a][b] = w[a] < w[b] ? t[a][b] : -1;
        }
      }
      return new Drawn(t);
    }

    /** The graph of an adjacency matrix, whose edges of weight 0 are those of Remark 2.3. */
    static Drawn ofMatrix(long[][] t) {
      return new Drawn(Arrays.stream(t).map(row -> Arrays.stream(row).map(x -> x > 0 ? x : -1).toArray())
          .toArray(long[][]::new)).withZeros();
    }

    int n() {
      return weights.length;
    }

    boolean has(int a, int b) {
      return a >= 1 && a <= n() && b >= 1 && b <= n() && weights[a - 1][b - 1] >= 0;
    }

    long[][] matrix() {
      return Arrays.stream(weights).map(row -> Arrays.stream(row).map(x -> Math.max(x, 0)).toArray()).toArray(long[][]::new);
    }

    List<Edge> edges() {
      return IntStream.range(0, n() * n()).mapToObj(i -> new int[] {i / n() + 1, i % n() + 1}).filter(e -> has(e[0], e[1]))
          .map(e -> new Edge(e[0], e[1], weights[e[0] - 1][e[1] - 1])).toList();
    }

    /** Remark 2.3. */
    Drawn withZeros() {
      long[][] filled = Arrays.stream(weights).map(long[]::clone).toArray(long[][]::new);
      for (int b = 1; b <= n(); b++) {
        for (int a = 1; a < b; a++) {
          filled[a - 1][b - 1] = has(a, b) || has(b, a) ? weights[a - 1][b - 1] : 0;
        }
      }
      return new Drawn(filled);
    }

    Drawn on(int[] kept) {
      return new Drawn(Arrays.stream(kept).mapToObj(a -> Arrays.stream(kept).mapToLong(b -> weights[a - 1][b - 1]).toArray())
          .toArray(long[][]::new));
    }

    Optional<long[]> window() {
      return Oracle.windowOf(matrix()).filter(w -> of(w).edges().equals(edges()));
    }

    boolean isRefutedBy(Certificate claim) {
      if (!claim.vertices().stream().allMatch(a -> a >= 1 && a <= n())) {
        return false;
      }
      long[][] t = matrix();
      if (claim instanceof Certificate.Triangle c) {
        long sum = Oracle.shifted(t, c.a(), c.c()) - Oracle.shifted(t, c.a(), c.b()) - Oracle.shifted(t, c.b(), c.c());
        return has(c.a(), c.b()) && has(c.b(), c.c()) && sum != 0 && sum != 1 && c.equals(triangle(c.a(), c.b(), c.c()));
      }
      return claim instanceof Certificate.Loop loop && has(loop.a(), loop.a())
          || claim instanceof Certificate.MissingEdge m && m.a() != m.b() && !has(m.a(), m.b()) && !has(m.b(), m.a())
          || claim instanceof Certificate.TwoWay two && two.a() != two.b() && has(two.a(), two.b()) && has(two.b(), two.a())
          || claim instanceof Certificate.ZeroWeight z && z.a() < z.b() && weights[z.b() - 1][z.a() - 1] == 0
              && t[z.a() - 1][z.b() - 1] == 0;
    }

    Certificate.Triangle triangle(int a, int b, int c) {
      long[][] t = matrix();
      return new Certificate.Triangle(a, b, c, t[a - 1][b - 1], t[b - 1][c - 1], t[a - 1][c - 1]);
    }

    /** Every certificate on these vertices and one beyond each end, and triangles that misquote by more than an int. */
    List<Certificate> claims() {
      List<Certificate> claims = new ArrayList<>();
      for (int a = 0; a <= n() + 1; a++) {
        claims.add(new Certificate.Loop(a));
        for (int b = 0; b <= n() + 1; b++) {
          claims.addAll(List.of(new Certificate.MissingEdge(a, b), new Certificate.TwoWay(a, b),
              new Certificate.ZeroWeight(a, b)));
          for (int c = 1; c <= n() && has(a, b); c++) {
            Certificate.Triangle path = triangle(a, b, c);
            claims.addAll(List.of(path, new Certificate.Triangle(a, b, c, path.ab() + BEYOND_INT, path.bc(), path.ac()),
                new Certificate.Triangle(a, b, c, path.ab(), path.bc() + BEYOND_INT, path.ac()),
                new Certificate.Triangle(a, b, c, path.ab(), path.bc(), path.ac() + BEYOND_INT)));
          }
        }
      }
      return claims;
    }
  }

  @Property(seed = "1997", tries = 150)
  void everyWayToAGraphMeetsTheDefinitions(@ForAll long seed) {
    Random random = new Random(seed);
    long[] w = window(random, 1 + random.nextInt(4), random.nextBoolean() ? 1 : BEYOND_INT);
    Drawn drawn = Drawn.of(w);
    for (int changes = random.nextInt(3); changes > 0; changes--) {
      long[] row = drawn.weights[random.nextInt(w.length)];
      int b = random.nextInt(w.length);
      row[b] = new long[] {-1, -1, 0, row[b] + 1, row[b] + BEYOND_INT}[random.nextInt(5)];
    }
    WeightedDigraph graph = WeightedDigraph.ofEdges(drawn.n(), drawn.edges());
    check(graph, drawn, w);
    check(WeightedDigraph.ofEdgesCompleted(drawn.n(), drawn.edges()::iterator), drawn.withZeros(), w);
    check(WeightedDigraph.ofMatrix(drawn.matrix()), Drawn.ofMatrix(drawn.matrix()), w);
    int[] kept = IntStream.rangeClosed(1, drawn.n()).filter(a -> a == drawn.n() || random.nextInt(4) > 0).toArray();
    check(graph.induced(kept), drawn.on(kept), w);
    check(AffinePermutation.of(w).inversionGraph(), Drawn.of(w), w);
  }

  private static void check(WeightedDigraph graph, Drawn drawn, long[] claimed) {
    assertThat(graph.edges()).containsExactlyElementsOf(drawn.edges());
    assertThat(graph.matrix()).isDeepEqualTo(drawn.matrix());
    for (Verdict verdict : List.of(graph.recognize(), graph.recognizeByTriangles())) {
      drawn.window().ifPresentOrElse(w -> assertThat(verdict).isEqualTo(yes(w)),
          () -> assertThat(reason(verdict)).matches(drawn::isRefutedBy));
    }
    assertThat(graph.verify(yes(claimed))).isEqualTo(drawn.window().filter(w -> Arrays.equals(w, claimed)).isPresent());
    assertThat(PartialGraphs.verify(graph, new Completion.Found(AffinePermutation.of(claimed))))
        .isEqualTo(claimed.length == drawn.n() && Drawn.of(claimed).edges().containsAll(drawn.edges()));
    List<Certificate> claims = drawn.claims();
    List<Certificate> truths = claims.stream().filter(drawn::isRefutedBy).toList();
    assertThat(claims.stream().filter(claim -> graph.verify(no(claim))).toList()).isEqualTo(truths);
    assertThat(claims.stream().filter(claim -> PartialGraphs.verify(graph, new Completion.BadEdge(claim))).toList()).isEqualTo(
        truths.stream().filter(c -> !(c instanceof Certificate.MissingEdge || c instanceof Certificate.Triangle)).toList());
  }

  @Property(seed = "1997", tries = 150)
  void everyWayToASetMeetsTheDefinitions(@ForAll long seed) {
    Random random = new Random(seed);
    int n = 1 + random.nextInt(4);
    long[] w = window(random, n, 1);
    List<List<Long>> pairs = new ArrayList<>(Oracle.inversions(w));
    if (random.nextBoolean() && !pairs.isEmpty()) {
      pairs.remove(random.nextInt(pairs.size()));
    }
    if (random.nextBoolean()) {
      pairs.add(List.of(1L + random.nextInt(n), random.nextInt(3 * n) - (long) n));
    }
    Set<List<Long>> classes = Oracle.classes(n, pairs);
    List<Pair> far = pairs.stream().map(pair -> {
      long shift = n * random.nextLong(-BEYOND_INT, BEYOND_INT);
      return new Pair(pair.get(0) + shift, pair.get(1) + shift);
    }).toList();
    Optional<long[]> window = Oracle.windowOf(n, pairs);
    long[] xs = far.stream().mapToLong(Pair::x).toArray();
    for (PairSet set : List.of(PairSet.of(n, far), PairSet.of(n, xs, far.stream().mapToLong(Pair::y).toArray()))) {
      assertThat(set.pairs().map(pair -> List.of(pair.x(), pair.y()))).containsExactlyInAnyOrderElementsOf(classes);
      window.ifPresentOrElse(found -> assertThat(set.recognize()).isEqualTo(yes(found)), () -> assertThat(reason(set.recognize()))
          .matches(claim -> set.candidate().isPresent() ? Drawn.ofMatrix(strings(n, classes)).isRefutedBy(claim)
              : isTrueOf(n, classes, claim)));
      assertThat(set.verify(set.recognize())).isTrue();
      assertThat(set.verify(yes(w))).isEqualTo(window.filter(found -> Arrays.equals(found, w)).isPresent());
      for (Pair pair : far) {
        Pair below = new Pair(pair.x(), pair.y() - n);
        for (Certificate claim : List.of(new Certificate.NotIncreasing(n, pair), new Certificate.SameResidue(n, pair),
            new Certificate.NotIncreasing(n, below), new Certificate.NotIncreasing(n + 1, pair),
            new Certificate.Gap(n, pair, below), new Certificate.Gap(n, pair, new Pair(pair.x() + BEYOND_INT, below.y())))) {
          assertThat(set.verify(no(claim))).as("%s of %s", claim, set).isEqualTo(isTrueOf(n, classes, claim));
        }
      }
    }
  }

  /** The candidate of Step 2: the weight from b to a is the number of pairs with the residues a and b. */
  private static long[][] strings(int n, Set<List<Long>> classes) {
    long[][] t = new long[n][n];
    classes.forEach(pair -> t[Math.floorMod(pair.get(1) - 1, n)][Math.floorMod(pair.get(0) - 1, n)]++);
    return t;
  }

  private static boolean isTrueOf(int n, Set<List<Long>> classes, Certificate claim) {
    if (claim instanceof Certificate.Gap gap) {
      Pair in = gap.pair();
      Pair out = gap.missing();
      return gap.n() == n && holds(n, classes, in) && !holds(n, classes, out) && out.x() == in.x() && in.x() < out.y()
          && out.y() < in.y() && (in.y() - out.y()) % n == 0;
    }
    return claim instanceof Certificate.NotIncreasing down && down.n() == n && holds(n, classes, down.pair())
        && down.pair().x() >= down.pair().y()
        || claim instanceof Certificate.SameResidue same && same.n() == n && holds(n, classes, same.pair())
        && (same.pair().y() - same.pair().x()) % n == 0;
  }

  private static boolean holds(int n, Set<List<Long>> classes, Pair pair) {
    return classes.containsAll(Oracle.classes(n, List.of(List.of(pair.x(), pair.y()))));
  }

  @Example
  void aDisagreementOfTheTwoRecognisersIsNoAnswer() {
    long[][] ones = {{0, 1, 1}, {0, 0, 1}, {0, 0, 0}};
    assertThatIllegalStateException().isThrownBy(() -> Glue.byTriangles(yes(1, 2, 3), null, ones));
    assertThatIllegalStateException().isThrownBy(() -> Glue.byTriangles(no(new Certificate.Loop(1)), null, new long[1][1]));
    assertThatIllegalStateException().isThrownBy(() -> Glue.byTriangles(yes(1), null, new long[1][2]));
  }
}
