package org.affineinv.algorithms;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import org.affineinv.LimitExceededException;
import org.affineinv.algorithms.WrongEdges.Step;
import org.jspecify.annotations.Nullable;

/**
 * One round of the search for repairs: it drops so many wrong edges, and then gives each open pair a signed weight. The
 * answers come by their size, which is how far these weights are from the old ones, in all.
 *
 * @param gain of the step from each index to each other, as in {@link WrongEdges}
 * @param unknown the pairs that have no gain, and so are open from the start
 * @param drops no smaller number of them leaves a graph that can be completed
 */
public record NearestGraphs(long[][] gain, List<Open> unknown, long maxWeight, int drops, Agenda<Levels> agenda, Work work) {
  /** Sizes stop growing here, so that they cannot overflow. */
  private static final long HUGE = 1L << 62;

  /**
   * Two indices a &lt; b that need a new signed weight.
   *
   * @param old the signed weights of the edges that were given between them
   */
  public record Open(int a, int b, List<Long> old) {
    private long distance(long weight) {
      return old.stream().mapToLong(given -> Math.abs(weight - given)).min().orElse(Math.abs(weight));
    }

    private long nearest(long least, long most) {
      return (old.isEmpty() ? List.of(0L) : old).stream().map(given -> Math.max(least, Math.min(most, given)))
          .min(Comparator.comparingLong(this::distance)).orElseThrow();
    }
  }

  /** What a branch has done to the graph. Branches share their beginnings. */
  private record Edits(@Nullable Edits earlier, Consumer<WrongEdges> last) {
    Edits then(Consumer<WrongEdges> edit) {
      return new Edits(this, edit);
    }
  }

  /**
   * A branch that has given weights to the open pairs before the next. Those that were dropped come first.
   *
   * @param size so far, with 1 for each dropped pair that is still to come, since its weight must change
   */
  private record Branch(Edits edits, List<Open> open, int next, long size) {}

  /** Gives the agenda its first task. */
  public void start() {
    agenda.add(drops, () -> drop(new Edits(null, graph -> { }), List.of()));
  }

  private WrongEdges after(Edits edits) {
    List<Consumer<WrongEdges>> all = new ArrayList<>();
    for (Edits each = edits; each != null; each = each.earlier) {
      all.add(each.last);
    }
    WrongEdges graph = new WrongEdges(gain, work);
    for (int i = all.size() - 1; i >= 0; i--) {
      all.get(i).accept(graph);
    }
    return graph;
  }

  /** Each edge of a bad cycle is dropped in one branch, and kept in the later ones, so no answer is found twice. */
  private void drop(Edits edits, List<Open> dropped) {
    WrongEdges graph = after(edits);
    if (!(graph.steps().lowest() instanceof Circuit circuit)) {
      List<Open> open = new ArrayList<>(dropped);
      open.addAll(unknown);
      weigh(new Branch(edits, open, 0, drops));
      return;
    }
    List<Step> suspects = graph.suspects(circuit);
    if (graph.needsMoreThan(drops - dropped.size(), suspects)) {
      return;
    }
    Edits keeping = edits;
    for (Step step : suspects) {
      int a = Math.min(step.from(), step.to());
      int b = Math.max(step.from(), step.to());
      List<Open> more = new ArrayList<>(dropped);
      more.add(new Open(a, b, List.of(gain[a][b])));
      Edits dropping = keeping.then(rest -> rest.forget(step));
      agenda.add(drops, () -> drop(dropping, more));
      keeping = keeping.then(rest -> rest.keep(step));
    }
  }

  /** The weights that the next pair can have are a range, which the paths between its ends bound. */
  private void weigh(Branch branch) {
    Gains steps = after(branch.edits).steps();
    if (branch.next == branch.open.size()) {
      agenda.answer((Levels) steps.lowest());
      return;
    }
    Open pair = branch.open.get(branch.next);
    long least = steps.greatest(pair.a, pair.b);
    long most = -1 - steps.greatest(pair.b, pair.a);
    if (least < -maxWeight || most > maxWeight) {
      agenda.leaveOut(new LimitExceededException("each smallest repair has a weight over the limit of " + maxWeight));
    }
    least = Math.max(least, -maxWeight);
    most = Math.min(most, maxWeight);
    // A missing edge has no number to change, so the least weight that fits it is free.
    long counted = branch.next < drops ? 1 : pair.old.isEmpty() ? pair.distance(pair.nearest(least, most)) : 0;
    choose(new Branch(branch.edits, branch.open, branch.next, branch.size - counted), least, most);
  }

  /** The best weight of a range now, and those to either side of it when its turn has come. */
  private void choose(Branch branch, long least, long most) {
    if (least > most) {
      return;
    }
    Open pair = branch.open.get(branch.next);
    long weight = pair.nearest(least, most);
    long size = Math.min(HUGE, branch.size + pair.distance(weight));
    agenda.add(size, () -> {
      choose(branch, least, weight - 1);
      choose(branch, weight + 1, most);
      Edits weighed = branch.edits.then(rest -> rest.set(new Step(pair.a, pair.b, weight)));
      weigh(new Branch(weighed, branch.open, branch.next + 1, size));
    });
  }
}
