package org.affineinv.page;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.affineinv.AffinePermutation;
import org.affineinv.Edge;
import org.affineinv.PairRepair;
import org.affineinv.PairSet;
import org.affineinv.Repair;
import org.affineinv.formats.read.InputException;
import org.affineinv.formats.write.Repairs;

/** The smallest repairs, each in words with formulas of LaTeX, and as the question that it leads to. */
final class Offers {
  private static final int MOST_CHANGES = 3;

  private record Offer(Repairs.Told told, Stream<String> changes) {}

  private Offers() {}

  static Fields repairs(Subject subject) {
    PairSet set = subject.set();
    List<Offer> offers = (set == null ? Repair.all(subject.requiredGraph(), MOST_CHANGES).map(Offers::offer)
        : PairRepair.all(set, MOST_CHANGES).map(Offers::offer)).limit(Repairs.HANDFUL + 1).toList();
    if (offers.isEmpty()) {
      throw new InputException("a repair needs more than " + MOST_CHANGES + " changes");
    }
    return new Fields().text("kind", "repair").text("sentence", Repairs.textOf(offers.stream().map(Offer::told).toList()))
        .text("tie", offers.get(0).told().unique() ? "none" : offers.size() > Repairs.HANDFUL || offers.size() == 1 ? "more"
        : "all")
        .objects("offers", offers.stream().limit(Repairs.HANDFUL).map(offer -> fields(offer, subject.question())).toList());
  }

  /** A set that is too long to write out is given by its window. */
  private static Fields fields(Offer offer, Question asked) {
    AffinePermutation w = offer.told().permutation();
    String form = asked.form().equals("pairs") && !Spelling.isShort(w) ? "window" : asked.form();
    return new Fields().text("latex", offer.changes().collect(Collectors.joining(" ")) + " That gives $" + w + "$.")
        .object("question", Spelling.of(w.inversionGraph(), form, asked.isZeroBased()).fields());
  }

  private static Offer offer(PairRepair repair) {
    return new Offer(Repairs.told(repair), Stream.concat(repair.added().stream().map(pair -> "Add $" + pair + "$."),
        repair.removed().stream().map(pair -> "Remove $" + pair + "$.")));
  }

  private static Offer offer(Repair repair) {
    return new Offer(Repairs.told(repair), repair.changes().stream().map(change -> {
      List<Edge> before = change.before();
      List<Edge> after = change.after();
      if (before.size() == 1 && after.size() == 1 && before.get(0).from() == after.get(0).from()) {
        return "Change the weight of " + arrow(after.get(0)) + " from $" + before.get(0).weight() + "$ to $"
            + after.get(0).weight() + "$.";
      }
      return after.isEmpty() ? "Remove " + edges(before) + "." : "Put " + edges(after) + " in place of "
          + before.stream().map(Offers::arrow).collect(Collectors.joining(" and ")) + ".";
    }));
  }

  private static String edges(List<Edge> edges) {
    return edges.stream().map(edge -> arrow(edge) + " of weight $" + edge.weight() + "$").collect(Collectors.joining(" and "));
  }

  private static String arrow(Edge edge) {
    return "$" + edge.from() + " \\to " + edge.to() + "$";
  }
}
