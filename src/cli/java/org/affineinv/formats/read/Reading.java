package org.affineinv.formats.read;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/**
 * What is asked of one input, and all that it has besides its data.
 *
 * @param oneLine whether the end of the line is the end of the input, and is not to be read
 * @param captions the words above the data that no header has taken
 * @param lateHeaders the comments among the rows that reorder the columns, one for each order
 */
record Reading(Shape shape, boolean oneLine, Limit limit, List<Caption> captions, List<Caption> lateHeaders, Counts counts,
    Notes notes) {
  Reading(Shape shape, boolean oneLine, Limit limit, Notes notes) {
    this(shape, oneLine, limit, new ArrayList<>(), new ArrayList<>(), new Counts(notes), notes);
  }

  void note(long line, String remark) {
    notes.add(line, remark);
  }

  /** Once the data is read. The captions that are left are skipped, which is noted unless they are plain comments. */
  void close(Supplier<String> read) {
    for (Caption caption : captions) {
      if (caption.kind() != Caption.Kind.COMMENT) {
        note(caption.line(), "skipped " + InputException.quote(caption.text().strip()));
      }
    }
    lateHeaders.forEach(late -> Comments.noteHeader(late.text(), late.line(), this));
    notes.close(read);
  }
}
