package org.affineinv.formats.read;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/**
 * What is asked of one input, and all that it has besides its data.
 *
 * @param oneLine whether the end of the line is the end of the input, and is not to be read
 * @param captions the words above the data that no header has taken
 * @param asides the first comments among the rows of a list, and the last one
 */
record Reading(Shape shape, boolean oneLine, List<Caption> captions, List<Comments.Aside> asides, Claims claims,
    Notes notes) {
  Reading(Shape shape, boolean oneLine, Notes notes) {
    this(shape, oneLine, new ArrayList<>(), new ArrayList<>(), new Claims(notes), notes);
  }

  void note(long line, String remark) {
    notes.add(line, remark);
  }

  /** Once the data is read. The captions that no header took are skipped, which is noted unless they are comments. */
  void close(Supplier<String> read) {
    for (Caption caption : captions) {
      if (caption.kind() != Caption.Kind.COMMENT) {
        note(caption.line(), "skipped " + InputException.quote(caption.text().strip()));
      }
    }
    notes.close(read);
  }
}
