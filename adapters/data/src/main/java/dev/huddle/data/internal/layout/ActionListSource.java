package dev.huddle.data.internal.layout;

import dev.huddle.data.internal.rows.Entries;
import dev.huddle.data.internal.rows.EntriesBuilder;
import dev.huddle.data.internal.rows.Faults;
import dev.huddle.data.internal.sheet.Sheet;
import dev.huddle.data.internal.sheet.Values;

/** One or more actions in each row, as entries of value 1. */
public record ActionListSource(String name) implements Source {
  @Override
  public Entries read(Sheet sheet, Faults faults) {
    Values values = sheet.values(name);
    if (values.keys() != null) {
      throw sheet.place(0).refusal(name, "it holds maps. Give an action, or a list of actions");
    }
    EntriesBuilder actions = new EntriesBuilder(sheet.rows());
    for (int row = 0; row < sheet.rows(); row++) {
      boolean empty = values.start(row) == values.end(row);
      for (int item = values.start(row); item < values.end(row); item++) {
        empty |= values.items().label(item).isEmpty();
        actions.add(values.items().code(item), 1);
      }
      if (empty) {
        faults.add(row, name, () -> "the action is empty. Fill it in");
      }
      actions.endRow();
    }
    return actions.build(values.items().dictionary());
  }
}
