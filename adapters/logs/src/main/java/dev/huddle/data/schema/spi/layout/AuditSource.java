package dev.huddle.data.schema.spi.layout;

import dev.huddle.data.schema.internal.CellValues;
import dev.huddle.data.schema.internal.Sheet;
import dev.huddle.data.schema.spi.rows.Faults;
import dev.huddle.data.schema.spi.rows.Keys;
import dev.huddle.data.schema.spi.rows.Reals;
import dev.huddle.data.source.spi.text.Times;
import java.util.Arrays;

/** A column without a role, which the audit may use. No value in it is a fault. */
public sealed interface AuditSource extends ColumnSource {
  @Override
  default boolean isRequired() {
    return false;
  }

  @Override
  default boolean isForAudit() {
    return true;
  }

  /** A column that might identify a unit. See {@link Keys#ofId}. */
  record Id(String name) implements AuditSource {
    @Override
    public Keys read(Sheet sheet, Faults faults) {
      return new Keys(sheet.singles(name).map(CellValues::ids).orElseGet(() -> none(sheet.rows())));
    }

    private static long[] none(int rows) {
      long[] keys = new long[rows];
      Arrays.fill(keys, Keys.NO_ID);
      return keys;
    }
  }

  /** A column that might say when each row was logged: seconds since 1970, or NaN. */
  record Time(String name) implements AuditSource {
    @Override
    public Reals read(Sheet sheet, Faults faults) {
      double[] seconds = new double[sheet.rows()];
      Arrays.fill(seconds, Double.NaN);
      sheet.singles(name).ifPresent(cells -> Arrays.setAll(seconds, row -> seconds(cells, row)));
      return new Reals(seconds);
    }

    private static double seconds(CellValues cells, int row) {
      double written = cells.seconds(row);
      return Double.isNaN(written) ? Times.ofNumber(cells.number(row)) : written;
    }
  }
}
