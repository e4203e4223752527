package dev.huddle.estimator.internal.auto.model;

/**
 * What the data say about each coefficient θ of a term: the log-likelihood's slope s and curvature
 * c, and the rate γ at which the curvature grows with θ.
 *
 * <p>They fix a curve of Poisson's shape, sθ − c(e^γθ − 1 − γθ)/γ², whose evidence under a prior of
 * variance τ² has a closed form. A parabola would take two clicks in one small cell for a
 * discovery.
 */
record Signal(double[] slopes, double[] curvatures, double[] skews) {
  private static final int ROUNDS = 5;

  /** No term's coefficients are believed to have a larger variance. */
  private static final double WIDEST = 4;

  /** Below this γ the curve is a parabola, to within what its closed form loses by rounding. */
  private static final double STRAIGHT = 1e-3;

  /** A prior variance τ², with the log Bayes factor of such coefficients against none. */
  record Shrinkage(double spread, double evidence) {}

  /** The signal as it would be if these coefficients were set back to 0. */
  Signal fromZero(double[] coefficients) {
    Signal whole = new Signal(slopes.clone(), curvatures.clone(), skews);
    for (int group = 0; group < slopes.length; group++) {
      double skew = skews[group];
      double back =
          Math.abs(skew) < STRAIGHT
              ? coefficients[group]
              : (1 - Math.exp(-skew * coefficients[group])) / skew;
      whole.slopes[group] += curvatures[group] * back;
      whole.curvatures[group] *= 1 - skew * back;
    }
    return whole;
  }

  /** A Newton step, shortened where the curvature grows along it. */
  double shortened(int group, double step) {
    double growth = skews[group] * step;
    return growth > STRAIGHT ? step * Math.log1p(growth) / growth : step;
  }

  /** The shrinkage of greatest evidence, to within a factor of 2 where the curve is no parabola. */
  Shrinkage best() {
    double spread = parabolaSpread();
    if (spread == 0) {
      return new Shrinkage(0, 0);
    }
    Shrinkage start = new Shrinkage(spread, evidence(spread));
    Shrinkage narrower = climb(start, 0.5);
    return narrower.equals(start) ? climb(start, 2) : narrower;
  }

  private Shrinkage climb(Shrinkage start, double factor) {
    Shrinkage best = start;
    for (int round = 0; round < ROUNDS; round++) {
      double spread = Math.min(best.spread() * factor, WIDEST);
      double evidence = evidence(spread);
      if (evidence <= best.evidence()) {
        break;
      }
      best = new Shrinkage(spread, evidence);
    }
    return best;
  }

  /** The τ² of greatest marginal likelihood if γ were 0, by Fisher scoring from 0. */
  double parabolaSpread() {
    double spread = 0;
    for (int round = 0; round < ROUNDS; round++) {
      double excess = 0;
      double information = 0;
      for (int group = 0; group < slopes.length; group++) {
        double curvature = curvatures[group];
        double widening = 1 + spread * curvature;
        double weight = 1 / (widening * widening);
        excess += weight * (slopes[group] * slopes[group] - curvature);
        information += weight * curvature * curvature;
      }
      if (excess <= 0) {
        return spread / 2;
      }
      spread = Math.min(excess / information, WIDEST);
    }
    return spread;
  }

  /** Laplace's approximation, under the gamma prior that is conjugate to the curve. */
  double evidence(double spread) {
    double fit = 0;
    OccamPenalty penalty = new OccamPenalty(spread);
    for (int group = 0; group < slopes.length; group++) {
      double curvature = curvatures[group];
      if (curvature > 0) {
        double skew = skews[group];
        // A count cannot fall below 0.
        double surplus = Math.max(skew * slopes[group], -curvature);
        double precision = curvature + 1 / spread;
        double growth = surplus / precision;
        fit +=
            Math.abs(growth) < STRAIGHT
                ? slopes[group] * slopes[group] / precision / 2
                : ((precision + surplus) * Math.log(1 + growth) - surplus) / (skew * skew);
        penalty.add(precision + surplus, skew);
      }
    }
    return fit - penalty.nats();
  }

  /** How many coefficients the data, and not the prior, decide. */
  double degreesOfFreedom(double spread) {
    double sum = 0;
    for (double curvature : curvatures) {
      sum += spread * curvature / (1 + spread * curvature);
    }
    return sum;
  }
}
