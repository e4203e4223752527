package dev.huddle.estimator.internal.auto.model;

import java.util.Arrays;

/**
 * What the data say about each coefficient of a term: the slope and the curvature of the
 * log-likelihood. Under a normal prior of variance τ² they give the term's evidence in closed form.
 */
record Signal(double[] slopes, double[] curvatures) {
  private static final int ROUNDS = 5;

  /** Larger effects than this are beyond the quadratic approximation. */
  private static final double WIDEST = 4;

  /** The signal as it would be if these coefficients were set back to 0. */
  Signal fromZero(double[] coefficients) {
    double[] whole = new double[slopes.length];
    Arrays.setAll(whole, group -> slopes[group] + curvatures[group] * coefficients[group]);
    return new Signal(whole, curvatures);
  }

  /** The τ² of greatest marginal likelihood, by Fisher scoring from 0. */
  double bestSpread() {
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

  /** The log Bayes factor of coefficients with this variance against none. */
  double evidence(double spread) {
    double fit = 0;
    for (int group = 0; group < slopes.length; group++) {
      fit += spread * slopes[group] * slopes[group] / (1 + spread * curvatures[group]);
    }
    return fit / 2 - occamPenalty(spread);
  }

  /** ½ Σ log(1 + τ² · curvature): what the data narrow the prior by. */
  double occamPenalty(double spread) {
    double sum = 0;
    double product = 1;
    for (double curvature : curvatures) {
      product *= 1 + spread * curvature;
      // One logarithm serves many groups.
      if (product > 1e100) {
        sum += Math.log(product);
        product = 1;
      }
    }
    return (sum + Math.log(product)) / 2;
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
