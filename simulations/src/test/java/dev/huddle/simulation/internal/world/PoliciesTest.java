package dev.huddle.simulation.internal.world;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.huddle.core.Seed;
import dev.huddle.log.Batch;
import dev.huddle.world.FiniteBandit;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class PoliciesTest {
  private final FiniteBandit bandit = Worlds.synthetic(Map.of("contexts", 200));
  private final Batch known = Policies.KNOWN.log(bandit, 2000, Seed.DEFAULT);
  private final Batch counted = Policies.COUNTED.log(bandit, 2000, Seed.DEFAULT);

  @Test
  void onlyThePoliciesDiffer() {
    assertThat(counted.rewards()).isEqualTo(known.rewards());
    assertThat(Policies.KNOWN.schema(bandit).propensitiesEstimated()).isFalse();
    assertThat(Policies.COUNTED.schema(bandit).propensitiesEstimated()).isTrue();
  }

  @Test
  void aCountedPropensityIsTheActionsShareOfItsContextsRows() {
    for (int row = 0; row < 100; row++) {
      int context = known.context(row);
      int action = known.action(row);
      int[] actions =
          IntStream.range(0, known.size())
              .filter(other -> known.context(other) == context)
              .map(known::action)
              .toArray();
      double share =
          IntStream.of(actions).filter(a -> a == action).count() / (double) actions.length;

      assertThat(counted.propensity(row)).isCloseTo(share, within(1e-12));
    }
  }

  @Test
  void theCountedTargetHasTheNoiseOfAMillionDraws() {
    double pearson = 0;
    for (int x = 0; x < 200; x++) {
      for (int action = 0; action < 10; action++) {
        double truth = bandit.contexts().target(x).probability(action);
        double error = counted.contexts().target(x).probability(action) - truth;
        pearson += 1e6 * bandit.contextProbability(x) * error * error / truth;
      }
    }

    // Chi-squared with 200 × 9 degrees of freedom, whose standard deviation is 60.
    assertThat(pearson).isCloseTo(1800, within(4 * 60.0));
  }
}
