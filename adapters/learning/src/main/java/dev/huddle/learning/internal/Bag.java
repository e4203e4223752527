package dev.huddle.learning.internal;

import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * A bootstrap sample of an action's rows, summed by example. Where rewards are 0 or 1, each row has
 * its own; otherwise the rows of an example share its mean.
 */
final class Bag {
  /** By example: how many distinct rows were drawn. */
  final int[] rows;

  /** By example: the weight of the draws. */
  final double[] weight;

  /** By example: the weighted sum of the draws' rewards, in multiples of {@link #rewardUnit}. */
  final double[] sum;

  /** A power of two near the largest reward, which keeps squares from overflowing. */
  final double rewardUnit;

  /** Example i owns two runs of rows: rewarded ones from bounds[2i], then those that earned 0. */
  private final int[] bounds;

  private final double[] rowWeight;
  private final double[] rowSum;
  private final int[] draws;

  /** Up to each row: the draws in the upper half, the distinct rows drawn in the lower half. */
  private final long[] running;

  Bag(ActionExamples examples) {
    int size = examples.size();
    rows = new int[size];
    weight = new double[size];
    sum = new double[size];
    bounds = new int[2 * size + 1];
    rowWeight = new double[2 * size];
    rowSum = new double[size];
    rewardUnit = unit(examples.reward());
    double weightUnit = unit(examples.weight());
    for (int i = 0; i < size; i++) {
      layOut(examples, i, examples.weight()[i] / weightUnit);
    }
    draws = new int[bounds[2 * size]];
    running = new long[draws.length + 1];
  }

  /** Draws a share of the rows, with replacement. */
  void refill(double share, SplittableRandom random) {
    Arrays.fill(draws, 0);
    draw((int) Math.max(1, Math.round(share * draws.length)), random);
    accumulate();
    sumByExample();
  }

  private void layOut(ActionExamples examples, int i, double total) {
    int count = examples.rows()[i];
    double mean = examples.reward()[i];
    boolean mixed = examples.binary() && count > 1 && mean > 0 && mean < 1;
    int rewarded = mixed ? Math.max(1, Math.min(count - 1, (int) (mean * count + 0.5))) : count;
    bounds[2 * i + 1] = bounds[2 * i] + rewarded;
    bounds[2 * i + 2] = bounds[2 * i] + count;
    rowWeight[2 * i] = (mixed ? total * mean : total) / rewarded;
    rowWeight[2 * i + 1] = mixed ? total * (1 - mean) / (count - rewarded) : 0;
    rowSum[i] = rowWeight[2 * i] * ((mixed ? 1 : mean) / rewardUnit);
  }

  private void draw(int count, SplittableRandom random) {
    for (int i = 0; i < count; i++) {
      draws[(int) (((random.nextLong() >>> Integer.SIZE) * draws.length) >>> Integer.SIZE)]++;
    }
  }

  private void accumulate() {
    long total = 0;
    for (int row = 0; row < draws.length; row++) {
      total += ((long) draws[row] << Integer.SIZE) | (-draws[row] >>> 31);
      running[row + 1] = total;
    }
  }

  private void sumByExample() {
    for (int i = 0; i < rows.length; i++) {
      long rewarded = running[bounds[2 * i + 1]] - running[bounds[2 * i]];
      long others = running[bounds[2 * i + 2]] - running[bounds[2 * i + 1]];
      double rewardedDraws = (int) (rewarded >>> Integer.SIZE);
      double otherDraws = (int) (others >>> Integer.SIZE);
      rows[i] = (int) (rewarded + others);
      weight[i] = rewardedDraws * rowWeight[2 * i] + otherDraws * rowWeight[2 * i + 1];
      sum[i] = rewardedDraws * rowSum[i];
    }
  }

  private static double unit(double[] values) {
    double largest = Double.MIN_NORMAL;
    for (double value : values) {
      if (Math.abs(value) > largest) {
        largest = Math.abs(value);
      }
    }
    return Math.scalb(1.0, Math.getExponent(largest));
  }
}
