package dev.huddle.estimator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.huddle.estimator.internal.math.Quantiles;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Expected values are from SciPy 1.10.1, whose t quantiles are good to about eight digits. */
class QuantilesTest {
  @ParameterizedTest
  @CsvSource({
    "0.5, 0",
    "0.025, -1.9599639845400545",
    "0.9, 1.2815515655446004",
    "0.9995, 3.2905267314919255"
  })
  void normal(double p, double quantile) {
    assertThat(Quantiles.normal(p)).isCloseTo(quantile, within(1e-11));
  }

  @ParameterizedTest
  @CsvSource({"-40, 0", "-3, 0.0013498980316300933", "0.5, 0.6914624612740131", "40, 1"})
  void normalCdf(double z, double p) {
    assertThat(Quantiles.normalCdf(z)).isCloseTo(p, within(1e-14));
  }

  @ParameterizedTest
  @CsvSource({
    "0.975, 1, 12.706204736432095",
    "0.975, 2, 4.302652729911275",
    "0.9, 5, 1.4758840487820273",
    "0.975, 30, 2.0422724563012373",
    "0.975, 1000, 1.9623390808264074",
    "0.999999, 1001, 4.7815803190294215",
    "0.975, 100000, 1.9599877075346093"
  })
  void student(double p, long degrees, double quantile) {
    assertThat(Quantiles.student(p, degrees)).isCloseTo(quantile, within(2e-9));
  }
}
