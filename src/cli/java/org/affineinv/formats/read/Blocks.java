package org.affineinv.formats.read;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.LongStream;

/** R prints a wide matrix as blocks of columns, each under its own [,j] and beside the same [i,]. */
final class Blocks {
  private Blocks() {}

  static void join(Rows rows) {
    int height = 0;
    while (height < rows.size() && !rows.cell(height, 0).word().startsWith("[,")) {
      height++;
    }
    List<String> header = new ArrayList<>(rows.header);
    for (int row = height; row < rows.size(); row++) {
      int place = (row - height) % (height + 1) - 1;
      if (place < 0) {
        header.addAll(Cells.of(rows.text.piece(rows.at(row), rows.text.lineEnd(rows.at(row))), ' '));
      } else if (rows.cell(row, 0).word().equals(rows.cell(place, 0).word())) {
        rows.values.set(place, LongStream.concat(Arrays.stream(rows.values.get(place)), Arrays.stream(rows.numbers(row, 1)))
            .toArray());
      } else {
        throw rows.error(row, "this block of columns does not go on with the rows of the first");
      }
    }
    rows.header = header;
    rows.values.subList(height, rows.size()).clear();
  }
}
