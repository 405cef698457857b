package org.affineinv.formats.draw;

import org.affineinv.AffinePermutation;
import org.affineinv.LimitExceededException;

/**
 * For n = 3, the alcove of a permutation among its neighbours, as SVG. The window w is the point with the coordinates
 * p = (w(2) - w(1)) / 3 and q = (w(3) - w(2)) / 3. The lines on which p, q or p + q is an integer cut the plane into
 * triangles, the alcoves, with one window at the centre of each.
 *
 * <p>Each alcove is a polygon with its window in an attribute, as in {@code data-window="0,1,5"}. The chosen one also has
 * {@code class="chosen"}. Nothing else in the picture takes a click.
 */
public final class AlcovePicture {
  /** The picture is a hexagon with so many alcoves along a side. */
  private static final int RINGS = 3;
  private static final int SIDE = 96;
  private static final double HEIGHT = SIDE * Math.sqrt(3) / 2;
  private static final int MARGIN = 8;
  private static final int WIDTH = 2 * (RINGS * SIDE + MARGIN);
  private static final int MIDDLE = 258;
  private static final int LONGEST_LABEL = 11;
  private static final int LONGEST_CAPTION = 85;

  private final AffinePermutation chosen;
  /** The corner in the middle of the picture. All else is counted from it, so large entries lose no precision. */
  private final long middleP;
  private final long middleQ;
  private final StringBuilder polygons = new StringBuilder();
  private final StringBuilder above = new StringBuilder();

  private AlcovePicture(AffinePermutation w, AffinePermutation centre) {
    chosen = w;
    boolean near = isNear(centre, 0, 0);
    middleP = near ? 0 : k(centre, 1, 2);
    middleQ = near ? 0 : k(centre, 2, 3);
  }

  public static String svg(AffinePermutation w) {
    return svg(w, w);
  }

  /** The plane is the one that the centre would have. */
  public static String svg(AffinePermutation w, AffinePermutation centre) {
    return new AlcovePicture(checked(w), centre).svg();
  }

  /** The plane holds still as long as it has all the neighbours of w. */
  public static AffinePermutation centre(AffinePermutation w, AffinePermutation last) {
    AlcovePicture plane = new AlcovePicture(w, last);
    return isNear(w, plane.middleP, plane.middleQ) ? last : w;
  }

  /** The alcove across one wall: left, right, up or down. Where no wall lies that way, two steps lead straight on. */
  public static AffinePermutation neighbour(AffinePermutation w, String direction) {
    long p = k(checked(w), 1, 2);
    long q = k(w, 2, 3);
    int down = (int) (k(w, 1, 3) - p - q);
    if (direction.equals(down == 1 ? "up" : "down")) {
      return window(p, q + 2 * down - 1, 1 - down);
    }
    boolean right = direction.equals("right") || !direction.equals("left") && Math.floorMod(q, 2) == down;
    return window(right ? p + down : p + down - 1, q, 1 - down);
  }

  private static AffinePermutation checked(AffinePermutation w) {
    if (w.n() != 3) {
      throw new IllegalArgumentException("the alcoves are drawn only for n = 3, where they fill a plane, not for n = " + w.n());
    }
    return w;
  }

  /** The signed weight. */
  private static long k(AffinePermutation w, int a, int b) {
    return Math.floorDiv(w.apply(b) - w.apply(a), 3);
  }

  /** The triangle that points up from the corner (p, q), or with down = 1 the one that points down on its right. */
  private static AffinePermutation window(long p, long q, int down) {
    long second = 2 + p - q;
    return AffinePermutation.of(second - 3 * p - 1 - down, second, second + 3 * q + 1 + down);
  }

  private static boolean isNear(AffinePermutation w, long p, long q) {
    return isWithin(RINGS - 1, k(w, 1, 2) - p, k(w, 2, 3) - q, k(w, 1, 3) - p - q);
  }

  private static boolean isWithin(int rings, long p, long q, long sum) {
    return Math.min(p, Math.min(q, sum)) >= -rings && Math.max(p, Math.max(q, sum)) < rings;
  }

  private String svg() {
    for (int q = RINGS - 1; q >= -RINGS; q--) {
      for (int p = -RINGS; p < RINGS; p++) {
        alcove(p, q, 0);
        alcove(p, q, 1);
      }
    }
    String weights = "k(1,2) = " + k(chosen, 1, 2) + ", k(2,3) = " + k(chosen, 2, 3) + ", k(1,3) = " + k(chosen, 1, 3);
    int height = 2 * MIDDLE + 40;
    return "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"" + WIDTH + "\" height=\"" + height + "\" viewBox=\"0 0 " + WIDTH
        + " " + height + "\" font-family=\"serif\" text-anchor=\"middle\">\n"
        + "<rect width=\"100%\" height=\"100%\" fill=\"white\"/>\n<g stroke=\"#999\" stroke-linejoin=\"round\">\n" + polygons
        + "</g>\n<g pointer-events=\"none\">\n" + above + caption("w = " + chosen, 2 * MIDDLE + 12)
        + caption(weights, 2 * MIDDLE + 30) + "</g>\n</svg>\n";
  }

  private static String caption(String words, int y) {
    return words.length() > LONGEST_CAPTION ? "" : text(new Point(WIDTH / 2.0, y), 13, words);
  }

  private void alcove(int p, int q, int down) {
    if (!isWithin(RINGS, p, q, p + q + down)) {
      return;
    }
    AffinePermutation w;
    try {
      w = window(middleP + p, middleQ + q, down);
    } catch (LimitExceededException beyondTheLastWindow) {
      return;
    }
    boolean isChosen = w.equals(chosen);
    String entries = w.apply(1) + "," + w.apply(2) + "," + w.apply(3);
    String corners = "<polygon points=\"" + at(p + down, q + down) + " " + at(p + 1, q) + " " + at(p, q + 1) + "\"";
    String fill = isChosen ? "#ffd966" : w.length().signum() == 0 ? "#cfe2f3" : down == 0 ? "white" : "#f4f4f4";
    polygons.append(corners + " fill=\"" + fill + "\" data-window=\"" + entries + "\"" + (isChosen ? " class=\"chosen\"" : "")
        + "><title>" + w + "</title></polygon>\n");
    if (isChosen) {
      above.append(corners + " fill=\"none\" stroke=\"black\" stroke-width=\"2.5\" stroke-linejoin=\"round\"/>\n");
    }
    if (entries.length() <= LONGEST_LABEL || isChosen) {
      // A little toward the level side, where the triangle is wider.
      Point center = at(p + (1 + down) / 3.0, q + (1 + down) / 3.0).plus(0, down == 0 ? 17 : -9);
      String label = entries.length() <= LONGEST_LABEL ? entries : "w";
      above.append(text(center, 12, label));
    }
  }

  private static Point at(double p, double q) {
    return new Point(WIDTH / 2.0 + SIDE * (p + q / 2), MIDDLE - HEIGHT * q);
  }

  private static String text(Point at, int size, String words) {
    return "<text transform=\"translate(" + at + ")\" font-size=\"" + size + "\">" + words + "</text>\n";
  }
}
