package dev.huddle.estimator.internal.auto;

import static dev.huddle.estimator.internal.auto.RowTerms.CONTROL;
import static dev.huddle.estimator.internal.auto.RowTerms.MODEL;
import static dev.huddle.estimator.internal.auto.RowTerms.REWARD;
import static dev.huddle.estimator.internal.auto.RowTerms.ROBUST;
import static dev.huddle.estimator.internal.auto.RowTerms.TREND;

import dev.huddle.estimator.Moments;

/**
 * The estimate between a precise one that may be biased and an unbiased one that is noisy.
 *
 * <p>With z their gap in the anchor's standard errors, the model is trusted by at most exp(−z²/8).
 * So the result is never more than 1.22 standard errors from the anchor, and becomes the anchor as
 * soon as the log is large enough to show a bias.
 *
 * @param model the reward model's estimate, with the {@link WeightTrend} as far as it is above
 *     noise
 * @param anchor the mix of doubly robust and IPS that has the least variance
 * @param gap how many of the anchor's standard errors they are apart
 * @param trust the model's share of the result
 * @param standardError the result's, by the delta method at this trust
 */
record Compromise(double model, double anchor, double gap, double trust, double standardError) {
  /** The gap at which the result is farthest from the anchor. */
  private static final double TOLERANCE = 2;

  /** The z at which a control variate's mean is as likely to show missing support as chance. */
  private static final double SUSPECT = 3;

  /** The share of a correction along a straight trend that is expected to be wrong. */
  private static final double TREND_DOUBT = 0.3;

  /** The same for the change from the logged mean that a model predicts. */
  private static final double LIFT_DOUBT = 0.02;

  /**
   * Weighs the means of the {@link RowTerms}.
   *
   * @param sampled the share of the log's rows that the model was fitted on
   */
  static Compromise of(Moments moments, double sampled) {
    double trendKept = share(square(moments.mean(TREND)), moments.covariance(TREND, TREND));
    double trend = trendKept * moments.mean(TREND);
    double model = moments.mean(MODEL) + trend;

    double towardIps = towardIps(moments);
    double anchor = moments.mean(ROBUST) + towardIps * moments.mean(CONTROL);
    double error = standardError(moments, 0, trendKept, towardIps);

    double gap = model == anchor ? 0 : Math.abs(model - anchor) / error;
    double doubt =
        square(TREND_DOUBT * trend) + square(LIFT_DOUBT * (model - moments.mean(REWARD)));
    double trust = sampled * share(square(error), doubt) * Math.exp(-square(gap / TOLERANCE) / 2);
    return new Compromise(
        model, anchor, gap, trust, standardError(moments, trust, trendKept, towardIps));
  }

  /** The same in other units. */
  Compromise times(double unit) {
    return new Compromise(model * unit, anchor * unit, gap, trust, standardError * unit);
  }

  double value() {
    return anchor + trust * (model - anchor);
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
    double suspicion = square(moments.mean(CONTROL) / SUSPECT) / variance;
    return Math.max(-1, Math.min(best, 1)) / (1 + square(suspicion));
  }

  private static double standardError(
      Moments moments, double trust, double trendKept, double towardIps) {
    double[] gradient = new double[RowTerms.COUNT];
    gradient[MODEL] = trust;
    gradient[TREND] = trust * trendKept;
    gradient[ROBUST] = 1 - trust;
    gradient[CONTROL] = (1 - trust) * towardIps;
    return moments.standardError(gradient);
  }

  private static double share(double part, double rest) {
    return part > 0 ? part / (part + rest) : 0;
  }

  private static double square(double value) {
    return value * value;
  }
}
