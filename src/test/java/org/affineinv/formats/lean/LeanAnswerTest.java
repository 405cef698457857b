package org.affineinv.formats.lean;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.LongStream;
import net.jqwik.api.Example;
import org.affineinv.AffinePermutation;
import org.affineinv.Certificate;
import org.affineinv.Edge;
import org.affineinv.LimitExceededException;
import org.affineinv.Pair;
import org.affineinv.PairSet;
import org.affineinv.PartialGraphs;
import org.affineinv.Verdict;
import org.affineinv.WeightedDigraph;

/** What can be seen without Lean. That Lean accepts the files, and rejects spoilt ones, is for .ci/lean. */
class LeanAnswerTest {
  private static final WeightedDigraph FIGURE = AffinePermutation.of(4, 5, -1, 2).inversionGraph();

  @Example
  void theInputComesFirstAndTheProofLast() {
    assertThat(LeanAnswer.ofMatrix(FIGURE, FIGURE.recognize())).containsSubsequence("def n : Nat := 4",
        "[0, 0, 0, 0],\n  [2, 2, 0, 0],\n  [1, 1, 0, 0]]", "Yes: ", "[4, 5, -1, 2]", "structure IsAffine", "def Claim",
        "# 4. The proof", "theorem ", "theorem answer : Claim", "#guard_msgs").doesNotContain("import", "sorry", "native_decide");
  }

  @Example
  void theDefinitionsAreThoseOfTheStatementsAndFew() throws IOException {
    List<String> statements = List.of(Files.readString(Path.of("specs/Statements.lean")).split("\n\n"));
    PairSet gap = PairSet.of(3, List.of(new Pair(1, 5)));
    for (String file : List.of(LeanAnswer.ofMatrix(FIGURE, FIGURE.recognize()), LeanAnswer.ofEdges(FIGURE, FIGURE.recognize()),
        LeanAnswer.ofPartial(FIGURE, PartialGraphs.complete(FIGURE)), LeanAnswer.ofPairs(gap, gap.recognize()))) {
      List<String> part = List.of(file.substring(file.indexOf("# 3."), file.indexOf("\n\ndef Claim")).split("\n\n"));
      assertThat(part.subList(1, part.size())).isSubsetOf(statements).hasSizeBetween(5, 7);
    }
  }

  @Example
  void aPartialGraphShowsOnlyItsEdgesAndItsCycle() {
    WeightedDigraph ones = WeightedDigraph.ofEdges(4, List.of(new Edge(1, 2, 1), new Edge(2, 3, 1), new Edge(1, 3, 1)));
    assertThat(LeanAnswer.ofPartial(ones, PartialGraphs.complete(ones)))
        .contains(":= [\n  (1, 2, 1), (1, 3, 1),\n  (2, 3, 1)]", "No: ", "(no_cycle [");
  }

  @Example
  void aTriangleWithEdgesBothWaysIsToldByThoseEdges() {
    PairSet set = PairSet.of(2, List.of(new Pair(1, 2), new Pair(1, 4), new Pair(2, 3)));
    Verdict no = new Verdict.NotRealizable(new Certificate.Triangle(1, 2, 1, 1, 2, 0));
    assertThat(set.verify(no)).isTrue();
    assertThat(LeanAnswer.ofPairs(set, no)).contains("(no_pairs 1 2 3 ");
  }

  @Example
  void whatIsTooLargeIsRefused() {
    WeightedDigraph largest = AffinePermutation.identity(LeanAnswer.MAX_N).inversionGraph();
    assertThat(LeanAnswer.ofEdges(largest, largest.recognize())).contains("def n : Nat := " + LeanAnswer.MAX_N);
    WeightedDigraph graph = AffinePermutation.identity(LeanAnswer.MAX_N + 1).inversionGraph();
    assertThatThrownBy(() -> LeanAnswer.ofMatrix(graph, graph.recognize())).isInstanceOf(LimitExceededException.class)
        .hasMessageContaining("limit of " + LeanAnswer.MAX_N);
    PairSet set = PairSet.of(2, LongStream.rangeClosed(0, LeanAnswer.MAX_PAIRS).mapToObj(j -> new Pair(1, 2 + 2 * j)).toList());
    assertThatThrownBy(() -> LeanAnswer.ofPairs(set, set.recognize())).isInstanceOf(LimitExceededException.class)
        .hasMessageContaining(LeanAnswer.MAX_PAIRS + " pairs");
  }
}
