package dev.huddle.data.schema.spi.rows;

import java.util.List;

/** One value for each of some rows, parsed but not yet encoded. Immutable. */
public sealed interface ParsedColumn permits Reals, Labels, Keys, Entries, Unread {
  ParsedColumn select(int[] rows);

  /** This column and then others of the same type. */
  ParsedColumn followedBy(List<ParsedColumn> others);

  /** Extends each row's hash by its value. */
  void hashInto(long[] hashes);
}
