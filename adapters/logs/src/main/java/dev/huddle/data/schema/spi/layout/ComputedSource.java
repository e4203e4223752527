package dev.huddle.data.schema.spi.layout;

import dev.huddle.data.PolicySource;
import dev.huddle.data.schema.internal.CellValues;
import dev.huddle.data.schema.internal.Sheet;
import dev.huddle.data.schema.spi.rows.Entries;
import dev.huddle.data.schema.spi.rows.EntriesBuilder;
import dev.huddle.data.schema.spi.rows.Faults;
import dev.huddle.data.schema.spi.rows.Labels;
import dev.huddle.data.source.spi.text.Missing;
import dev.huddle.data.source.spi.text.Names;
import dev.huddle.data.source.spi.text.Times;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** The distribution that a function gives in each row. Actions of probability 0 get no entry. */
public record ComputedSource(
    String name,
    List<String> numberColumns,
    List<String> labelColumns,
    List<String> actions,
    PolicySource.Computed.Function function)
    implements ColumnSource {
  @Override
  public List<String> columns() {
    return Stream.concat(numberColumns.stream(), labelColumns.stream()).toList();
  }

  @Override
  public boolean namesActions() {
    return true;
  }

  @Override
  public Entries read(Sheet sheet, Faults faults) {
    List<double[]> allNumbers =
        numberColumns.stream().map(column -> numbers(sheet.cells(column), column, faults)).toList();
    List<Labels> allLabels =
        labelColumns.stream().map(column -> sheet.cells(column).labels()).toList();
    double[] numbers = new double[allNumbers.size()];
    String[] labels = new String[allLabels.size()];
    EntriesBuilder entries = new EntriesBuilder(sheet.rows());
    for (int row = 0; row < sheet.rows(); row++) {
      int current = row;
      Arrays.setAll(numbers, column -> allNumbers.get(column)[current]);
      Arrays.setAll(labels, column -> allLabels.get(column).get(current));
      double[] probabilities = function.probabilities(numbers, labels);
      for (int action = 0; action < actions.size(); action++) {
        if (probabilities[action] > 0) {
          entries.add(action, probabilities[action]);
        }
      }
      entries.endRow();
    }
    return entries.build(actions);
  }

  /** As the context reads them: a date counts as its seconds since 1970. */
  private double[] numbers(CellValues cells, String column, Faults faults) {
    double[] numbers = new double[cells.size()];
    for (int row = 0; row < numbers.length; row++) {
      numbers[row] = cells.number(row);
      if (Double.isNaN(numbers[row]) && !Missing.isNumber(cells.label(row))) {
        String text = cells.label(row);
        numbers[row] = Times.seconds(text);
        if (Double.isNaN(numbers[row])) {
          faults.add(
              row,
              column,
              () ->
                  "%s is not a number, which %s needs here. Correct or empty it"
                      .formatted(Names.quote(text), name));
        }
      }
    }
    return numbers;
  }
}
