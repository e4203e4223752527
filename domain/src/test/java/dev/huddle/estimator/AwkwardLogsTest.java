package dev.huddle.estimator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.huddle.core.InvalidInputException;
import dev.huddle.log.Input;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Logs on which estimators commonly go wrong. Expected values are closed forms. */
class AwkwardLogsTest {
  @Test
  void snipsOfEqualRewardsIsThatRewardWithNoNormalInterval() {
    Estimate snips =
        TestLog.weighted(new double[] {1, 1, 1}, new double[] {0.1, 0.1, 10}).estimate("snips");

    assertThat(snips.value()).isEqualTo(1);
    assertThat(snips.interval(0.95)).isEmpty();
  }

  @Test
  void snipsHasNoEstimateWhenEveryWeightIsZero() {
    TestLog log = TestLog.weighted(new double[] {1, 0}, new double[] {0, 0});

    assertThat(((NoEstimate) log.outcome("snips")).reason()).contains("every weight is 0");
    assertThat(log.estimate("ips").value()).isZero();
    assertThat(log.estimate("beta_ips").value()).isZero();
  }

  @ParameterizedTest
  @ValueSource(strings = {"ips", "snips", "beta_ips", "mr", "chips", "chips_ml", "ips(clip=slope)"})
  void oneRowGivesAnEstimateAndNoInterval(String call) {
    Estimate estimate = TestLog.weighted(new double[] {3}, new double[] {1}).estimate(call);

    assertThat(estimate.value()).isEqualTo(3);
    assertThat(estimate.interval(0.95)).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"ips", "chips"})
  void anUpWeightedRowStaysOneDraw(String call) {
    TestLog log = TestLog.weighted(new double[] {0, 1, 1}, new double[] {1, 1, 1});
    Estimate estimate = log.with(rows -> rows.withWeights(new double[] {10, 1, 4})).estimate(call);

    // Σk²(r − 1/3)² = (100 + 4 + 64)/9, times n/(n − 1), over (Σk)².
    assertThat(estimate.value()).isCloseTo(1 / 3.0, within(1e-15));
    assertThat(estimate.standardError()).isCloseTo(Math.sqrt(168 / 9.0 * 1.5) / 15, within(1e-15));
  }

  @Test
  void oneEmbeddingForAllActionsGivesTheLoggedMean() {
    int[] same = {7};
    for (TestLog log :
        Arrays.asList(TestLog.shop(), TestLog.shop(Input.PROPENSITY, Input.TARGET_DISTRIBUTION))) {
      assertThat(log.withEmbeddings(same, same, same, same).estimate("mips").value())
          .isCloseTo(125 / 600.0, within(1e-12));
    }
  }

  @Test
  void anEmbeddingForEachActionGivesIps() {
    TestLog log =
        TestLog.shop()
            .withEmbeddings(new int[] {0, 0}, new int[] {0, 1}, new int[] {1, 0}, new int[] {1, 1});

    assertThat(log.estimate("mips").value()).isCloseTo(0.290788598159, within(1e-11));
  }

  @Test
  void thePriorsShiftIsTheGapBetweenTheReferenceValuesWithAndWithoutIt() {
    assertThat(TestLog.figure(TestLog.shop().estimate("chips_map"), "prior_shift"))
        .isCloseTo(0.263455925681 - 0.193223670554, within(1e-11));
  }

  @Test
  void thePriorsShareIsReported() {
    // NumPy: the mean of 38/(38 + n) over the rows, under the cluster weights.
    assertThat(TestLog.figure(TestLog.shop().estimate("chips_map"), "prior_share"))
        .isCloseTo(0.26129490880967515, within(1e-12));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "chips_map(alpha=0.5)",
        "chips(k=0)",
        "chips(k=2.5)",
        "ips(clip=0)",
        "ips(clip=NaN)",
        "dr(folds=1)",
        "chips_map(low=1)"
      })
  void parametersOutOfRangeAreRefused(String call) {
    assertThatThrownBy(() -> TestLog.shop().fit(call))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining(" must be ");
  }
}
