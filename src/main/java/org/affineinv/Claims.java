package org.affineinv;

import org.affineinv.core.Answers;

/** A certificate as the core takes and gives it: its kind, then the components of the record in their order. */
final class Claims {
  private Claims() {}

  static Certificate unpack(long[] f) {
    return switch ((int) f[0]) {
      case Answers.LOOP -> new Certificate.Loop((int) f[1]);
      case Answers.MISSING_EDGE -> new Certificate.MissingEdge((int) f[1], (int) f[2]);
      case Answers.TWO_WAY -> new Certificate.TwoWay((int) f[1], (int) f[2]);
      case Answers.ZERO_WEIGHT -> new Certificate.ZeroWeight((int) f[1], (int) f[2]);
      case Answers.TRIANGLE -> new Certificate.Triangle((int) f[1], (int) f[2], (int) f[3], f[4], f[5], f[6]);
      case Answers.NOT_INCREASING -> new Certificate.NotIncreasing((int) f[1], new Pair(f[2], f[3]));
      case Answers.SAME_RESIDUE -> new Certificate.SameResidue((int) f[1], new Pair(f[2], f[3]));
      default -> new Certificate.Gap((int) f[1], new Pair(f[2], f[3]), new Pair(f[4], f[5]));
    };
  }

  static long[] pack(Certificate claim) {
    if (claim instanceof Certificate.Loop c) {
      return new long[] {Answers.LOOP, c.a(), 0, 0, 0, 0, 0};
    } else if (claim instanceof Certificate.MissingEdge c) {
      return new long[] {Answers.MISSING_EDGE, c.a(), c.b(), 0, 0, 0, 0};
    } else if (claim instanceof Certificate.TwoWay c) {
      return new long[] {Answers.TWO_WAY, c.a(), c.b(), 0, 0, 0, 0};
    } else if (claim instanceof Certificate.ZeroWeight c) {
      return new long[] {Answers.ZERO_WEIGHT, c.a(), c.b(), 0, 0, 0, 0};
    } else if (claim instanceof Certificate.Triangle c) {
      return new long[] {Answers.TRIANGLE, c.a(), c.b(), c.c(), c.ab(), c.bc(), c.ac()};
    } else if (claim instanceof Certificate.NotIncreasing c) {
      return new long[] {Answers.NOT_INCREASING, c.n(), c.pair().x(), c.pair().y(), 0, 0, 0};
    } else if (claim instanceof Certificate.SameResidue c) {
      return new long[] {Answers.SAME_RESIDUE, c.n(), c.pair().x(), c.pair().y(), 0, 0, 0};
    }
    Certificate.Gap c = (Certificate.Gap) claim;
    return new long[] {Answers.GAP, c.n(), c.pair().x(), c.pair().y(), c.missing().x(), c.missing().y(), 0};
  }
}
