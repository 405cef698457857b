package org.affineinv;

import static org.affineinv.GraphTest.refuse;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import net.jqwik.api.Example;

class GroupTest {
  @Example
  void countsByLengthAreThoseOfTheOeis() {
    checkCounts(1, 1, 0, 0);
    checkCounts(2, 1, 2, 2, 2);
    // A005893 and A008488.
    checkCounts(4, 1, 4, 10, 20, 34, 52, 74, 100, 130, 164);
    checkCounts(6, 1, 6, 21, 56, 126, 252, 461, 786, 1266);
  }

  private static void checkCounts(int n, int... counts) {
    AffineSymmetricGroup group = new AffineSymmetricGroup(n);
    for (int length = 0; length < counts.length; length++) {
      int expected = length;
      assertThat(group.countOfLength(length)).isEqualTo(counts[length]);
      assertThat(group.ofLength(length).limit(2000).toList()).hasSize(counts[length]).doesNotHaveDuplicates()
          .allMatch(w -> Oracle.inversions(w.window()).size() == expected);
    }
  }

  @Example
  void countsByWeightAreThoseOfTheExhaustiveTables() {
    for (int[] row : new int[][] {{1, 5, 1}, {2, 3, 7}, {6, 0, 1}, {3, 6, 253}, {4, 3, 1009}, {5, 1, 501}}) {
      AffineSymmetricGroup group = new AffineSymmetricGroup(row[0]);
      assertThat(group.countUpToWeight(row[1])).isEqualTo(row[2]);
      assertThat(group.upToWeight(row[1]).limit(2000).toList()).hasSize(row[2]).doesNotHaveDuplicates()
          .allMatch(w -> Oracle.isAffine(w.window()))
          .allMatch(w -> Arrays.stream(Oracle.graph(w.window())).flatMapToLong(Arrays::stream).allMatch(t -> t <= row[1]));
    }
  }

  @Example
  void hugeListsAreLazyAndHugeCountsExact() {
    long length = 1L << 50;
    assertThat(new AffineSymmetricGroup(9).ofLength(length).findFirst().orElseThrow().length()).isEqualTo(length);
    assertThat(new AffineSymmetricGroup(9).upToWeight(length).limit(2).toList()).hasSize(2);
    assertThat(new AffineSymmetricGroup(3).countOfLength(length)).isEqualTo(3 * length);
    assertThat(new AffineSymmetricGroup(10_000).countOfLength(1)).isEqualTo(BigInteger.valueOf(10_000));
    assertThat(new AffineSymmetricGroup(10_001).countOfLength(10_000).bitLength()).isEqualTo(19_993);
    refuse(() -> new AffineSymmetricGroup(0), "at least 1");
    refuse(() -> new AffineSymmetricGroup(3).ofLength(-1), "negative");
    refuse(() -> new AffineSymmetricGroup(3).countOfLength(-1), "negative");
    refuse(() -> new AffineSymmetricGroup(3).upToWeight(-1), "negative");
    refuse(() -> new AffineSymmetricGroup(10_001).countUpToWeight(0), "limit");
    refuse(() -> new AffineSymmetricGroup(10_001).countOfLength(10_001), "limit");
  }

  /** Values computed by SageMath 9.5. */
  @Example
  void sageAgrees() throws IOException {
    List<String> lines = Files.readAllLines(Path.of("src/test/resources/sage-9.5.jsonl"));
    assertThat(lines).hasSizeGreaterThan(100);
    for (String line : lines) {
      AffinePermutation w = AffinePermutation.of(field(line, "window"));
      AffinePermutation other = AffinePermutation.of(field(line, "other"));
      assertThat(w.length()).isEqualTo(field(line, "length")[0]);
      assertThat(w.inverse().window()).isEqualTo(field(line, "inverse"));
      assertThat(w.inDegrees()).isEqualTo(field(line, "code"));
      assertThat(AffinePermutation.fromInDegrees(field(line, "code"))).isEqualTo(w);
      assertThat(Arrays.stream(w.reducedWord()).asLongStream().toArray()).isEqualTo(field(line, "word"));
      assertThat(w.times(other).window()).isEqualTo(field(line, "window_times_other"));
      assertThat(other.isWeaklyBelow(w, Side.LEFT)).isEqualTo(line.contains("\"other_weak_le_window\":true"));
    }
  }

  static long[] field(String line, String key) {
    String value = Pattern.compile("\"" + key + "\":(\\[[^]]*]|\\d+)").matcher(line).results().findFirst().orElseThrow().group(1);
    return Pattern.compile("-?\\d+").matcher(value).results().mapToLong(m -> Long.parseLong(m.group())).toArray();
  }
}
