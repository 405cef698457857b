package org.affineinv.core;

import static org.assertj.core.api.Assertions.assertThat;

import net.jqwik.api.Example;

/** Steps 2 and 3 alone, on what step 1 does not give them. */
class RecognizerTest {
  @Example
  void anEntryFitsOnlyStrictlyBetweenTwoMultiplesOfN() {
    long[][] t = {{0, 2, 0}, {0, 0, 0}, {0, 0, 0}};
    for (long rise = 5; rise <= 10; rise++) {
      assertThat(Recognizer.fits(new long[] {0, rise, 0}, t, 0, 1)).as("%d", rise).isEqualTo(rise == 7 || rise == 8);
    }
  }

  @Example
  void figure1HasNoFailingTriangle() {
    long[][] t = {{0, 0, 0, 0}, {0, 0, 0, 0}, {2, 2, 0, 0}, {1, 1, 0, 0}};
    assertThat(Degrees.window(t)).containsExactly(4, 5, -1, 2);
    assertThat(Recognizer.triangle(null, t, 0, 2)).isNull();
  }
}
