package dev.huddle.data.internal.layout;

import dev.huddle.data.internal.rows.Entries;
import dev.huddle.data.internal.rows.EntriesBuilder;
import dev.huddle.data.internal.rows.Faults;
import dev.huddle.data.internal.sheet.Cells;
import dev.huddle.data.internal.sheet.Sheet;
import dev.huddle.data.internal.text.Missing;
import java.util.List;

/**
 * One column of numbers for each action, such as {@code target_<action>}. A missing value gives no
 * entry.
 *
 * @param actions the action of each column
 */
public record FamilySource(
    String name, List<String> columns, List<String> actions, Quantity quantity) implements Source {
  @Override
  public boolean isRequired() {
    return false;
  }

  @Override
  public Entries read(Sheet sheet, Faults faults) {
    List<Cells> byAction = columns.stream().map(sheet::cells).toList();
    EntriesBuilder entries = new EntriesBuilder(sheet.rows());
    for (int row = 0; row < sheet.rows(); row++) {
      for (int action = 0; action < byAction.size(); action++) {
        Cells cells = byAction.get(action);
        double value = cells.number(row);
        if (quantity.accepts(value)) {
          entries.add(action, value);
        } else if (!Missing.isNumber(cells.label(row))) {
          entries.add(action, quantity.read(cells, row, row, columns.get(action), faults));
        }
      }
      entries.endRow();
    }
    return entries.build(actions);
  }
}
