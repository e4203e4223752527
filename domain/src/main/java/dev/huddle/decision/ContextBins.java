package dev.huddle.decision;

import dev.huddle.core.spi.BinEdges;
import dev.huddle.core.spi.Parallel;
import dev.huddle.log.Batch;
import dev.huddle.log.Contexts;
import dev.huddle.log.Feature;
import dev.huddle.log.Input;
import dev.huddle.log.LogSchema;
import dev.huddle.log.Points;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Turns a batch's encoded contexts back into the user's columns, each in a few bins. */
record ContextBins(LogSchema schema, Batch batch) {
  private static final int RANGES = 10;
  private static final int ROWS_FOR_EDGES = 10_000;

  /** Decoding is exact to about this many digits of a column's spread. */
  private static final int DECODED_DIGITS = 9;

  /** False if a log has no column to bin, which then needs no sample. */
  static boolean mayExist(LogSchema schema) {
    return !schema.features().isEmpty()
        || schema.has(Input.CLUSTERS)
        || schema.positions().size() > 1;
  }

  List<BinnedColumn> columns() {
    Contexts contexts = batch.contexts();
    int features = schema.features().size();
    List<BinnedColumn> columns =
        Parallel.range(features, (long) features * contexts.size())
            .filter(index -> source(index) instanceof Feature.Scaled)
            .mapToObj(index -> ranges(index, (Feature.Scaled) source(index)))
            .collect(Collectors.toCollection(ArrayList::new));
    Map<String, List<Integer>> levelsByColumn = new LinkedHashMap<>();
    for (int index = 0; index < features; index++) {
      Feature source = source(index);
      if (source instanceof Feature.Level) {
        levelsByColumn.computeIfAbsent(source.column(), first -> new ArrayList<>()).add(index);
      }
    }
    levelsByColumn.forEach((column, levels) -> columns.addAll(labels(column, levels)));
    if (schema.has(Input.CLUSTERS)) {
      columns.add(
          new BinnedColumn.Labels("cluster", each(contexts::givenCluster), schema.clusters()));
    }
    if (schema.positions().size() > 1) {
      columns.add(
          new BinnedColumn.Labels("position", each(contexts::position), schema.positions()));
    }
    return columns;
  }

  /** A log made in code has its features as they were given. */
  private Feature source(int index) {
    return schema.featureSources().isEmpty()
        ? new Feature.Scaled(schema.features().get(index), 0, 1)
        : schema.featureSources().get(index);
  }

  /** One column if a row holds one level at most, and otherwise one for each level. */
  private List<BinnedColumn> labels(String column, List<Integer> levels) {
    Points points = batch.contexts().features();
    List<String> names = levels.stream().map(i -> ((Feature.Level) source(i)).level()).toList();
    int[] bins = each(context -> levels.size());
    boolean exclusive = true;
    for (int level = 0; level < levels.size(); level++) {
      int feature = levels.get(level);
      for (int context = 0; context < bins.length; context++) {
        if (points.get(context, feature) != 0) {
          exclusive &= bins[context] == levels.size();
          bins[context] = level;
        }
      }
    }
    if (exclusive) {
      return List.of(new BinnedColumn.Labels(column, bins, names));
    }
    return IntStream.range(0, levels.size())
        .<BinnedColumn>mapToObj(
            level ->
                new BinnedColumn.Labels(
                    column + " " + names.get(level),
                    each(context -> points.get(context, levels.get(level)) != 0 ? 0 : 1),
                    List.of("present", "absent")))
        .toList();
  }

  private BinnedColumn ranges(int index, Feature.Scaled scaled) {
    Points points = batch.contexts().features();
    String name = schema.features().get(index);
    int missing = schema.features().indexOf(name + " missing");
    boolean hasGaps = missing >= 0 && source(missing) instanceof Feature.Missing;
    double[] values = decoded(points, index, hasGaps ? missing : -1, scaled);
    int stride = 1 + batch.size() / ROWS_FOR_EDGES;
    double[] sorted =
        IntStream.iterate(0, row -> row < batch.size(), row -> row + stride)
            .mapToDouble(row -> values[batch.context(row)])
            .filter(Double::isFinite)
            .sorted()
            .toArray();
    double least = sorted.length == 0 ? 0 : sorted[0];
    double spread = sorted.length == 0 ? 0 : sorted[sorted.length - 1] - least;
    double slack = spread * Math.pow(10, -DECODED_DIGITS);
    double[] edges = spread > 0 ? edges(sorted, slack) : new double[0];
    int[] bins = bins(values, edges, slack);
    boolean exact = true;
    for (int context = 0; exact && context < values.length; context++) {
      int bin = bins[context];
      exact =
          bin > edges.length
              || Math.abs(values[context] - (bin == 0 ? least : edges[bin - 1])) <= slack;
    }
    return new BinnedColumn.Ranges(
        name, bins, slack > 0 ? round(least, slack) : least, edges, exact);
  }

  /**
   * A feature as it was written, or NaN.
   *
   * @param missing the feature that marks its gaps, or -1
   */
  private static double[] decoded(Points points, int index, int missing, Feature.Scaled scaled) {
    double[] values = new double[points.size()];
    for (int context = 0; context < values.length; context++) {
      values[context] =
          missing >= 0 && points.get(context, missing) != 0
              ? Double.NaN
              : scaled.mean() + scaled.scale() * points.get(context, index);
    }
    return values;
  }

  /** A value at an edge belongs above it, and a gap in a bin after all others. */
  private static int[] bins(double[] values, double[] edges, double slack) {
    BinEdges lower = BinEdges.of(Arrays.stream(edges).map(Math::nextDown).toArray());
    int[] bins = new int[values.length];
    for (int i = 0; i < values.length; i++) {
      bins[i] = Double.isNaN(values[i]) ? edges.length + 1 : lower.bin(values[i] + slack);
    }
    return bins;
  }

  /** Every value but the least if there are few, and otherwise round numbers near the deciles. */
  private static double[] edges(double[] sorted, double slack) {
    double[] distinct = Arrays.stream(sorted).distinct().limit(RANGES + 1).toArray();
    if (distinct.length <= RANGES) {
      return Arrays.stream(distinct).skip(1).map(value -> round(value, slack)).distinct().toArray();
    }
    double[] deciles = new double[RANGES + 1];
    Arrays.setAll(deciles, k -> sorted[(int) ((sorted.length - 1L) * k / RANGES)]);
    return IntStream.range(1, RANGES)
        .mapToDouble(
            k -> {
              double room = Math.min(deciles[k] - deciles[k - 1], deciles[k + 1] - deciles[k]);
              return round(deciles[k], Math.max(slack, room));
            })
        .filter(edge -> edge > sorted[0] + slack)
        .sorted()
        .distinct()
        .toArray();
  }

  /** To a multiple of the largest step within {@code room} that is 1 or 5 times a power of ten. */
  private static double round(double value, double room) {
    BigDecimal power = BigDecimal.ONE.scaleByPowerOfTen((int) Math.floor(Math.log10(room)));
    // A room of 5 may have been decoded as a little less.
    BigDecimal step =
        room > 4.5 * power.doubleValue() ? power.multiply(BigDecimal.valueOf(5)) : power;
    return new BigDecimal(value).divide(step, 0, RoundingMode.HALF_UP).multiply(step).doubleValue();
  }

  private int[] each(IntUnaryOperator binOfContext) {
    return IntStream.range(0, batch.contexts().size()).map(binOfContext).toArray();
  }
}
