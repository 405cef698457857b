package org.affineinv.algorithms;

import java.util.Comparator;
import java.util.Objects;
import java.util.PriorityQueue;
import java.util.function.BiFunction;
import java.util.function.ObjIntConsumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A search that can stop at each answer. The task with the least bound goes first, and among those the newest. */
public final class Agenda<T> {
  private record Task(long bound, long serial, Runnable job) {}

  private final PriorityQueue<Task> tasks =
      new PriorityQueue<>(Comparator.comparingLong(Task::bound).thenComparingLong(task -> -task.serial));
  private final Work work;
  private long serial;
  private @Nullable T answer;
  private @Nullable RuntimeException leftOut;

  private Agenda(Work work) {
    this.work = work;
  }

  /**
   * Allows 0, 1, 2, ... changes, and lists the answers of the first round that has any. Each answer renews the work.
   *
   * @param start gives a round its first task
   * @param result is told an answer, and whether it is the only one
   */
  public static <T, R> Stream<R> fewestChanges(int most, Work work, ObjIntConsumer<Agenda<T>> start,
      BiFunction<T, Boolean, R> result) {
    for (int changes = 0; changes <= most; changes++) {
      Agenda<T> round = new Agenda<>(work);
      start.accept(round, changes);
      T first = round.next();
      if (first != null) {
        T second = round.next();
        boolean unique = second == null && round.leftOut == null;
        return Stream.iterate(first, Objects::nonNull, previous -> previous == first ? second : round.next())
            .map(found -> result.apply(found, unique));
      }
      if (round.leftOut != null) {
        throw round.leftOut;
      }
    }
    return Stream.empty();
  }

  /** No answer that comes of this job ranks before the bound. */
  public void add(long bound, Runnable job) {
    tasks.add(new Task(bound, serial++, job));
  }

  /** A task may give one answer. */
  public void answer(T found) {
    answer = found;
  }

  /** There is an answer that cannot be given. It ties with the others, and if there are none this is the refusal. */
  void leaveOut(RuntimeException reason) {
    leftOut = reason;
  }

  private @Nullable T next() {
    while (answer == null && !tasks.isEmpty()) {
      tasks.remove().job.run();
    }
    T found = answer;
    if (found != null) {
      answer = null;
      work.renew();
    }
    return found;
  }
}
