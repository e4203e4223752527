package dev.huddle.data.schema.spi.layout;

import dev.huddle.data.schema.internal.CellValues;
import dev.huddle.data.schema.internal.Sheet;
import dev.huddle.data.schema.spi.rows.Faults;
import dev.huddle.data.schema.spi.rows.Reals;
import dev.huddle.data.source.spi.text.Missing;

/**
 * One number in each row.
 *
 * @param ifMissing what an empty cell, or a word such as NULL, stands for; NaN makes it a fault
 */
public record NumberSource(String name, NumberKind quantity, double ifMissing)
    implements ColumnSource {
  public NumberSource(String name, NumberKind quantity) {
    this(name, quantity, Double.NaN);
  }

  @Override
  public Reals read(Sheet sheet, Faults faults) {
    CellValues cells = sheet.cells(name);
    double[] written = cells.numbers();
    if (quantity.acceptsUnchanged(written)) {
      return new Reals(written);
    }
    double[] values = written.clone();
    for (int row = 0; row < values.length; row++) {
      if (quantity.accepts(values[row])) {
        values[row] = quantity.converted(values[row]);
      } else if (!Double.isNaN(ifMissing) && Missing.isNumber(cells.label(row))) {
        values[row] = ifMissing;
      } else {
        values[row] = quantity.read(cells, row, row, name, faults);
      }
    }
    return new Reals(values);
  }
}
