package dev.huddle.data.schema.spi.layout;

import dev.huddle.data.schema.internal.CellValues;
import dev.huddle.data.schema.internal.Sheet;
import dev.huddle.data.schema.internal.Values;
import dev.huddle.data.schema.spi.rows.Entries;
import dev.huddle.data.schema.spi.rows.EntriesBuilder;
import dev.huddle.data.schema.spi.rows.Faults;
import dev.huddle.data.schema.spi.rows.Reals;
import dev.huddle.data.source.spi.text.Times;
import java.util.function.IntToDoubleFunction;

/**
 * A column of the context, read cell by cell: its type is settled only when all rows are known.
 *
 * @param named whether the user asked for it, so that it is kept even if it looks like an id
 * @param categorical whether its numbers are labels
 */
public record FeatureSource(String name, boolean named, boolean categorical)
    implements ColumnSource {
  /** The squares of larger numbers could overflow. Such a value is more likely an id. */
  private static final double LARGEST = 1e100;

  @Override
  public boolean isRequired() {
    return false;
  }

  @Override
  public Entries read(Sheet sheet, Faults faults) {
    Values values = sheet.values(name);
    CellValues items = values.items();
    IntToDoubleFunction numbers = categorical ? item -> Double.NaN : items::number;
    if (!values.isNested() && !Double.isNaN(numbers.applyAsDouble(0))) {
      double[] all = items.numbers();
      if (areUsable(all)) {
        return Entries.of(new Reals(all));
      }
      numbers = item -> all[item];
    }
    CellValues keys = values.keys();
    EntriesBuilder entries = new EntriesBuilder(sheet.rows());
    for (int row = 0; row < sheet.rows(); row++) {
      for (int item = values.start(row); item < values.end(row); item++) {
        if (keys == null) {
          addItem(values, item, numbers.applyAsDouble(item), entries);
        } else if (Math.abs(items.number(item)) <= LARGEST) {
          entries.add(keys.code(item), items.number(item));
        } else if (!items.label(item).isEmpty()) {
          faults.add(row, name, () -> "a map in the context must hold finite numbers. Correct it");
        }
      }
      entries.endRow();
    }
    return entries.build((keys == null ? items : keys).dictionary());
  }

  private static boolean areUsable(double[] numbers) {
    for (double number : numbers) {
      if (!(Math.abs(number) <= LARGEST)) {
        return false;
      }
    }
    return true;
  }

  private void addItem(Values values, int item, double number, EntriesBuilder entries) {
    CellValues cells = values.items();
    if (Math.abs(number) <= LARGEST) {
      entries.add(CellValues.EMPTY, number);
      return;
    }
    int code = cells.code(item);
    String label = cells.labelOf(code);
    double seconds = named && !categorical ? Times.seconds(label) : Double.NaN;
    if (!Double.isNaN(seconds)) {
      entries.add(CellValues.EMPTY, seconds);
    } else if (!label.isEmpty()) {
      entries.add(code, 1);
    } else if (values.isNested() && !categorical) {
      entries.add(CellValues.EMPTY, Double.NaN); // keeps the places of a vector's later items
    }
  }
}
