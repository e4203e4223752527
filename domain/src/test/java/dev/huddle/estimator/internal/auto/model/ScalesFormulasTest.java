package dev.huddle.estimator.internal.auto.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.huddle.estimator.TestLog;
import dev.huddle.log.Batch;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Links against their derivatives, and the choice of a scale for some rewards. */
class ScalesFormulasTest {
  private static double slope(DoubleUnaryOperator curve, double at) {
    return (curve.applyAsDouble(at + 1e-5) - curve.applyAsDouble(at - 1e-5)) / 2e-5;
  }

  private static Batch rewards(double... rewards) {
    return TestLog.weighted(rewards, rewards.clone())
        .batch()
        .select(IntStream.range(0, rewards.length).toArray());
  }

  @ParameterizedTest
  @EnumSource(Link.class)
  void eachLinkIsCanonicalForItsLoss(Link link) {
    for (double eta : new double[] {-1.3, 0.4}) {
      double mean = link.mean(eta);
      assertThat(link.eta(mean)).isCloseTo(eta, within(1e-12));
      assertThat(link.variance(mean)).isCloseTo(slope(link::mean, eta), within(1e-8));
      assertThat(link.skew(mean))
          .isCloseTo(slope(at -> Math.log(link.variance(link.mean(at))), eta), within(1e-8));
      for (double reward : new double[] {0, 0.3, 1}) {
        assertThat(slope(at -> link.loss(reward, link.mean(at)), eta))
            .isCloseTo(mean - reward, within(1e-8));
      }
    }
  }

  @Test
  void theLinksAreTheUsualOnesAndStayFinite() {
    assertThat(Link.IDENTITY.mean(-3)).isEqualTo(-3);
    assertThat(Link.LOG.mean(1)).isCloseTo(Math.E, within(1e-15));
    assertThat(Link.LOGIT.mean(Math.log(3))).isCloseTo(0.75, within(1e-15));
    assertThat(Link.LOG.mean(1e4)).isFinite();
    assertThat(Link.LOGIT.mean(-1e4)).isPositive();
    assertThat(Link.LOGIT.eta(1)).isFinite();
  }

  @ParameterizedTest
  @CsvSource({"0.5, 0.5", "-1, -1", "2.718281828459045, 2", "-7.38905609893065, -3"})
  void longStepsGrowAsTheirLogarithmUnlessTheLossIsAParabola(double step, double damped) {
    assertThat(Link.LOGIT.damped(step)).isCloseTo(damped, within(1e-12));
    assertThat(Link.IDENTITY.damped(step)).isEqualTo(step);
  }

  @Test
  void twoRewardsAreAClickAndNone() {
    RewardScale scale = RewardScale.of(rewards(5, 2, 2));

    assertThat(scale).isEqualTo(Market.SCALE);
    assertThat(scale.isTwoValued()).isTrue();
    assertThat(scale.toModel(3.5)).isEqualTo(0.5);
    assertThat(DoubleStream.of(-1, 0.5, 7).map(scale::toReward).toArray())
        .containsExactly(2, 3.5, 5);
    assertThat(scale.relativeVariance(2.75)).isEqualTo(0.25 * 0.75);
    assertThat(scale.relativeVariance(6)).isZero();
  }

  @Test
  void rewardsOfEitherSignOrFarFromZeroAreStandardised() {
    assertThat(RewardScale.of(rewards(-4, 0, 2, 10)))
        .isEqualTo(new RewardScale(Link.IDENTITY, 2, Math.sqrt(26), -4, 10, 10, 1));
    assertThat(RewardScale.of(rewards(7, 11, 13, 21)))
        .isEqualTo(new RewardScale(Link.IDENTITY, 13, Math.sqrt(26), 7, 21, 21, 1));
    assertThat(RewardScale.of(rewards(1, 1, 4, 4, 4, 4, 7, 7)).link()).isEqualTo(Link.LOG);
    assertThat(RewardScale.ofConstant(4).toReward(9)).isEqualTo(4);
  }

  /** Four rewards are positive, so the cap is the √4 = second largest. */
  @Test
  void revenueIsCappedAndItsMeanRestored() {
    Batch revenue =
        rewards(0, 0, 0, 0, 0, 1, 2, 6, 50).withWeights(new double[] {1, 1, 1, 1, 1, 1, 1, 1, 2});
    RewardScale scale = RewardScale.of(revenue);

    assertThat(scale).isEqualTo(new RewardScale(Link.LOG, 0, 2.1, 0, 50, 6, 10.9 / 2.1));
    assertThat(scale.isTwoValued()).isFalse();
    assertThat(scale.toModel(50)).isEqualTo(6 / 2.1);
    assertThat(scale.toReward(1)).isCloseTo(10.9, within(1e-12));
  }
}
