package org.affineinv.formats.read;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.affineinv.formats.read.Margins.Remark;

/** One input on each line. A comment that is a header or a count holds for all the lines below it, up to the next such. */
public final class Batch {
  private final boolean strict;
  private List<Remark> above = List.of();

  public Batch(boolean strict) {
    this.strict = strict;
  }

  /** The input on this line, or nothing if it has only space and comments. */
  public Optional<Input> read(String line, long number) {
    if (!line.startsWith("[") && isBlank(new Margins(new Text(line, number)))) {
      return Optional.empty();
    }
    return Optional.of(new Input(line, number, above, strict));
  }

  private boolean isBlank(Margins margins) {
    Comments.strip(margins);
    boolean blank = Cells.isEmpty(margins.text, 0, margins.text.length());
    for (Remark comment : blank ? margins.comments : List.<Remark>of()) {
      boolean count = Counts.isCount(comment.text());
      if (count || Columns.isHeader(Columns.names(comment.text()))) {
        above = Stream.concat(above.stream().filter(older -> Counts.isCount(older.text()) != count),
            Stream.of(new Remark(0, comment.text()))).toList();
      }
    }
    return blank;
  }
}
