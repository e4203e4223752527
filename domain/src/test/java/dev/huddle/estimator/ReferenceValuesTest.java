package dev.huddle.estimator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.huddle.log.Batch;
import dev.huddle.log.Input;
import java.io.Serializable;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;

/** The estimators on the shop log. The outside values have twelve digits, hence the tolerance. */
class ReferenceValuesTest {
  private static final TestLog SHOP = TestLog.shop();

  @ParameterizedTest
  @CsvFileSource(resources = "/reference/shop-expected.csv", numLinesToSkip = 1)
  void matchesTheOutsideValue(String call, double expected) {
    assertThat(SHOP.estimate(call).value()).isCloseTo(expected, within(1e-11));
  }

  /** From the formulas, written out in NumPy 1.24. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "beta_ips | 0.3287105834830697",
        "mips | 0.23045996640193236",
        "chips_mips | 0.22329222745553404",
        "chips_mips(weights=counted) | 0.2216123251063173",
        "chips_ml(pool=cell) | 0.250724517548",
        "chips_map(alpha=3,beta=5,low=-1,high=3) | 0.1993561324980238",
        "dros(lambda=0) | 0.340001013692",
        "dros(lambda=Infinity) | 0.327964852462",
        "switch_dr(lambda=Infinity) | 0.327964852462",
      })
  void matchesNumPy(String call, double expected) {
    assertThat(SHOP.estimate(call).value()).isCloseTo(expected, within(1e-11));
  }

  /** NumPy: the standard deviation of each row's influence, by finite differences for CHIPS. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "ips | 0.041623533779141596 | false",
        "mr | 0.041623533779141596 | false",
        "snips | 0.03682886991575033 | false",
        "beta_ips | 0.03290016444883496 | false",
        "dm | 0.004293186771894746 | true",
        "dr | 0.029722380987365498 | false",
        "sndr | 0.032282383209780524 | false",
        "chips | 0.03171405983738606 | true",
        "chips_dr | 0.023296139883516823 | true",
        "chips(weights=logged) | 0.037167699139750515 | true",
        "chips_map | 0.01718422159686009 | true",
        "chips_map(weights=logged) | 0.02161584201037628 | true",
      })
  void hasTheDeltaMethodsStandardError(String call, double expected, boolean noiseOnly) {
    Estimate estimate = SHOP.estimate(call);
    Interval interval = estimate.interval(0.95).orElseThrow();

    assertThat(estimate.standardError()).isCloseTo(expected, within(1e-9));
    assertThat(interval.upper() - estimate.value())
        .isCloseTo(1.959963984540054 * expected, within(1e-8));
    assertThat(estimate.value() - interval.lower())
        .isCloseTo(1.959963984540054 * expected, within(1e-8));
    assertThat(estimate.noiseOnly()).isEqualTo(noiseOnly);
  }

  /** SLOPE as its paper states it, in NumPy with SciPy's t quantile. */
  @ParameterizedTest
  @CsvSource({
    "ips(clip=slope), clip, 2, 0.18980943651231363",
    "switch_dr, lambda, 1, 0.3346783672930458",
    "dros, lambda, 1, 0.33275654663562454"
  })
  void slopeChoosesAsNumPyDoes(String call, String setting, int chosen, double expected) {
    Estimate estimate = SHOP.estimate(call);

    assertThat(estimate.value()).isCloseTo(expected, within(1e-12));
    assertThat(TestLog.figure(estimate, setting)).isEqualTo(chosen);
    assertThat(estimate.notes()).containsExactly("SLOPE chose " + setting + " = " + chosen + ".");
    assertThat(estimate.noiseOnly()).isTrue();
  }

  @Test
  void mipsFitsItsDenominatorWithoutTheLoggingDistribution() {
    TestLog log = TestLog.shop(Input.PROPENSITY, Input.TARGET_DISTRIBUTION);

    assertThat(log.estimate("mips").value()).isCloseTo(0.24580513025453157, within(1e-12));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "snips",
        "mr",
        "dros",
        "mips",
        "chips_dr(weights=logged)",
        "chips_map(weights=counted)",
        "chips_mips",
        "ips(interval=cressie_read)"
      })
  void unequalPartsMergeToTheWhole(String call) {
    TestLog log =
        SHOP.with(
            rows ->
                rows.withWeights(IntStream.range(0, 600).mapToDouble(i -> 0.5 + i % 4).toArray()));
    Estimate whole = log.estimate(call);
    Estimate merged = inParts(log.fit(call), log.batch(), 0, 0, 1, 8, 250, 600);

    assertThat(merged.value()).isCloseTo(whole.value(), within(1e-12));
    assertThat(merged.interval(0.9).orElseThrow().upper())
        .isCloseTo(whole.interval(0.9).orElseThrow().upper(), within(1e-12));
  }

  private static <S extends Serializable> Estimate inParts(
      Accumulator<S> fitted, Batch batch, int... cuts) {
    S all = fitted.empty();
    for (int i = 1; i < cuts.length; i++) {
      S part = fitted.empty();
      fitted.add(part, batch.select(IntStream.range(cuts[i - 1], cuts[i]).toArray()));
      fitted.merge(all, part);
    }
    return (Estimate) fitted.estimate(all);
  }
}
