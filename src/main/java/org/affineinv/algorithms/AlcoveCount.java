package org.affineinv.algorithms;

import java.math.BigInteger;
import java.nio.LongBuffer;
import java.util.HashMap;
import java.util.Map;

/**
 * Counts what {@link Alcoves} lists, without listing it. All that the placed vertices mean for the rest is a floor and a
 * ceiling on the position of each. Placings that leave the same ones, up to a shift, are counted once.
 */
public final class AlcoveCount {
  /** What a remembered count costs beside its key, in longs, and a step beside its arithmetic. */
  private static final int OVERHEAD = 20;

  private final Region region;
  private final BigInteger enough;
  private final Work work;
  private final Map<LongBuffer, BigInteger> known = new HashMap<>();
  /** In longs. When it is used up the count goes on, and remembers no more. */
  private long memory = 8_000_000;

  private AlcoveCount(Region region, BigInteger enough, Work work) {
    this.region = region;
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
    long[] room = new long[2 * (region.n() - 1)];
    for (int b = 1; b < region.n(); b++) {
      room[2 * b - 2] = -region.ceilings().of(b, 0);
      room[2 * b - 1] = region.ceilings().of(0, b);
    }
    return new AlcoveCount(region, enough, work).count(1, room);
  }

  /** With c vertices placed. The room is the floor and the ceiling of each other vertex in turn. */
  private BigInteger count(int c, long[] room) {
    long shift = room[0];
    for (int i = 0; i < room.length; i++) {
      room[i] -= shift;
    }
    BigInteger choices = BigInteger.valueOf(room[1]);
    if (room.length == 2 || choices.compareTo(enough) >= 0) {
      return choices;
    }
    BigInteger count = known.get(LongBuffer.wrap(room));
    if (count != null) {
      return count;
    }
    work.spend(room[1], room.length + OVERHEAD);
    count = BigInteger.ZERO;
    for (long above = 0; above < room[1] && count.compareTo(enough) < 0; above++) {
      count = count.add(count(c + 1, afterPlacing(c, above, room)));
    }
    memory -= room.length + OVERHEAD;
    if (memory > 0) {
      known.put(LongBuffer.wrap(room), count);
    }
    return count;
  }

  /** Positions are counted anew, from vertex c and with one more in each lap. */
  private long[] afterPlacing(int c, long above, long[] room) {
    long[] rest = new long[room.length - 2];
    for (int i = 0; i < rest.length; i += 2) {
      int b = c + 1 + i / 2;
      rest[i] = Math.max(renumbered(room[i + 2] - above - 1, c), -(c + 1) * region.ceilings().of(b, c));
      rest[i + 1] = Math.min(renumbered(room[i + 3] - above - 1, c), (c + 1) * region.ceilings().of(c, b));
    }
    return rest;
  }

  /** The old position 0 is the first above the new vertex. */
  private static long renumbered(long position, int c) {
    return position + Math.floorDiv(position, c) + 1;
  }
}
