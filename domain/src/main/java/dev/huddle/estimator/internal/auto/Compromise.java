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
 * <p>The model gets the share that would minimise the error if its bias were as small as hoped,
 * times exp(−z²/8), where z is Hausman's test of the gap between the two. So the result is never
 * more than 1.22 standard errors from the anchor, and becomes the anchor once the log can show a
 * bias.
 *
 * @param model the reward model's estimate, with the {@link WeightTrend} as far as it is above
 *     noise
 * @param anchor the mix of doubly robust and IPS that has the least variance
 * @param gap how many standard errors they are apart: the gap's own, or the anchor's if less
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
   * The same for a fall that it predicts, as far as it does not help the anchor either. IPS is
   * precise for a target that earns little, so there is little to gain there.
   */
  private static final double FALL_DOUBT = 0.4;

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

    Mixes mixes = new Mixes(moments, trendKept, towardIps);
    double gap = model == anchor ? 0 : Math.abs(model - anchor) / mixes.yardstick();
    double lift = model - moments.mean(REWARD);
    double doubt =
        square(TREND_DOUBT * trend)
            + square(LIFT_DOUBT * lift)
            + square(FALL_DOUBT * Math.max(0, towardIps) * Math.min(0, lift));
    double trust = sampled * mixes.bestShare(doubt) * Math.exp(-square(gap / TOLERANCE) / 2);
    return new Compromise(model, anchor, gap, trust, mixes.error(trust, 1 - trust));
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

  /** The noise in weighted sums of the model's estimate and the anchor. */
  private record Mixes(Moments moments, double trendKept, double towardIps) {
    double error(double ofModel, double ofAnchor) {
      double[] gradient = new double[RowTerms.COUNT];
      gradient[MODEL] = ofModel;
      gradient[TREND] = ofModel * trendKept;
      gradient[ROBUST] = ofAnchor;
      gradient[CONTROL] = ofAnchor * towardIps;
      return moments.standardError(gradient);
    }

    /** Noise that both share cancels in their gap, which then shows a bias sooner. */
    double yardstick() {
      double ofGap = error(1, -1);
      return ofGap > 0 ? Math.min(ofGap, error(0, 1)) : error(0, 1);
    }

    /** The model's share in the mix of least squared error, given its squared bias. */
    double bestShare(double doubt) {
      double gapVariance = square(error(1, -1));
      double removable = (square(error(0, 1)) + gapVariance - square(error(1, 0))) / 2;
      return removable > 0 && gapVariance > 0 ? Math.min(1, removable / (gapVariance + doubt)) : 0;
    }
  }

  private static double share(double part, double rest) {
    return part > 0 ? part / (part + rest) : 0;
  }

  private static double square(double value) {
    return value * value;
  }
}
