package dev.huddle.estimator.internal.auto.model;

/**
 * The nats by which the data narrow the priors of a term's coefficients: Laplace's ½ log(τ² ·
 * precision) for each, plus the error of that approximation under a gamma prior. Without the
 * latter, every lone click would count as evidence for a cell of its own.
 */
final class OccamPenalty {
  private static final double LARGE = 1e100;

  private final double spread;
  private double nats;
  private double product = 1;

  /** For coefficients whose prior variance is {@code spread}. */
  OccamPenalty(double spread) {
    this.spread = spread;
  }

  /** Adds a coefficient, given its posterior precision and its {@link Signal}'s γ. */
  void add(double precision, double skew) {
    nats += stirlingError(1 / spread, skew) - stirlingError(precision, skew);
    product *= spread * precision;
    // One logarithm serves many coefficients.
    if (product > LARGE || product < 1 / LARGE) {
      nats += Math.log(product) / 2;
      product = 1;
    }
  }

  double nats() {
    return nats + Math.log(product) / 2;
  }

  /** log Γ(x) less Stirling's formula at x = precision/γ², to within 2% from x = 1/4 on. */
  private static double stirlingError(double precision, double skew) {
    return skew * skew / (12 * precision + 0.6 * skew * skew);
  }
}
