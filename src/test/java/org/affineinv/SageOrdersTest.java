package org.affineinv;

import static org.affineinv.GroupTest.field;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import net.jqwik.api.Example;

/** Values computed by SageMath 9.5. */
class SageOrdersTest extends OrderSamples {
  @Example
  void sageAgrees() throws IOException {
    List<String> lines = Files.readAllLines(Path.of("src/test/resources/sage-9.5-orders.jsonl"));
    assertThat(lines).hasSize(150);
    for (String line : lines) {
      AffinePermutation u = w(field(line, "u"));
      AffinePermutation v = w(field(line, "v"));
      assertThat(line).contains("\"u_bruhat_le_v\":" + BruhatOrder.isBelow(u, v),
          "\"v_bruhat_le_u\":" + BruhatOrder.isBelow(v, u), "\"fully_commutative\":" + u.isFullyCommutative(),
          "\"covers\":" + BruhatOrder.lowerCovers(u).toString().replace('(', '[').replace(')', ']').replace(" ", ""));
      assertThat(BruhatOrder.demazureProduct(List.of(u, v)).window()).isEqualTo(field(line, "demazure"));
      assertThat(Grassmannian.core(u)).isEqualTo(field(line, "core"));
      assertThat(Grassmannian.boundedPartition(u)).isEqualTo(field(line, "partition"));
      assertThat(w(field(line, "grassmannian"))).isEqualTo(Grassmannian.factor(u))
          .isEqualTo(Grassmannian.fromCore(u.n(), field(line, "core")))
          .isEqualTo(Grassmannian.fromBoundedPartition(u.n(), field(line, "partition")));
    }
  }
}
