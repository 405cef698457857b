package org.affineinv.algorithms;

import java.math.BigInteger;
import java.nio.LongBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;

/**
 * Counts what {@link Alcoves} lists, without listing it. All that the placed vertices mean for the rest is a floor and a
 * ceiling on the position of each. Placings that leave the same ones, up to a shift, are counted once. Vertices
 * that have the same bounds against every placed one are twins, and share their floor and ceiling.
 */
public final class AlcoveCount {
  /** What a remembered count costs beside its key, in longs, and a step beside its arithmetic. */
  private static final int OVERHEAD = 20;

  /** Twins after a vertex c is placed: the index of their group before that, and their bounds from c in positions. */
  private record Twins(int before, long floor, long ceiling) {}

  /** For each c, the groups of the later vertices, that of c + 1 first. */
  private final List<List<Twins>> groups = new ArrayList<>();
  private final BigInteger enough;
  private final Work work;
  private final List<Map<LongBuffer, BigInteger>> known = new ArrayList<>();
  /** In longs. When it is used up the count goes on, and remembers no more. */
  private long memory = 8_000_000;

  private AlcoveCount(Region region, BigInteger enough, Work work) {
    int[] group = new int[region.n()];
    for (int c = 0; c < region.n(); c++) {
      Map<Twins, Integer> index = new LinkedHashMap<>();
      for (int b = c + 1; b < region.n(); b++) {
        group[b] = index.computeIfAbsent(new Twins(group[b], -(c + 1) * region.ceilings().of(b, c),
            (c + 1) * region.ceilings().of(c, b)), twins -> index.size());
      }
      groups.add(List.copyOf(index.keySet()));
      known.add(new HashMap<>());
    }
    this.enough = enough;
    this.work = work;
  }

  /** The number of permutations of a bounded region. */
  public static BigInteger of(Region region, Work work) {
    // Each vertex has fewer than 2^64 choices.
    return upTo(BigInteger.ONE.shiftLeft(Long.SIZE * region.n()), region, work);
  }

  /** The same if it is less than the given number. Otherwise some number that is not less. */
  public static BigInteger upTo(BigInteger enough, Region region, Work work) {
    if (region.n() == 1) {
      return BigInteger.ONE;
    }
    AlcoveCount count = new AlcoveCount(region, enough, work);
    return count.count(1,
        count.groups.get(0).stream().flatMapToLong(twins -> LongStream.of(twins.floor, twins.ceiling)).toArray());
  }

  /** With c vertices placed. The room is the floor and the ceiling of each group in turn. */
  private BigInteger count(int c, long[] room) {
    long shift = room[0];
    for (int i = 0; i < room.length; i++) {
      room[i] -= shift;
    }
    BigInteger choices = BigInteger.valueOf(room[1]);
    if (c == groups.size() - 1 || choices.compareTo(enough) >= 0) {
      return choices;
    }
    BigInteger count = known.get(c).get(LongBuffer.wrap(room));
    if (count != null) {
      return count;
    }
    work.spend(room[1], 2 * groups.get(c).size() + OVERHEAD);
    count = BigInteger.ZERO;
    for (long above = 0; above < room[1] && count.compareTo(enough) < 0; above++) {
      count = count.add(count(c + 1, afterPlacing(c, above, room)));
    }
    memory -= room.length + OVERHEAD;
    if (memory > 0) {
      known.get(c).put(LongBuffer.wrap(room), count);
    }
    return count;
  }

  /** Positions are counted anew, from vertex c and with one more in each lap. */
  private long[] afterPlacing(int c, long above, long[] room) {
    long[] rest = new long[2 * groups.get(c).size()];
    for (int i = 0; i < rest.length; i += 2) {
      Twins twins = groups.get(c).get(i / 2);
      rest[i] = Math.max(renumbered(room[2 * twins.before] - above - 1, c), twins.floor);
      rest[i + 1] = Math.min(renumbered(room[2 * twins.before + 1] - above - 1, c), twins.ceiling);
    }
    return rest;
  }

  /** The old position 0 is the first above the new vertex. */
  private static long renumbered(long position, int c) {
    return position + Math.floorDiv(position, c) + 1;
  }
}
