package dev.huddle.evaluation.internal.audit;

import static dev.huddle.core.spi.Numbers.count;

import dev.huddle.core.spi.BinEdges;
import dev.huddle.core.spi.Columns;
import java.util.Arrays;

/**
 * A column cut at its octiles. A value that many rows share has a bin of its own, so a dummy has
 * two bins, and an amount that is mostly 0 keeps its zeros apart.
 *
 * @param of each row's bin, numbered from 0 in rising order of value. No bin is empty
 */
record Bins(int[] of, int count) {
  private static final int PARTS = 8;
  private static final int ROWS_FOR_CUTS = 512;

  static Bins of(double[] values) {
    double[] cuts = cuts(values);
    BinEdges edges = BinEdges.of(cuts);
    int[] bins = new int[values.length];
    int[] numbers = new int[cuts.length + 1];
    for (int row = 0; row < values.length; row++) {
      int bin = Double.isNaN(values[row]) ? 0 : edges.bin(values[row]);
      bins[row] = bin;
      numbers[bin] = 1;
    }
    int count = 0;
    for (int bin = 0; bin < numbers.length; bin++) {
      int used = numbers[bin];
      numbers[bin] = count;
      count += used;
    }
    for (int row = 0; row < bins.length; row++) {
      bins[row] = numbers[bins[row]];
    }
    return new Bins(bins, count);
  }

  /** The weighted sum of a column in each bin. */
  double[] sums(double[] weights, double[] values) {
    double[] sums = new double[count];
    for (int row = 0; row < of.length; row++) {
      sums[of[row]] += weights[row] * values[row];
    }
    return sums;
  }

  double[] totals(double[] weights) {
    double[] totals = new double[count];
    for (int row = 0; row < of.length; row++) {
      totals[of[row]] += weights[row];
    }
    return totals;
  }

  /** Each row's centred mid-rank, given weights that sum to 1. */
  double[] ranks(double[] weights) {
    double[] middles = totals(weights);
    double below = 0;
    for (int bin = 0; bin < count; bin++) {
      double share = middles[bin];
      middles[bin] = below + share / 2 - 0.5;
      below += share;
    }
    return Columns.pick(middles, of);
  }

  private static double[] cuts(double[] values) {
    double[] some = new double[Math.min(values.length, ROWS_FOR_CUTS)];
    for (int i = 0; i < some.length; i++) {
      some[i] = values[(int) ((long) i * values.length / some.length)];
    }
    Arrays.sort(some);
    double[] cuts = new double[2 * PARTS];
    int count = 0;
    for (int part = 1; part < PARTS && some.length > 1; part++) {
      int at = Math.max(1, Math.min(some.length - 1, part * some.length / PARTS));
      if (count == 0 || some[at] > cuts[count - 1]) {
        boolean shared =
            some[at - 1] == some[at] || some[Math.min(at + 1, some.length - 1)] == some[at];
        if (shared) {
          cuts[count++] = Math.nextDown(some[at]);
        }
        cuts[count++] = some[at];
      }
    }
    return Arrays.copyOf(cuts, count);
  }
}
