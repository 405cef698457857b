package org.affineinv.formats.read;

import java.util.Optional;
import org.affineinv.formats.read.Margins.Remark;
import org.jspecify.annotations.Nullable;

/** One input on each line. A comment that is a header or a count holds for all the lines below it, up to the next such. */
public final class Batch {
  private final boolean strict;
  private @Nullable Remark header;
  private @Nullable Remark count;

  public Batch(boolean strict) {
    this.strict = strict;
  }

  /** The input on this line, or nothing if it has only space and comments. */
  public Optional<Input> read(String line, long number) {
    Input input = new Input(line, number, strict);
    Margins margins = input.margins;
    if (!Cells.isEmpty(margins.text, 0, margins.text.length())) {
      if (header != null) {
        margins.comments.add(header);
      }
      if (count != null) {
        margins.comments.add(count);
      }
      return Optional.of(input);
    }
    for (Remark comment : margins.comments) {
      if (Counts.isCount(comment.text())) {
        count = new Remark(0, comment.text());
      } else if (Columns.isHeader(Columns.names(comment.text()))) {
        header = new Remark(0, comment.text());
      }
    }
    return Optional.empty();
  }
}
