package dev.huddle.estimator;

import static dev.huddle.estimator.SmallLog.ROUNDING;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.function.IntToDoubleFunction;
import org.junit.jupiter.api.Test;

class MomentsTest {
  private final SmallLog log = SmallLog.create();

  private static Moments of(SmallLog rows, IntToDoubleFunction first, IntToDoubleFunction second) {
    Moments moments = new Moments(2);
    moments.add(rows.batch(), rows.column(first), rows.column(second));
    return moments;
  }

  @Test
  void givesTheErrorOfAnyCombinationOfMeans() {
    Moments moments = of(log, log::r, log::w);

    assertThat(moments.rows()).isEqualTo(64);
    assertThat(moments.mean(1)).isCloseTo(log.mean(log::w), ROUNDING);
    assertThat(moments.standardError(2, -3))
        .isCloseTo(log.standardError(i -> 2 * log.r(i) - 3 * log.w(i)), ROUNDING);
    assertThat(moments.effectiveRows())
        .isCloseTo(Math.pow(log.sum(i -> 1), 2) / log.sum(log.batch()::weight), ROUNDING);
  }

  @Test
  void anOddNumberOfPlainRowsHasTheTextbookCovariance() {
    Moments moments = new Moments(2);
    double[] x = {1, 2, 6};
    moments.add(TestLog.weighted(x, x).batch(), x, new double[] {3, 3, 9});

    // Centred, the columns are (−2, −1, 3) and (−2, −2, 4).
    assertThat(moments.covariance(0, 1)).isCloseTo(18 / 2.0 / 3, ROUNDING);
    assertThat(moments.covariance(1, 1)).isCloseTo(24 / 2.0 / 3, ROUNDING);
  }

  @Test
  void aLargeOffsetCostsNoPrecision() {
    assertThat(of(log, i -> 1e9 + log.r(i), log::w).standardError(1, 0))
        .isCloseTo(log.standardError(log::r), withinPercentage(1e-3));
  }

  @Test
  void termsThatCancelHaveNoErrorAtAnyScale() {
    for (double scale : new double[] {1e-9, 0.3, 7, 1e9}) {
      Moments moments = of(log, i -> scale * log.r(i), i -> log.r(i) / 3);

      assertThat(moments.standardError(1, -3 * scale)).isZero();
      assertThat(moments.standardError(1, -2.997 * scale)).isPositive();
    }
  }

  @Test
  void needsTwoRowsForAnError() {
    Moments moments = of(log.where(row -> row < 1), i -> 1, i -> 2);
    moments.merge(new Moments(2));

    assertThat(moments.standardError(1, 0)).isNaN();
    assertThat(of(log.where(row -> row < 2), i -> i, i -> 2).standardError(1, 0)).isPositive();
    assertThatIllegalArgumentException()
        .isThrownBy(() -> moments.add(log.batch(), log.column(log::r)));
  }
}
