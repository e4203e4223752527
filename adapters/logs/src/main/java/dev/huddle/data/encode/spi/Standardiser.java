package dev.huddle.data.encode.spi;

import dev.huddle.data.parse.spi.survey.NumberTally;
import dev.huddle.data.schema.spi.rows.Entries;
import dev.huddle.log.Feature;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;

/**
 * Numbers, with mean 0 and variance 1. A missing one takes the mean and sets a dimension of its
 * own. Constants take no dimension.
 */
record Standardiser(List<String> names, List<Feature> features, List<Item> items)
    implements FeatureEncoder {
  private static final int NONE = -1;

  /** How one index of a vector is encoded, and in which dimensions. */
  record Item(double mean, double scale, int valueAt, int missingAt) implements Serializable {}

  static Standardiser fit(String column, List<NumberTally> tallies, long rows) {
    List<String> names = new ArrayList<>();
    List<Item> items = new ArrayList<>();
    List<Feature> features = new ArrayList<>();
    for (NumberTally tally : tallies) {
      String name = tallies.size() == 1 ? column : column + "[" + items.size() + "]";
      boolean varies = tally.max() > tally.min();
      int valueAt = add(names, name, varies);
      int missingAt = add(names, name + " missing", tally.count() > 0 && tally.count() < rows);
      Item item =
          new Item(varies ? tally.mean() : 0, varies ? scale(tally) : 1, valueAt, missingAt);
      items.add(item);
      if (valueAt != NONE) {
        features.add(new Feature.Scaled(name, item.mean(), item.scale()));
      }
      if (missingAt != NONE) {
        features.add(new Feature.Missing(name));
      }
    }
    return new Standardiser(names, features, items);
  }

  private static int add(List<String> names, String name, boolean needed) {
    return needed && names.add(name) ? names.size() - 1 : NONE;
  }

  /** The range stands in where the variance is too small for a double. */
  private static double scale(NumberTally tally) {
    double deviation = Math.sqrt(tally.variance());
    return deviation > 0 ? deviation : tally.max() - tally.min();
  }

  private static void standardise(
      double[] values, Item item, double[] points, int width, int offset) {
    double mean = item.mean();
    double scale = item.scale();
    for (int row = 0; row < values.length; row++) {
      points[row * width + offset] = (values[row] - mean) / scale;
    }
  }

  @Override
  public void write(Entries column, double[] points, int width, int offset) {
    if (column.isNumbers() && items.size() == 1 && items.get(0).valueAt() != NONE) {
      Item item = items.get(0);
      standardise(column.values().values(), item, points, width, offset + item.valueAt());
      return;
    }
    int[] isNumber = column.keys().numbered(key -> key.isEmpty() ? 1 : 0);
    for (int row = 0; row < column.rows(); row++) {
      for (int index = 0; index < items.size(); index++) {
        Item item = items.get(index);
        int entry = column.start(row) + index;
        boolean missing =
            entry >= column.end(row) || isNumber[entry] == 0 || Double.isNaN(column.value(entry));
        int dimension = missing ? item.missingAt() : item.valueAt();
        if (dimension != NONE) {
          points[row * width + offset + dimension] =
              missing ? 1 : (column.value(entry) - item.mean()) / item.scale();
        }
      }
    }
  }
}
