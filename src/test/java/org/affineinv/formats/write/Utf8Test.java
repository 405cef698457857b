package org.affineinv.formats.write;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class Utf8Test {
  @Property(seed = "1997")
  void numbersAndWordsAreWrittenAsJavaWritesThem(@ForAll long value, @ForAll String word) throws IOException {
    Utf8 text = new Utf8();
    StringBuilder expected = new StringBuilder();
    for (int shift = 0; shift < 64; shift++) {
      text.append(value >> shift).append('\u2212').append(word).append(',');
      expected.append(value >> shift).append('\u2212').append(word).append(',');
    }
    var out = new ByteArrayOutputStream();
    text.drainTo(out);
    assertThat(out.toByteArray()).isEqualTo(expected.toString().getBytes(StandardCharsets.UTF_8));
    assertThat(text.size()).isZero();
  }
}
