package org.affineinv.core;

import static org.assertj.core.api.Assertions.assertThat;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class ArithmeticTest {
  @Property(seed = "1997")
  void itRoundsDown(@ForAll long x, @ForAll @IntRange(min = 1) int n) {
    assertThat(Arithmetic.floor(x, n)).isEqualTo(Math.floorDiv(x, n));
    assertThat(Arithmetic.residue(x, n)).isEqualTo(Math.floorMod(x, n));
    assertThat(Arithmetic.floor(0, n)).isZero();
  }
}
