package dev.huddle.data.schema.spi.rows;

import java.util.List;

/** Stands in for a stored column that a pass does not need. */
public record Unread() implements ParsedColumn {
  @Override
  public Unread select(int[] rows) {
    return this;
  }

  @Override
  public Unread followedBy(List<ParsedColumn> others) {
    return this;
  }

  @Override
  public void hashInto(long[] hashes) {
    throw new IllegalStateException("the column was not unpacked");
  }
}
