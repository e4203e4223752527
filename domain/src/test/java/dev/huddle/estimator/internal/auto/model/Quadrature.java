package dev.huddle.estimator.internal.auto.model;

/** Bayes factors by plain numerical integration, against which the closed forms are checked. */
final class Quadrature {
  private Quadrature() {}

  /** The log-likelihood of Poisson's shape that a {@link Signal} stands for. */
  static double curve(double slope, double curvature, double skew, double theta) {
    double bend =
        skew == 0 ? theta * theta / 2 : (Math.expm1(skew * theta) - skew * theta) / (skew * skew);
    return slope * theta - curvature * bend;
  }

  /** The log of the likelihood's mean under the conjugate prior of curvature 1/spread. */
  static double evidence(double slope, double curvature, double skew, double spread) {
    double joint = 0;
    double prior = 0;
    for (int step = -3000; step <= 3000; step++) {
      double theta = step / 100.0;
      double logPrior = curve(0, 1 / spread, skew, theta);
      prior += Math.exp(logPrior);
      joint += Math.exp(logPrior + curve(slope, curvature, skew, theta));
    }
    return Math.log(joint / prior);
  }
}
