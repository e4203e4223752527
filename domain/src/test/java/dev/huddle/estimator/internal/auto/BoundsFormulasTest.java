package dev.huddle.estimator.internal.auto;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.huddle.estimator.Estimate;
import dev.huddle.estimator.Interval;
import dev.huddle.estimator.TestLog;
import java.util.Optional;
import org.junit.jupiter.api.Test;

/** {@code auto}'s intervals, against the equations that define them. */
class BoundsFormulasTest {
  /** SciPy's 97.5% quantiles: the normal one, and Student's with 5 degrees of freedom. */
  private static final double Z = 1.959963984540054;

  private static final double T = 2.5705818356363146;
  private static final Interval WIDE = new Interval(-100, 100);

  private static Interval at95(Estimate.Bounds bounds) {
    return bounds.at(0.95).orElseThrow();
  }

  private static Estimate.Bounds fixed(double lower, double upper) {
    return confidence -> Optional.of(new Interval(lower, upper));
  }

  private static void assertBounds(Estimate.Bounds bounds, double lower, double upper) {
    assertThat(new double[] {at95(bounds).lower(), at95(bounds).upper()})
        .containsExactly(new double[] {lower, upper}, within(1e-9));
  }

  @Test
  void eachEndSolvesWilsonsEquationWithItsOwnSkewBeforeTheSlack() {
    Interval interval = at95(new SkewedBounds(2, 0.3, 0.1, 0.4, 0.25, 5, 6, WIDE, 3));
    double below = interval.lower() / 3 + 0.25 - 2;
    double above = interval.upper() / 3 - 0.25 - 2;

    assertThat(below).isNegative();
    assertThat(above).isPositive();
    assertThat(below * below).isCloseTo(T * T * (0.3 + 0.1 * below), within(1e-9));
    assertThat(above * above).isCloseTo(T * T * (0.3 + 0.4 * above), within(1e-9));
  }

  @Test
  void itHoldsThePointAndStaysPossibleAndIsNeverEmpty() {
    assertBounds(new SkewedBounds(0, 1, 0, 0, 0, 5, 9, new Interval(-1, 50), 1), -1, 9);
    assertBounds(new SkewedBounds(0, 1, 0, 0, 0, 5, -9, new Interval(-50, 1), 1), -9, 1);
    assertThat(new SkewedBounds(1, 0, 0, 0, 0, 5, 1, WIDE, 1).at(0.95)).isEmpty();
  }

  @Test
  void theAllowanceAddsFifteenPercentButStopsShortOfTheModelFreeWidth() {
    Estimate.Bounds none = confidence -> Optional.empty();

    assertBounds(new SelectionAllowance(fixed(1, 3), none, WIDE), 0.85, 3.15);
    assertBounds(new SelectionAllowance(fixed(1, 3), fixed(0, 2.2), WIDE), 2 - 1.089, 2 + 1.089);
    assertBounds(new SelectionAllowance(fixed(1, 3), fixed(0, 1), WIDE), 1, 3);
    assertBounds(new SelectionAllowance(fixed(1, 3), none, new Interval(0.9, 3.1)), 0.9, 3.1);
    assertThat(new SelectionAllowance(none, fixed(0, 1), WIDE).at(0.95)).isEmpty();
  }

  @Test
  void equalRewardsGetWilsonsBoundOnAnUnseenEvent() {
    double[] rewards = {0.25, 0.25, 0.25, 0.25};
    Estimate estimate = TestLog.weighted(rewards, new double[] {1, 1, 1, 5}).estimate("auto");
    // The mean weight is 2, with the variance 1, so four rows are worth 2²/(1 + 2²/4) = 2.
    double chance = Z * Z / (2 + Z * Z);

    assertThat(estimate.value()).isEqualTo(0.25);
    assertBounds(estimate.bounds(), 0.25 * (1 - chance), 0.25 + 0.75 * chance);
    assertThat(estimate.notes())
        .singleElement()
        .asString()
        .startsWith("Every reward in the log is 0.25");
    assertBounds(
        TestLog.weighted(new double[1], new double[] {3}).estimate("auto").bounds(),
        0,
        Z * Z / (1 + Z * Z));
    assertBounds(TestLog.weighted(new double[2], new double[2]).estimate("auto").bounds(), 0, 1);
    assertBounds(new UnvariedBounds(1, Z * Z, new Interval(-3, 2)), -1, 1.5);
  }
}
