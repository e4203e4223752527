package dev.huddle.data.schema.spi.rows;

import java.util.ArrayList;
import java.util.List;

/** Some rows of a log, parsed and checked, in a form that no longer depends on their file. */
public record Rows(int size, List<ParsedColumn> columns) {
  /** One or more stretches of a log, one after the other. */
  public static Rows join(List<Rows> parts) {
    if (parts.size() == 1) {
      return parts.get(0);
    }
    List<ParsedColumn> joined = new ArrayList<>();
    for (ParsedColumn first : parts.get(0).columns) {
      int index = joined.size();
      joined.add(
          first.followedBy(parts.stream().skip(1).map(part -> part.columns.get(index)).toList()));
    }
    return new Rows(parts.stream().mapToInt(Rows::size).sum(), joined);
  }

  public double[] numbers(Slot slot) {
    return ((Reals) columns.get(slot.index())).values();
  }

  public Labels labels(Slot slot) {
    return (Labels) columns.get(slot.index());
  }

  public long[] keys(Slot slot) {
    return ((Keys) columns.get(slot.index())).hashes();
  }

  public Entries entries(Slot slot) {
    return (Entries) columns.get(slot.index());
  }

  /** The given rows, which are in rising order. */
  public Rows select(int[] rows) {
    return rows.length == size
        ? this
        : new Rows(rows.length, columns.stream().map(column -> column.select(rows)).toList());
  }
}
