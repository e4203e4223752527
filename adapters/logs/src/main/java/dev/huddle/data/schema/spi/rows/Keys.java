package dev.huddle.data.schema.spi.rows;

import dev.huddle.core.spi.Columns;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** The key of an id for each row: its hash, or the id itself. */
public record Keys(long[] hashes) implements ParsedColumn {
  /** Stands for a value that no id has, such as a fraction. */
  public static final long NO_ID = Long.MAX_VALUE;

  /** The key of a number that may be an id: the number itself, if it is whole. */
  public static long ofId(double number) {
    if (number != Math.rint(number)) {
      return NO_ID;
    }
    return Math.abs(number) < 0x1p63 ? (long) number : Hashes.of(number);
  }

  @Override
  public Keys select(int[] rows) {
    return new Keys(Columns.pick(hashes, rows));
  }

  @Override
  public Keys followedBy(List<ParsedColumn> others) {
    return new Keys(
        Stream.concat(Stream.of(this), others.stream().map(Keys.class::cast))
            .flatMapToLong(part -> Arrays.stream(part.hashes))
            .toArray());
  }

  @Override
  public void hashInto(long[] rowHashes) {
    Arrays.setAll(rowHashes, row -> Hashes.next(rowHashes[row], hashes[row]));
  }
}
