package dev.huddle.estimator.internal.marginal;

import java.io.Serializable;
import java.util.Arrays;

/**
 * Ranges of reward, none of which holds both signs: one per value where there are few, else ∛n with
 * equal shares of the n distinct values.
 *
 * @param edges the upper end of each bin but the last
 */
record RewardBins(double[] edges) implements Serializable {
  private static final int FEW = 10;

  static RewardBins of(double[] rewards) {
    double[] values = distinct(rewards);
    int bins = values.length <= FEW ? values.length : (int) Math.ceil(Math.cbrt(values.length));
    double[] edges = new double[Math.max(1, bins)]; // the first stays 0, to part the signs
    for (int bin = 1; bin < bins; bin++) {
      edges[bin] = values[(int) ((long) bin * values.length / bins) - 1];
    }
    Arrays.sort(edges);
    return new RewardBins(edges);
  }

  int count() {
    return edges.length + 1;
  }

  int of(double reward) {
    int bin = 0;
    while (bin < edges.length && reward > edges[bin]) {
      bin++;
    }
    return bin;
  }

  /** The sorted distinct rewards but 0, which adds nothing to an estimate. */
  private static double[] distinct(double[] rewards) {
    double[] values = new double[rewards.length];
    int size = 0;
    for (double reward : rewards) {
      values[size] = reward;
      size += reward == 0 ? 0 : 1;
    }
    Arrays.sort(values, 0, size);
    int count = 0;
    for (int i = 0; i < size; i++) {
      if (i == 0 || values[i] != values[count - 1]) {
        values[count++] = values[i];
      }
    }
    return Arrays.copyOf(values, count);
  }
}
