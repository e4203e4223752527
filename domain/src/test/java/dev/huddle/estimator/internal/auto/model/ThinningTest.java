package dev.huddle.estimator.internal.auto.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.huddle.log.Distribution;
import org.junit.jupiter.api.Test;

class ThinningTest {
  private static final int STARTS = 1_000;

  @Test
  void overAllStartsEachActionGetsItsProbability() {
    double[][] policies = {{0, 0.05, 0.6, 0, 0.15, 0.2, 0}, {0.1, 0.1, 0, 0.1, 0.1, 0.1, 0.5}};
    Thinning reused = new Thinning(7);
    for (double[] policy : policies) {
      for (double quantum : new double[] {0.25, 0, 0.1}) {
        double[] means = new double[policy.length];
        for (int start = 0; start < STARTS; start++) {
          reused.visit(
              Distribution.of(policy),
              quantum,
              (start + 0.5) / STARTS,
              (action, probability, mass) -> means[action] += mass / STARTS);
        }
        assertThat(means).containsExactly(policy, within(1e-9));
      }
    }
  }
}
