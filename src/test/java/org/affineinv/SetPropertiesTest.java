package org.affineinv;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Tag;

@Tag("contracts")
class SetPropertiesTest extends Samples {
  @Property(seed = "1997", tries = 600)
  void nearMissesAreJudgedAsTheDefinitionJudgesThem(@ForAll("nearSets") Pairs pairs) {
    PairSet set = pairs.set();
    Verdict verdict = set.recognize();
    var window = Oracle.windowOf(pairs.n(), pairs.list());
    assertThat(verdict.isRealizable()).isEqualTo(window.isPresent());
    window.ifPresent(w -> assertThat(verdict).isEqualTo(yes(w)));
    assertThat(set.verify(verdict)).isTrue();
    assertThat(set.pairs().map(p -> List.of(p.x(), p.y())))
        .containsExactlyInAnyOrderElementsOf(Oracle.classes(pairs.n(), pairs.list()));
  }

  @Property(seed = "1997", tries = 600)
  void anExplanationNamesPairsThatReallyBreakTheorem21(@ForAll("anySets") Pairs pairs) {
    PairSet set = pairs.set();
    if (set.recognize() instanceof Verdict.NotRealizable no && set.candidate().isPresent()) {
      String text = set.explain(no.certificate());
      List<List<Long>> named = Pattern.compile("\\((-?\\d+), (-?\\d+)\\)").matcher(text).results().skip(1)
          .map(m -> List.of(Long.valueOf(m.group(1)), Long.valueOf(m.group(2)))).toList();
      boolean first = text.contains("(I)");
      List<Long> outer = named.get(first ? 0 : 2);
      long middle = named.get(1).get(first ? 1 : 0);
      assertThat(middle).isStrictlyBetween(outer.get(0), outer.get(1));
      assertThat(named).contains(List.of(outer.get(0), middle), List.of(middle, outer.get(1)));
      assertThat(named.stream().map(pair -> has(pairs, pair.get(0), pair.get(1)))).containsExactly(true, !first, false);
    }
  }

  @Property(seed = "1997", tries = 100)
  void theCheckerAcceptsExactlyTheTrueCertificates(@ForAll("nearSets") Pairs pairs) {
    PairSet set = pairs.set();
    int n = pairs.n();
    for (long x = -1; x < n - 1; x++) {
      for (long y = x - 2; y < x + 3 * n; y++) {
        Pair pair = new Pair(x, y);
        assertThat(set.verify(no(new Certificate.NotIncreasing(n, pair)))).isEqualTo(has(pairs, x, y) && x >= y);
        assertThat(set.verify(no(new Certificate.SameResidue(n, pair)))).isEqualTo(has(pairs, x, y) && (y - x) % n == 0);
        for (long m : new long[] {x, y - 2 * n, y - n, y - 1, y, y + n}) {
          assertThat(set.verify(no(new Certificate.Gap(n, pair, new Pair(x, m)))))
              .isEqualTo(has(pairs, x, y) && x < m && m < y && (y - m) % n == 0 && !has(pairs, x, m));
        }
      }
    }
  }

  private static boolean has(Pairs pairs, long x, long y) {
    Set<List<Long>> one = Oracle.classes(pairs.n(), List.of(List.of(x, y)));
    return Oracle.classes(pairs.n(), pairs.list()).containsAll(one);
  }
}
