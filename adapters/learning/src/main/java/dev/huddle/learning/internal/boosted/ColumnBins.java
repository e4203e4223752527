package dev.huddle.learning.internal.boosted;

import dev.huddle.core.spi.BinEdges;
import dev.huddle.log.Contexts;
import dev.huddle.log.Points;
import dev.huddle.model.Examples;
import java.io.Serializable;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Turns each column into at most 256 bins. The columns are the features, then the position, and
 * last the action.
 *
 * @param edges for each column but the action
 * @param actionBins each action's bin. The rarest of very many actions share bin 0
 */
record ColumnBins(BinEdges[] edges, int[] actionBins, int actionBinCount) implements Serializable {
  private static final int MOST_BINS = 256;

  /** About this many examples place the edges, which is 32 for each bin. */
  private static final int EDGE_SAMPLE = 32 * MOST_BINS;

  static ColumnBins of(Examples examples) {
    Points features = examples.contexts().features();
    double share = (double) EDGE_SAMPLE / examples.size();
    boolean[] chosen = used(examples);
    for (int context = 0; share < 1 && context < chosen.length; context++) {
      chosen[context] = chosen[context] && uniformHash(features, context) < share;
    }
    int[] sampled = Arrays.stream(examples.context()).filter(context -> chosen[context]).toArray();
    int bins = Math.min(MOST_BINS, 2 + (int) Math.sqrt(examples.size()));
    double[][] edges = new double[features.dimensions() + 1][];
    double[] values = new double[sampled.length];
    for (int feature = 0; feature < features.dimensions(); feature++) {
      for (int i = 0; i < values.length; i++) {
        values[i] = features.get(sampled[i], feature);
      }
      Arrays.sort(values);
      edges[feature] = edges(values, bins);
    }
    edges[features.dimensions()] =
        IntStream.range(1, Math.min(examples.positions(), MOST_BINS))
            .mapToDouble(position -> position - 0.5)
            .toArray();
    int[] actionBins = actionBins(examples);
    return new ColumnBins(
        Arrays.stream(edges).map(BinEdges::of).toArray(BinEdges[]::new),
        actionBins,
        Arrays.stream(actionBins).max().orElse(0) + 1);
  }

  /** Which contexts the examples have. Going through those in order spares the cache. */
  static boolean[] used(Examples examples) {
    boolean[] used = new boolean[examples.contexts().size()];
    for (int context : examples.context()) {
      used[context] = true;
    }
    return used;
  }

  int actionColumn() {
    return edges.length;
  }

  int columns() {
    return edges.length + 1;
  }

  int bins(int column) {
    return column == actionColumn() ? actionBinCount : edges[column].bins();
  }

  /** Writes a context's bin in each feature and in the position, from {@code at} on. */
  void write(Contexts contexts, int context, byte[] bins, int at) {
    int features = edges.length - 1;
    double[] values = contexts.features().values();
    for (int column = 0; column < features; column++) {
      bins[at + column] = (byte) edges[column].bin(values[context * features + column]);
    }
    bins[at + features] = (byte) edges[features].bin(contexts.position(context));
  }

  /** A context's bin in a feature or in the position. */
  int bin(Contexts contexts, int context, int column) {
    double value =
        column < edges.length - 1
            ? contexts.features().get(context, column)
            : contexts.position(context);
    return edges[column].bin(value);
  }

  /** Bins of about equal counts, or one for each value if there are few. */
  private static double[] edges(double[] sorted, int bins) {
    int[] rises =
        IntStream.range(1, sorted.length).filter(i -> sorted[i] > sorted[i - 1]).toArray();
    double[] edges = new double[bins - 1];
    int count = 0;
    int last = 0;
    for (int rise : rises) {
      boolean full = (long) (rise - last) * (bins - count) >= sorted.length - last;
      if (count < edges.length && (full || rises.length < bins)) {
        edges[count++] = sorted[rise - 1] / 2 + sorted[rise] / 2;
        last = rise;
      }
    }
    return Arrays.copyOf(edges, count);
  }

  private static int[] actionBins(Examples examples) {
    int[] counts = new int[examples.actions()];
    Arrays.setAll(
        counts,
        a -> Arrays.stream(examples.rows(), examples.starts()[a], examples.starts()[a + 1]).sum());
    int[] sorted = counts.clone();
    Arrays.sort(sorted);
    int rare = counts.length < MOST_BINS ? 0 : sorted[counts.length - MOST_BINS];
    int[] bins = new int[counts.length];
    int next = 1;
    for (int action = 0; action < bins.length; action++) {
      bins[action] = counts[action] > rare ? next++ : 0;
    }
    return bins;
  }

  /** From 0 to 1, by the point's values, so that a sample does not depend on the rows' order. */
  private static double uniformHash(Points points, int point) {
    long hash = 0;
    for (int d = 0; d < points.dimensions(); d++) {
      hash = BinnedRows.mix(hash, Double.doubleToLongBits(points.get(point, d)));
    }
    return (hash >>> 11) * 0x1p-53;
  }
}
