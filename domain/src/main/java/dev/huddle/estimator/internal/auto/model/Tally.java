package dev.huddle.estimator.internal.auto.model;

import dev.huddle.log.Batch;
import java.util.function.IntPredicate;

/**
 * Some rows' rewards, in a model's units, gathered by (context, action) pair.
 *
 * @param weights the rows of each pair, scaled so that the total is the effective number of draws
 * @param sums their weighted rewards
 * @param squares the weighted sum of all squared rewards
 */
record Tally(Pairs pairs, double[] weights, double[] sums, double squares) {
  /** The chosen rows of the sample. */
  static Tally of(LoggedPairs logged, Batch sample, RewardScale scale, IntPredicate chosen) {
    double total = 0;
    double squared = 0;
    for (int row = 0; row < sample.size(); row++) {
      total += sample.weight(row);
      squared += sample.weight(row) * sample.weight(row);
    }
    double[] weights = new double[logged.pairs().size()];
    double[] sums = new double[weights.length];
    double squares = 0;
    for (int row = 0; row < sample.size(); row++) {
      if (chosen.test(row)) {
        double weight = sample.weight(row) * total / squared;
        double reward = scale.toModel(sample.reward(row));
        weights[logged.ofRow()[row]] += weight;
        sums[logged.ofRow()[row]] += weight * reward;
        squares += weight * reward * reward;
      }
    }
    return new Tally(logged.pairs(), weights, sums, squares);
  }

  /** The rows' total loss under these means, where every pair has rows. */
  double loss(Link link, double[] means) {
    double loss = 0;
    for (int pair = 0; pair < weights.length; pair++) {
      loss += weights[pair] * link.loss(sums[pair] / weights[pair], means[pair]);
    }
    return loss;
  }
}
