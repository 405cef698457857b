package org.affineinv;

import org.affineinv.core.Refutation;

/** Between the library's certificates, whose vertices count from 1, and the core's, whose vertices count from 0. */
final class Claims {
  private Claims() {}

  static Certificate unpack(Refutation r) {
    return switch (r.kind) {
      case Refutation.LOOP -> new Certificate.Loop(r.a + 1);
      case Refutation.MISSING_EDGE -> new Certificate.MissingEdge(r.a + 1, r.b + 1);
      case Refutation.TWO_WAY -> new Certificate.TwoWay(r.a + 1, r.b + 1);
      case Refutation.ZERO_WEIGHT -> new Certificate.ZeroWeight(r.a + 1, r.b + 1);
      case Refutation.TRIANGLE -> new Certificate.Triangle(r.a + 1, r.b + 1, r.c + 1, r.ab, r.bc, r.ac);
      case Refutation.NOT_INCREASING -> new Certificate.NotIncreasing(r.n, new Pair(r.x, r.y));
      case Refutation.SAME_RESIDUE -> new Certificate.SameResidue(r.n, new Pair(r.x, r.y));
      default -> new Certificate.Gap(r.n, new Pair(r.x, r.y), new Pair(r.missingX, r.missingY));
    };
  }

  static Refutation pack(Certificate claim) {
    if (claim instanceof Certificate.Loop c) {
      return onVertices(Refutation.LOOP, c.a(), c.a());
    } else if (claim instanceof Certificate.MissingEdge c) {
      return onVertices(Refutation.MISSING_EDGE, c.a(), c.b());
    } else if (claim instanceof Certificate.TwoWay c) {
      return onVertices(Refutation.TWO_WAY, c.a(), c.b());
    } else if (claim instanceof Certificate.ZeroWeight c) {
      return onVertices(Refutation.ZERO_WEIGHT, c.a(), c.b());
    } else if (claim instanceof Certificate.Triangle c) {
      Refutation r = onVertices(Refutation.TRIANGLE, c.a(), c.b());
      r.c = c.c() - 1;
      r.ab = c.ab();
      r.bc = c.bc();
      r.ac = c.ac();
      return r;
    } else if (claim instanceof Certificate.NotIncreasing c) {
      return onPair(Refutation.NOT_INCREASING, c.n(), c.pair());
    } else if (claim instanceof Certificate.SameResidue c) {
      return onPair(Refutation.SAME_RESIDUE, c.n(), c.pair());
    }
    Certificate.Gap c = (Certificate.Gap) claim;
    Refutation r = onPair(Refutation.GAP, c.n(), c.pair());
    r.missingX = c.missing().x();
    r.missingY = c.missing().y();
    return r;
  }

  private static Refutation onVertices(int kind, int a, int b) {
    Refutation r = new Refutation();
    r.kind = kind;
    r.a = a - 1;
    r.b = b - 1;
    return r;
  }

  private static Refutation onPair(int kind, int n, Pair pair) {
    Refutation r = new Refutation();
    r.kind = kind;
    r.n = n;
    r.x = pair.x();
    r.y = pair.y();
    return r;
  }
}
