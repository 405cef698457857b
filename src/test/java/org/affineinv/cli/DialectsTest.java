package org.affineinv.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.Statistics;
import org.affineinv.Oracle;
import org.affineinv.Samples;

class DialectsTest {
  @Property(seed = "1997", tries = 1000)
  void aGraphGivesItsOwnWindowOrARefusal(@ForAll long seed) {
    Random random = new Random(seed);
    long[] w = Samples.window(random, 2 + random.nextInt(4), 1 + random.nextInt(3));
    Dialects.Paste paste = Dialects.write(Oracle.graph(w), random);
    Cli run = Cli.run(paste.text(), "check " + paste.form() + " --json");
    // A reader that refused everything would pass the rest.
    Statistics.collect(run.code() == 0);
    Statistics.coverage(checker -> checker.check(true).percentage(share -> share > 70));
    if (run.code() == 2) {
      assertThat(run.out()).isEmpty();
      assertThat(run.err()).as(paste.text()).matches("(?s)affinv: line \\d.*");
      return;
    }
    assertThat(run.out()).as(paste.text()).endsWith("\"window\":" + Arrays.toString(w).replace(" ", "") + "}");
    assertThat(run.err()).as(paste.text()).isEmpty();
  }
}
