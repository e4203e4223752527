package dev.huddle.estimator.internal.tuning;

import dev.huddle.log.Batch;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/**
 * PAS-IF's rule ρ(x, a), learnt in the family logit ρ = b + s·log w: b sends a fifth of the rows to
 * the imitation target, and s minimises the mean of (w − w̃)².
 *
 * @param chances ρ for each row
 * @param ratios w̃ for each row: the density ratio of the two parts, ρ/(1 − ρ) · (1 − ρ̄)/ρ̄
 */
record SplittingRule(double[] chances, double[] ratios) {
  static final double TARGET_SHARE = 0.2;

  private static final double[] SLOPES = {0.4, 0.5, 0.6, 0.7, 0.8, 0.9, 1};
  private static final int NEWTON_STEPS = 20;

  static SplittingRule imitating(Batch batch) {
    SplittingRule best = withSlope(batch, 0);
    for (double slope : SLOPES) {
      SplittingRule next = withSlope(batch, slope);
      best = next.loss(batch) < best.loss(batch) ? next : best;
    }
    return best;
  }

  static double mean(Batch batch, IntToDoubleFunction value) {
    double sum = 0;
    double weight = 0;
    for (int row = 0; row < batch.size(); row++) {
      sum += batch.weight(row) * value.applyAsDouble(row);
      weight += batch.weight(row);
    }
    return sum / weight;
  }

  private static SplittingRule withSlope(Batch batch, double slope) {
    double[] odds = Arrays.stream(batch.ratios()).map(w -> Math.pow(w, slope)).toArray();
    double scale = scaleForShare(batch, odds);
    double[] chances = Arrays.stream(odds).map(o -> scale * o / (1 + scale * o)).toArray();
    double share = mean(batch, row -> chances[row]);
    return new SplittingRule(
        chances, Arrays.stream(odds).map(o -> scale * o * (1 - share) / share).toArray());
  }

  /**
   * The share is concave in the scale of the odds, so Newton's method climbs to it from 0. Where
   * the target takes few of the logged actions, at most half of those rows are asked for.
   */
  private static double scaleForShare(Batch batch, double[] odds) {
    double wanted = Math.min(TARGET_SHARE, mean(batch, row -> odds[row] > 0 ? 0.5 : 0));
    double scale = 0;
    for (int step = 0; step < NEWTON_STEPS; step++) {
      double at = scale;
      double share = mean(batch, row -> at * odds[row] / (1 + at * odds[row]));
      scale += (wanted - share) / mean(batch, row -> odds[row] / Math.pow(1 + at * odds[row], 2));
    }
    return scale;
  }

  private double loss(Batch batch) {
    double[] wanted = batch.ratios();
    return mean(batch, row -> Math.pow(wanted[row] - ratios[row], 2));
  }
}
