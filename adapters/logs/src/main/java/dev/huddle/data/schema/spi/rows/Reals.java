package dev.huddle.data.schema.spi.rows;

import dev.huddle.core.spi.Columns;
import java.util.Arrays;
import java.util.List;

/** A number for each row. */
public record Reals(double[] values) implements ParsedColumn {
  @Override
  public Reals select(int[] rows) {
    return new Reals(Columns.pick(values, rows));
  }

  @Override
  public Reals followedBy(List<ParsedColumn> others) {
    int size = values.length;
    for (ParsedColumn other : others) {
      size += ((Reals) other).values.length;
    }
    double[] all = Arrays.copyOf(values, size);
    int filled = values.length;
    for (ParsedColumn other : others) {
      double[] more = ((Reals) other).values;
      System.arraycopy(more, 0, all, filled, more.length);
      filled += more.length;
    }
    return new Reals(all);
  }

  @Override
  public void hashInto(long[] hashes) {
    for (int row = 0; row < values.length; row++) {
      hashes[row] = Hashes.next(hashes[row], Double.doubleToRawLongBits(values[row] + 0.0));
    }
  }
}
