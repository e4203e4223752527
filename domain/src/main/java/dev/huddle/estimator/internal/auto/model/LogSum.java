package dev.huddle.estimator.internal.auto.model;

/** A sum of logarithms, in which one logarithm serves many factors. */
final class LogSum {
  private static final double LARGE = 1e100;

  private double sum;
  private double product = 1;

  /** Adds the logarithm of a positive factor. */
  void add(double factor) {
    product *= factor;
    if (product > LARGE || product < 1 / LARGE) {
      sum += Math.log(product);
      product = 1;
    }
  }

  double total() {
    return sum + Math.log(product);
  }
}
