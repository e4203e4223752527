package dev.huddle.estimator.internal.auto;

import dev.huddle.estimator.internal.auto.model.ChosenModel;
import dev.huddle.estimator.internal.auto.model.RewardScale;
import dev.huddle.log.Batch;
import java.io.Serializable;

/**
 * How a reward scatters around its prediction, in units of the rewards' scale. It tells what the
 * few heavily weighted rows could have earned, where their own residuals tell only what they did.
 *
 * @param meanSquare the mean squared residual
 * @param meanShape the mean of the link's variance function
 * @param skew the mean cubed residual over the mean squared one
 */
record Noise(RewardScale scale, double meanSquare, double meanShape, double skew)
    implements Serializable {
  /** The share of the mean variance that every row is given, lest a model claim certainty. */
  private static final double FLOOR = 0.1;

  static Noise fit(ChosenModel model, Batch sample) {
    RewardScale scale = model.scale();
    double[] predicted = sample.derive(model.predictor()).logged();
    double total = 0;
    double squares = 0;
    double cubes = 0;
    double shapes = 0;
    for (int row = 0; row < sample.size(); row++) {
      double k = sample.weight(row);
      double residual = (sample.reward(row) - predicted[row]) / scale.unit();
      total += k;
      squares += k * residual * residual;
      cubes += k * residual * residual * residual;
      shapes += k * scale.relativeVariance(predicted[row]);
    }
    return squares > 0 && shapes > 0
        ? new Noise(scale, squares / total, shapes / total, cubes / squares)
        : new Noise(scale, 0, 1, 0);
  }

  double variance(double predicted) {
    return meanSquare * (FLOOR + (1 - FLOOR) * scale.relativeVariance(predicted) / meanShape);
  }

  double thirdMoment(double predicted) {
    double chance = (predicted - scale.origin()) / scale.unit();
    return variance(predicted) * (scale.isTwoValued() ? 1 - 2 * chance : skew);
  }
}
