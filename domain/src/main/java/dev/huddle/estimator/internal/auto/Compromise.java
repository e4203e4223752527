package dev.huddle.estimator.internal.auto;

import static dev.huddle.estimator.internal.auto.RowTerms.CONTROL;
import static dev.huddle.estimator.internal.auto.RowTerms.MODEL;
import static dev.huddle.estimator.internal.auto.RowTerms.ROBUST;
import static dev.huddle.estimator.internal.auto.RowTerms.TREND;

import dev.huddle.estimator.Moments;

/**
 * The estimate between a precise one that may be biased and an unbiased one that is noisy.
 *
 * <p>With z their gap in the anchor's standard errors, the model is trusted by exp(−z²/8). So the
 * result is never more than 1.22 standard errors from the anchor, and becomes the anchor as soon as
 * the log is large enough to show a bias.
 *
 * @param model the reward model's estimate, with the {@link WeightTrend} as far as it is above
 *     noise
 * @param anchor the mix of doubly robust and IPS that has the least variance
 * @param anchorError its standard error
 */
record Compromise(double model, double anchor, double anchorError) {
  /** The z at which the result is farthest from the anchor. */
  private static final double TOLERANCE = 2;

  /** The z at which a control variate's mean is as likely to show missing support as chance. */
  private static final double SUSPECT = 3;

  static Compromise of(Moments moments) {
    double trend = moments.mean(TREND);
    double model =
        moments.mean(MODEL) + trend * share(trend * trend, moments.covariance(TREND, TREND));
    double towardIps = towardIps(moments);
    double[] gradient = new double[RowTerms.COUNT];
    gradient[ROBUST] = 1;
    gradient[CONTROL] = towardIps;
    return new Compromise(
        model,
        moments.mean(ROBUST) + towardIps * moments.mean(CONTROL),
        moments.standardError(gradient));
  }

  /** The same in other units. */
  Compromise times(double unit) {
    return new Compromise(model * unit, anchor * unit, anchorError * unit);
  }

  /** How many standard errors the model is from the anchor. */
  double gap() {
    return model == anchor ? 0 : Math.abs(model - anchor) / anchorError;
  }

  /** The model's share of the result. */
  double trust() {
    return Math.exp(-Math.pow(gap() / TOLERANCE, 2) / 2);
  }

  double value() {
    return anchor + trust() * (model - anchor);
  }

  /**
   * The control variate's coefficient. A model that is wrong where weights are heavy makes doubly
   * robust noisier than IPS, and this undoes that. Where the variate's mean is not 0, support
   * fails, IPS is biased, and the coefficient fades.
   */
  private static double towardIps(Moments moments) {
    double variance = moments.covariance(CONTROL, CONTROL);
    if (variance <= 0) {
      return 0;
    }
    double best = -moments.covariance(ROBUST, CONTROL) / variance;
    double suspicion = Math.pow(moments.mean(CONTROL) / SUSPECT, 2) / variance;
    return Math.max(-1, Math.min(best, 1)) / (1 + suspicion * suspicion);
  }

  private static double share(double signal, double noise) {
    return signal > 0 ? signal / (signal + noise) : 0;
  }
}
