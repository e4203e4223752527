package dev.huddle.learn.internal;

import dev.huddle.learn.Condition;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * A column of numbers, cut at thresholds. The last bin holds the missing values, which are tried on
 * either side of each threshold and on their own.
 */
record NumberBins(String name, double[] thresholds, int[] ofRows, int[] walk, boolean atQuantiles)
    implements SplitBins {
  /** With a threshold between each two values, or at quantiles where that makes too many bins. */
  static NumberBins of(Column.Numbers column, int mostBins) {
    double[] values = column.values();
    double[] sorted = sorted(values);
    boolean atQuantiles = distinct(sorted) > mostBins;
    double[] thresholds = atQuantiles ? quantiles(sorted, mostBins) : everyGap(sorted);
    int missing = thresholds.length + 1;
    int[] bins = new int[values.length];
    for (int row = 0; row < bins.length; row++) {
      int found = Arrays.binarySearch(thresholds, values[row] + 0.0);
      bins[row] = Double.isNaN(values[row]) ? missing : found < 0 ? ~found : found;
    }
    IntStream walk =
        sorted.length == values.length
            ? IntStream.range(0, thresholds.length)
            : IntStream.concat(
                IntStream.range(0, missing),
                IntStream.range(0, thresholds.length).map(bin -> ~bin));
    return new NumberBins(column.name(), thresholds, bins, walk.toArray(), atQuantiles);
  }

  static int distinct(Column.Numbers column) {
    return distinct(sorted(column.values()));
  }

  @Override
  public int count() {
    return thresholds.length + 2;
  }

  @Override
  public Partition partition(boolean[] moved, int[] rows) {
    int missing = count() - 1;
    int last = (int) IntStream.range(0, missing).filter(bin -> moved[bin] == moved[0]).count() - 1;
    boolean[] holds = new boolean[count()];
    Arrays.fill(holds, 0, last + 1, true);
    holds[missing] = !moved[0] && rows[missing] > 0;
    double threshold = last < thresholds.length ? thresholds[last] : Double.POSITIVE_INFINITY;
    return new Partition(new Condition.AtMost(name, threshold, holds[missing]), holds);
  }

  /** Adding 0 turns −0 into 0, which would otherwise sort apart from it. */
  private static double[] sorted(double[] values) {
    return DoubleStream.of(values)
        .filter(x -> !Double.isNaN(x))
        .map(x -> x + 0.0)
        .sorted()
        .toArray();
  }

  private static int distinct(double[] sorted) {
    return (int)
        IntStream.range(0, sorted.length).filter(i -> i == 0 || sorted[i] > sorted[i - 1]).count();
  }

  private static double[] everyGap(double[] sorted) {
    return IntStream.range(1, sorted.length)
        .filter(i -> sorted[i] > sorted[i - 1])
        .mapToDouble(i -> roundest(sorted[i - 1], sorted[i]))
        .toArray();
  }

  /** Each threshold may stray a quarter of a bin from its quantile, to be a round number. */
  private static double[] quantiles(double[] sorted, int bins) {
    double width = sorted.length / (double) bins;
    return IntStream.range(1, bins)
        .mapToDouble(
            i -> roundest(sorted[(int) ((i - 0.25) * width)], sorted[(int) ((i + 0.25) * width)]))
        .distinct()
        .sorted()
        .toArray();
  }

  /** The number with the fewest digits from {@code low} up to, but not including, {@code high}. */
  private static double roundest(double low, double high) {
    if (low <= 0 && high > 0) {
      return 0;
    }
    BigDecimal exact = BigDecimal.valueOf(low);
    for (int scale = exact.scale() - exact.precision(); scale < exact.scale(); scale++) {
      double rounded = exact.setScale(scale, RoundingMode.CEILING).doubleValue();
      if (rounded < high) {
        return rounded;
      }
    }
    return low;
  }
}
