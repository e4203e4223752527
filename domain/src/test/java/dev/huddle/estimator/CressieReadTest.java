package dev.huddle.estimator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.huddle.testing.Shop;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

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

  @Test
  void keepsTheEstimatorsOwnValue() {
    assertThat(SHOP.estimate("snips(interval=cressie_read)").value())
        .isCloseTo(0.316848798505, within(1e-11));
  }

  private static void assertBounds(TestLog log, double confidence, double lower, double upper) {
    Interval interval =
        log.estimate("ips(interval=cressie_read)").interval(confidence).orElseThrow();

    assertThat(interval.lower()).isCloseTo(lower, within(1e-10));
    assertThat(interval.upper()).isCloseTo(upper, within(1e-10));
  }
}
