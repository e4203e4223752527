package dev.huddle.estimator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.huddle.testing.Shop;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Expected bounds are those of {@code cressieread.Interval} in VowpalWabbit/estimators. */
class CressieReadTest {
  private static final TestLog SHOP = TestLog.shop();

  @Test
  void weightsThatAverageBelowOne() {
    assertBounds(SHOP, 0.95, 0.209247125822, 0.460933649565);
    assertBounds(SHOP, 0.8, 0.23752039761715626, 0.4304566991761883);
  }

  @Test
  void weightsThatAverageAboveOne() {
    double[] smaller = Arrays.stream(Shop.propensities()).map(p -> 0.85 * p).toArray();

    assertBounds(
        SHOP.with(rows -> rows.withPropensities(smaller)),
        0.95,
        0.23024785071530088,
        0.3818958213964382);
  }

  @Test
  void fewRowsReachTheLowestReward() {
    assertBounds(
        SHOP.with(rows -> rows.select(IntStream.range(0, 20).toArray())),
        0.95,
        0,
        0.8334116297532874);
  }

  @Test
  void rewardsOutsideTheUnitRange() {
    double[] wider = Arrays.stream(Shop.rewards()).map(r -> 5 * r - 2).toArray();

    assertBounds(
        SHOP.with(rows -> rows.withRewards(wider)), 0.95, -0.9537643708898534, 0.3046682478231116);
  }

  /** Each log repeats its weights and rewards to thirty rows. */
  @ParameterizedTest
  @CsvSource({
    "0.5 0.2 3.5 0.9 0.4 2.2, 1 0 1 0.5 0 0.25, 0.421796120224161, 0.755791985502711",
    "0.1 0.2 0.1 0.3 0.1 0.2, 1 0 1 0.5 0 0.25, 0.050090174652821444, 0.9229037151356927",
    "0.5 0.2 3.5 0.9 0.4 1.2, 4 -2 1 0.5 0 3, 0.8657470597396937, 1.9360961886752552",
    "0.5 0.2 1.5 0.9 2.4 0.4, -1 0 -3 -0.5 0 -2, -1.8320331701761146, -0.5027800917600356",
    "0.5 0.2 3.5 0.9 0.4 1.2, 0, 0, 0.16276693479888754",
    "0.5 0.2 3.5 0.9 0.4 1.2, 1, 0.8372330652011124, 1"
  })
  void shortLogs(String weights, String rewards, double lower, double upper) {
    assertBounds(TestLog.weighted(repeated(rewards), repeated(weights)), 0.9, lower, upper);
  }

  @Test
  void keepsTheEstimatorsOwnValue() {
    assertThat(SHOP.estimate("snips(interval=cressie_read)").value())
        .isCloseTo(0.316848798505, within(1e-11));
  }

  private static double[] repeated(String numbers) {
    String[] values = numbers.split(" ", -1);
    return IntStream.range(0, 30)
        .mapToDouble(i -> Double.parseDouble(values[i % values.length]))
        .toArray();
  }

  private static void assertBounds(TestLog log, double confidence, double lower, double upper) {
    Interval interval =
        log.estimate("ips(interval=cressie_read)").interval(confidence).orElseThrow();

    assertThat(interval.lower()).isCloseTo(lower, within(1e-10));
    assertThat(interval.upper()).isCloseTo(upper, within(1e-10));
  }
}
