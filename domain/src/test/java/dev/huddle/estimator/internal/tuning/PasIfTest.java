package dev.huddle.estimator.internal.tuning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.huddle.core.Seed;
import dev.huddle.estimator.RowMeans;
import dev.huddle.log.Batch;
import dev.huddle.log.Contexts;
import dev.huddle.log.Points;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class PasIfTest {
  private static double[] column(int rows, IntToDoubleFunction value) {
    return IntStream.range(0, rows).mapToDouble(value).toArray();
  }

  /** Rows with these importance weights in turn. Only those of the first kind earn a reward. */
  private static Batch log(int rows, double... weights) {
    return Batch.of(
            Contexts.of(Points.of(1, 0, new double[0])),
            new int[rows],
            new int[rows],
            column(rows, row -> row % weights.length == 0 ? 1 : 0))
        .withPropensities(column(rows, row -> 0.125))
        .withTargetPropensities(column(rows, row -> weights[row % weights.length] / 8));
  }

  private static RowMeans constant(double value) {
    return RowMeans.of(batch -> column(batch.size(), row -> value));
  }

  /** Expected values solve for each slope's intercept with SciPy's brentq; 0.8 loses least. */
  @Test
  void theRuleSendsAFifthOfTheRowsToTheTargetAndImitatesTheWeights() {
    SplittingRule rule =
        SplittingRule.imitating(log(3, 4, 1, 0.25).withWeights(new double[] {1, 2, 4}));

    assertThat(rule.chances())
        .containsExactly(new double[] {0.5028936111, 0.2502159447, 0.0991686249}, within(1e-9));
    assertThat(rule.ratios())
        .containsExactly(new double[] {4.0465672730, 1.3348693821, 0.4403426774}, within(1e-9));
  }

  @Test
  void aRareTargetTakesHalfOfTheRowsThatItCould() {
    assertThat(SplittingRule.imitating(log(5, 5, 0, 0, 0, 0)).chances())
        .containsExactly(new double[] {0.5, 0, 0, 0, 0}, within(1e-9));
  }

  /** The imitation target's mean reward is the share of its rows that are of the first kind. */
  @Test
  void choosesTheCandidateNearestToTheImitationTargetsValue() {
    Batch log = log(3_000, 2.5, 0.25, 0.25);
    double[] chances = SplittingRule.imitating(log).chances();
    double value = chances[0] / Arrays.stream(chances, 0, 3).sum();
    RowMeans ips =
        RowMeans.of(batch -> column(batch.size(), i -> batch.ratios()[i] * batch.reward(i)));
    RowMeans exact = constant(value);

    assertThat(
            PasIf.select(
                log, List.of(constant(-value), constant(value + 0.1), exact, exact), Seed.DEFAULT))
        .isEqualTo(2);
    assertThat(
            PasIf.select(
                log,
                List.of(RowMeans.of(Batch::rewards), constant(value - 0.2), ips),
                Seed.DEFAULT))
        .isEqualTo(2);
  }
}
