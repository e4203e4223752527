package dev.huddle.estimator;

import static dev.huddle.estimator.SmallLog.DIFFERENCING;
import static dev.huddle.estimator.SmallLog.ROUNDING;
import static dev.huddle.estimator.TestLog.figure;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** IPS, DR and their relatives, against their definitions written out row by row. */
class WeightingTest {
  private static final SmallLog LOG = SmallLog.create().withRatios(row -> row % 7 / 2.0);

  static Stream<Arguments> means() {
    return Stream.of(
        mean("ips", false, i -> LOG.w(i) * LOG.r(i)),
        mean("ips(clip=2)", true, i -> Math.min(LOG.w(i), 2) * LOG.r(i)),
        mean("dm", true, LOG::direct),
        mean("dr", false, corrected(LOG::w)),
        mean("dros(lambda=3)", true, corrected(i -> 3 * LOG.w(i) / (LOG.w(i) * LOG.w(i) + 3))),
        mean("dros(lambda=0)", true, LOG::direct),
        mean("dros(lambda=Infinity)", false, corrected(LOG::w)),
        mean("switch_dr(lambda=2)", true, corrected(i -> LOG.w(i) <= 2 ? LOG.w(i) : 0)),
        mean("switch_dr(lambda=Infinity)", false, corrected(LOG::w)));
  }

  private static Arguments mean(String call, boolean biased, IntToDoubleFunction term) {
    return arguments(call, biased, term);
  }

  private static IntToDoubleFunction corrected(IntToDoubleFunction weight) {
    return i -> LOG.direct(i) + weight.applyAsDouble(i) * LOG.residual(i);
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("means")
  void isTheMeanOfItsTerm(String call, boolean biased, IntToDoubleFunction term) {
    Estimate estimate = LOG.estimate(Call.to(call));

    assertThat(estimate.value()).isCloseTo(LOG.mean(term), ROUNDING);
    assertThat(estimate.standardError()).isCloseTo(LOG.standardError(term), ROUNDING);
    assertThat(estimate.noiseOnly()).isEqualTo(biased);
  }

  @Test
  void selfNormalisingDividesByTheWeightsAndCountsTheirNoise() {
    Estimate snips = LOG.estimate(Call.to("snips"));
    Estimate sndr = LOG.estimate(Call.to("sndr"));

    assertThat(snips.value())
        .isCloseTo(LOG.sum(i -> LOG.w(i) * LOG.r(i)) / LOG.sum(LOG::w), ROUNDING);
    assertThat(sndr.value())
        .isCloseTo(
            LOG.mean(LOG::direct) + LOG.sum(i -> LOG.w(i) * LOG.residual(i)) / LOG.sum(LOG::w),
            ROUNDING);
    assertThat(snips.standardError()).isCloseTo(LOG.jackknife(Call.to("snips")), DIFFERENCING);
    assertThat(sndr.standardError()).isCloseTo(LOG.jackknife(Call.to("sndr")), DIFFERENCING);
    assertThat(LOG.withRatios(row -> 0).outcome(Call.to("snips"))).isInstanceOf(NoEstimate.class);
  }

  @Test
  void betaIpsCentresTheRewardsOnItsBaseline() {
    IntToDoubleFunction excess = i -> LOG.w(i) * LOG.w(i) - LOG.w(i);
    double beta = LOG.sum(i -> excess.applyAsDouble(i) * LOG.r(i)) / LOG.sum(excess);
    IntToDoubleFunction term = i -> beta + LOG.w(i) * (LOG.r(i) - beta);

    Estimate estimate = LOG.estimate(Call.to("beta_ips"));

    assertThat(figure(estimate, "beta")).isCloseTo(beta, ROUNDING);
    assertThat(estimate.value()).isCloseTo(LOG.mean(term), ROUNDING);
    assertThat(estimate.standardError()).isCloseTo(LOG.standardError(term), ROUNDING);
  }

  @Test
  void betaIpsHasNoBaselineWhereItsDenominatorVanishes() {
    SmallLog nearlyOnPolicy = LOG.withRatios(row -> row == 0 ? 1 + 1e-9 : row % 2);

    assertThat(figure(nearlyOnPolicy.estimate(Call.to("beta_ips")), "beta")).isZero();
    assertThat(LOG.withRatios(row -> 0).estimate(Call.to("beta_ips")).value()).isZero();
  }
}
