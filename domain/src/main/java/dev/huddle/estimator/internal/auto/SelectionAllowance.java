package dev.huddle.estimator.internal.auto;

import dev.huddle.estimator.Estimate;
import dev.huddle.estimator.Interval;
import java.util.Optional;

/**
 * Widens an interval because its model was chosen on the same rows, which flatters the residuals.
 *
 * @param modelFree an interval that chose nothing. The allowance stops short of its width, since
 *     beyond that the model would be better not used.
 * @param possible the values that the rewards allow
 */
record SelectionAllowance(Estimate.Bounds plain, Estimate.Bounds modelFree, Interval possible)
    implements Estimate.Bounds {
  private static final double ALLOWANCE = 0.15;
  private static final double SHORT_OF = 0.99;

  @Override
  public Optional<Interval> at(double confidence) {
    double limit = modelFree.at(confidence).map(Interval::width).orElse(Double.POSITIVE_INFINITY);
    return plain.at(confidence).map(interval -> widened(interval, SHORT_OF * limit));
  }

  private Interval widened(Interval interval, double limit) {
    double room = Math.max(0, limit - interval.width());
    double margin = Math.min(ALLOWANCE * interval.width(), room) / 2;
    return new Interval(
        Math.max(interval.lower() - margin, possible.lower()),
        Math.min(interval.upper() + margin, possible.upper()));
  }
}
