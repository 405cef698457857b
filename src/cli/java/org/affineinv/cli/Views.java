package org.affineinv.cli;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.affineinv.AffinePermutation;
import org.affineinv.BruhatOrder;
import org.affineinv.ExtendedPermutation;
import org.affineinv.Grassmannian;
import org.affineinv.Side;
import org.affineinv.WeightedDigraph;
import org.affineinv.formats.draw.AlcovePicture;
import org.affineinv.formats.draw.Figure;
import org.affineinv.formats.draw.Picture;
import org.affineinv.formats.write.Json;

/** Prints the views of a permutation. Long ones are streamed. With oneLine, tables and pictures are written as JSON. */
record Views(Output out, boolean json, boolean oneLine) {
  /** What --as takes. */
  enum View {
    MATRIX, SHIFTED, SIGNED, EDGES, PAIRS, LENGTH, CODE, WORD, INVERSE, WINDOW, ORDER, RESIDUES, LEVELS, DESCENTS,
    LEFT_DESCENTS, COVERS, UPPER_COVERS, GRASSMANNIAN, CORE, PARTITION, FULLY_COMMUTATIVE, SHI_MINIMAL, DOT, TIKZ, SVG, ALCOVES;

    /** The window itself does, but to ask for it is how one has it normalized. */
    boolean dependsOnShift() {
      return List.of(INVERSE, RESIDUES, LEVELS, LEFT_DESCENTS, COVERS, UPPER_COVERS, GRASSMANNIAN, SHI_MINIMAL).contains(this);
    }

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
  }

  private static final List<View> SUMMARY =
      List.of(View.WINDOW, View.LENGTH, View.CODE, View.INVERSE, View.DESCENTS, View.ORDER);

  void print(View view, ExtendedPermutation f) {
    write(view, f);
    out.line("");
  }

  void printSummary(ExtendedPermutation f, boolean withShift) {
    AffinePermutation w = f.ordinary();
    // The one view of these that can be refused, and better before anything is printed.
    f.inverse();
    out.text().append(json ? "{\"n\":" + w.n() : String.format(Locale.ROOT, oneLine ? "%s %d" : "%-9s %d", "n", w.n()));
    for (View view : SUMMARY) {
      key(view.toString());
      write(view, f);
      if (view == View.WINDOW && withShift) {
        key("shift").append(f.shift());
      }
    }
    out.line(json ? "}" : "");
  }

  private StringBuilder key(String name) {
    return out.text().append(json ? ",\"" + name + "\":" : oneLine ? "; " + name + " " : "\n" + "%-10s".formatted(name));
  }

  /** For shi-minimal, f is that element already. */
  private void write(View view, ExtendedPermutation f) {
    AffinePermutation w = f.ordinary();
    Function<AffinePermutation, long[]> shifted = each -> new ExtendedPermutation(f.shift(), each).window();
    switch (view) {
      case MATRIX, SHIFTED, SIGNED -> matrix(w.inversionGraph(), view);
      case EDGES -> table(w.inversionGraph().edges().map(edge -> new long[] {edge.from(), edge.to(), edge.weight()}));
      case PAIRS -> table(w.inversions().stream().map(pair -> new long[] {pair.x(), pair.y()}));
      case LENGTH -> out.text().append(w.length().toString());
      case CODE -> vector(Arrays.stream(w.inDegrees()));
      case WORD -> vector(Arrays.stream(w.reducedWord()).asLongStream());
      case INVERSE -> vector(Arrays.stream(f.inverse().window()));
      case WINDOW, SHI_MINIMAL -> vector(Arrays.stream(f.window()));
      case ORDER -> vector(w.vertexOrder().stream().mapToLong(Integer::longValue));
      case RESIDUES -> vector(Arrays.stream(f.window()).map(entry -> Math.floorMod(entry, w.n())));
      case LEVELS -> vector(Arrays.stream(f.window()).map(entry -> Math.floorDiv(entry, w.n())));
      case DESCENTS -> vector(w.descents(Side.RIGHT).stream().mapToLong(Integer::longValue));
      case LEFT_DESCENTS -> vector(f.descents(Side.LEFT).stream().mapToLong(Integer::longValue));
      case UPPER_COVERS -> table(BruhatOrder.upperCovers(w).stream().map(shifted).toList().stream());
      case COVERS -> table(BruhatOrder.lowerCovers(w).stream().map(shifted).toList().stream());
      case GRASSMANNIAN -> vector(Arrays.stream(shifted.apply(Grassmannian.factor(w))));
      case CORE -> vector(Arrays.stream(Grassmannian.core(w)));
      case PARTITION -> vector(Arrays.stream(Grassmannian.boundedPartition(w)));
      case FULLY_COMMUTATIVE -> out.text().append(String.valueOf(w.isFullyCommutative()));
      case ALCOVES -> picture(AlcovePicture.svg(w));
      case DOT -> picture(w, Picture::dot);
      case TIKZ -> picture(w, Picture::tikz);
      default -> picture(w, Picture::svg);
    }
  }

  private static LongStream each(int n, IntToLongFunction value) {
    return IntStream.rangeClosed(1, n).mapToLong(value);
  }

  private void matrix(WeightedDigraph graph, View view) {
    table(IntStream.rangeClosed(1, graph.n()).mapToObj(a -> each(graph.n(), b -> switch (view) {
      case SHIFTED -> graph.shiftedWeight(a, b);
      case SIGNED -> graph.weight(a, b) - graph.weight(b, a);
      default -> graph.weight(a, b);
    }).toArray()));
  }

  private void vector(LongStream values) {
    out.text().append(json ? '[' : '(');
    String separator = "";
    for (var each = values.iterator(); each.hasNext(); separator = json ? "," : ", ") {
      out.text().append(separator).append(each.nextLong());
    }
    out.text().append(json ? ']' : ')');
  }

  void table(Stream<long[]> rows) {
    var each = rows.iterator();
    // An empty table is written [], since check refuses an empty file.
    boolean brackets = json || oneLine || !each.hasNext();
    out.text().append(brackets ? "[" : "");
    for (boolean first = true; each.hasNext(); first = false) {
      StringBuilder text = out.text().append(first ? "" : brackets ? "," : "\n");
      long[] row = each.next();
      if (brackets) {
        Json.array(row, text);
      } else {
        IntStream.range(0, row.length).forEach(i -> text.append(i == 0 ? "" : " ").append(row[i]));
      }
    }
    out.text().append(brackets ? "]" : "");
  }

  private void picture(AffinePermutation w, Function<Figure, String> language) {
    Figure.checkSize(w.n());
    picture(language.apply(Figure.of(w.inversionGraph(), List.of())));
  }

  private void picture(String lines) {
    String picture = lines.strip();
    if (json || oneLine) {
      out.text().append(Output.quoted(picture));
    } else {
      out.text().append(picture);
    }
  }
}
