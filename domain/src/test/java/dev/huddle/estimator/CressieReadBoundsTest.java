package dev.huddle.estimator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.huddle.log.Batch;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Expected 90% intervals are from {@code bandits.cressieread.Interval} of VowpalWabbit/estimators,
 * on five copies of each six rows. The tolerance is that of its t quantile.
 */
class CressieReadBoundsTest {
  private static IntToDoubleFunction repeating(String numbers) {
    double[] values = Arrays.stream(numbers.split(" ", -1)).mapToDouble(Double::valueOf).toArray();
    return row -> values[row % values.length];
  }

  @ParameterizedTest
  @CsvSource({
    "0.5 0.2 1.5 0.9 0.4 1.2, 1 0 1 0.5 0 0.25, 0.3067982802565993, 0.7681359638471882",
    "0.5 0.2 3.5 0.9 0.4 2.2, 1 0 1 0.5 0 0.25, 0.421796120224161, 0.755791985502711",
    "0.1 0.2 0.1 0.3 0.1 0.2, 1 0 1 0.5 0 0.25, 0.050090174652821444, 0.9229037151356927",
    "0.5 0.2 3.5 0.9 0.4 1.2, 4 -2 1 0.5 0 3, 0.8657470597396937, 1.9360961886752552",
    "0.5 0.2 1.5 0.9 2.4 0.4, -1 0 -3 -0.5 0 -2, -1.8320331701761146, -0.5027800917600356",
    "0.5 0.2 3.5 0.9 0.4 1.2, 0, 0, 0.16276693479888754",
    "0.5 0.2 3.5 0.9 0.4 1.2, 1, 0.8372330652011124, 1"
  })
  void agreesWithItsAuthorsCode(String weights, String rewards, double lower, double upper) {
    SmallLog template = SmallLog.create();
    Batch rows = Batch.of(template.batch().contexts(), new int[30], new int[30], new double[30]);
    SmallLog log =
        template.with(rows).withRatios(repeating(weights)).withRewards(repeating(rewards));

    Estimate estimate = log.estimate(Call.to("snips").with("interval", "cressie_read"));
    Interval interval = estimate.interval(0.9).orElseThrow();

    assertThat(estimate.value()).isEqualTo(log.estimate(Call.to("snips")).value());
    assertThat(interval.lower()).isCloseTo(lower, within(1e-8));
    assertThat(interval.upper()).isCloseTo(upper, within(1e-8));
  }
}
