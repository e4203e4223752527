package dev.huddle.log;

import java.util.Arrays;

/** One probability per action. */
final class DenseDistribution implements Distribution {
  private static final long serialVersionUID = 1L;

  private final double[] probabilities;
  private int hash;

  DenseDistribution(double[] probabilities) {
    this.probabilities = probabilities;
  }

  @Override
  public int actions() {
    return probabilities.length;
  }

  @Override
  public double probability(int action) {
    return probabilities[action];
  }

  @Override
  public void addTo(double[] sums, double scale) {
    for (int action = 0; action < probabilities.length; action++) {
      sums[action] += scale * probabilities[action];
    }
  }

  @Override
  public double expect(double[] values, int offset) {
    double mean = 0;
    for (int action = 0; action < probabilities.length; action++) {
      mean += probabilities[action] * values[offset + action];
    }
    return mean;
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof DenseDistribution that
        && Arrays.equals(probabilities, that.probabilities);
  }

  @Override
  public int hashCode() {
    if (hash == 0) {
      hash = Arrays.hashCode(probabilities);
    }
    return hash;
  }
}
