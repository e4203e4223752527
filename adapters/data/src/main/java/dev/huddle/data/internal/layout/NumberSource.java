package dev.huddle.data.internal.layout;

import dev.huddle.data.internal.rows.Faults;
import dev.huddle.data.internal.rows.Reals;
import dev.huddle.data.internal.sheet.Cells;
import dev.huddle.data.internal.sheet.Sheet;

/** One number in each row. */
public record NumberSource(String name, Quantity quantity) implements Source {
  @Override
  public Reals read(Sheet sheet, Faults faults) {
    Cells cells = sheet.cells(name);
    double[] values = new double[sheet.rows()];
    for (int row = 0; row < values.length; row++) {
      values[row] = quantity.read(cells, row, row, name, faults);
    }
    return new Reals(values);
  }
}
