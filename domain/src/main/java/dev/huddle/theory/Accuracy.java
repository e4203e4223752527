package dev.huddle.theory;

/** An estimator's exact bias and variance, over all logs of one size. */
public record Accuracy(double bias, double variance) {
  public double meanSquaredError() {
    return bias * bias + variance;
  }
}
