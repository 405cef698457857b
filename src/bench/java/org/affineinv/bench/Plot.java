package org.affineinv.bench;

import java.util.List;
import java.util.Locale;
import java.util.SortedMap;

/** Milliseconds against n, on logarithmic axes. */
final class Plot {
  private static final List<String> COLORS = List.of("#0072b2", "#d55e00", "#009e73");
  private static final List<String> TIMES = List.of("100 ns", "1 µs", "10 µs", "100 µs", "1 ms", "10 ms", "100 ms", "1 s");

  record Curve(String label, SortedMap<Integer, Double> points) {}

  private Plot() {}

  private static double x(double n) {
    return 70 + 150 * Math.log10(n / 6);
  }

  private static double y(double millis) {
    return 330 - 40 * (Math.log10(millis) + 4);
  }

  static String svg(List<Curve> curves) {
    StringBuilder out = new StringBuilder("<svg xmlns='http://www.w3.org/2000/svg' width='580' height='380' "
        + "font-family='sans-serif' font-size='13'>\n<rect width='580' height='380' fill='white'/>\n");
    for (int i = 0; i < TIMES.size(); i++) {
      add(out, "<path d='M70,%1$.0f H520' stroke='#ddd'/><text x='62' y='%1$.0f' dy='4' text-anchor='end'>%2$s</text>",
          y(Math.pow(10, i - 4)), TIMES.get(i));
    }
    for (int n : curves.get(0).points.keySet()) {
      add(out, "<text x='%.0f' y='360' text-anchor='middle'>n = %d</text>", x(n), n);
    }
    for (int i = 0; i < curves.size(); i++) {
      String color = COLORS.get(i);
      StringBuilder line = new StringBuilder();
      curves.get(i).points.forEach((n, millis) -> {
        line.append(String.format(Locale.ROOT, "%.0f,%.0f ", x(n), y(millis)));
        add(out, "<circle cx='%.0f' cy='%.0f' r='3.5' fill='%s'/>", x(n), y(millis), color);
      });
      add(out, "<polyline points='%s' fill='none' stroke='%s' stroke-width='2'/>", line, color);
      add(out, "<text x='85' y='%d' fill='%s'>%s</text>", 44 + 20 * i, color, curves.get(i).label);
    }
    return out + "</svg>\n";
  }

  private static void add(StringBuilder out, String format, Object... values) {
    out.append(String.format(Locale.ROOT, format, values)).append('\n');
  }
}
