package dev.huddle.data.internal.sample;

import dev.huddle.log.Batch;
import dev.huddle.log.Input;
import dev.huddle.log.LogSchema;
import java.util.ArrayList;
import java.util.List;

/** A column of a log that is written as a table, under the name that reading it needs. */
public sealed interface LogColumn {
  String name();

  /** Gives a row's number. */
  interface NumberOf {
    double at(Batch batch, int row);
  }

  /** Gives the index of a row's label. */
  interface CodeOf {
    int at(Batch batch, int row);
  }

  record Numbers(String name, NumberOf number) implements LogColumn {}

  record Labels(String name, List<String> labels, CodeOf code) implements LogColumn {}

  /**
   * The columns of a world's log.
   *
   * @param compact whether to give each policy's probability of the logged action alone
   */
  static List<LogColumn> of(LogSchema schema, boolean compact) {
    List<LogColumn> columns = new ArrayList<>();
    addEach(columns, "", schema.features(), (b, x, i) -> b.contexts().features().get(x, i));
    if (schema.positions().size() > 1) {
      columns.add(
          new Labels(
              "position", schema.positions(), (b, row) -> b.contexts().position(b.context(row))));
    }
    columns.add(new Labels("action", schema.actions(), Batch::action));
    columns.add(new Numbers("reward", Batch::reward));
    columns.add(new Numbers("propensity", Batch::propensity));
    if (!compact && schema.has(Input.LOGGING_DISTRIBUTION)) {
      addEach(
          columns,
          "logging_",
          schema.actions(),
          (b, x, a) -> b.contexts().logging(x).probability(a));
    }
    if (!compact && schema.has(Input.TARGET_DISTRIBUTION)) {
      addEach(
          columns, "target_", schema.actions(), (b, x, a) -> b.contexts().target(x).probability(a));
    } else {
      columns.add(new Numbers("target_propensity", Batch::targetPropensity));
    }
    return columns;
  }

  private static void addEach(
      List<LogColumn> columns, String prefix, List<String> names, ContextNumbers numbers) {
    for (int i = 0; i < names.size(); i++) {
      int index = i;
      columns.add(
          new Numbers(prefix + names.get(i), (b, row) -> numbers.at(b, b.context(row), index)));
    }
  }

  /** Gives one of several numbers that a context has. */
  interface ContextNumbers {
    double at(Batch batch, int context, int index);
  }
}
