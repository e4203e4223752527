package dev.huddle.estimator.internal.math;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Expected values are SciPy 1.10's, whose own t quantile is good to about nine digits. */
class QuantilesTest {
  @ParameterizedTest
  @CsvSource({
    "0.975, 1.959963984540054",
    "0.9995, 3.2905267314919255",
    "0.2, -0.8416212335729142",
    "0.5, 0",
    "0.0013498980316300933, -3"
  })
  void normal(double p, double z) {
    assertThat(Quantiles.normal(p)).isCloseTo(z, within(1e-12));
    assertThat(Quantiles.normalCdf(z)).isCloseTo(p, within(1e-14));
  }

  @ParameterizedTest
  @CsvSource({"-40, 0", "40, 1"})
  void farTails(double z, double p) {
    assertThat(Quantiles.normalCdf(z)).isEqualTo(p);
  }

  @ParameterizedTest
  @CsvSource({
    "1, 12.706204736432095",
    "2, 4.302652729911275",
    "5, 2.5705818366147395",
    "30, 2.0422724563012373",
    "1000, 1.9623390808264074",
    "1001, 1.9623367052808787",
    "50000, 1.9600114310936796"
  })
  void student(long degrees, double t) {
    assertThat(Quantiles.student(0.975, degrees)).isCloseTo(t, within(1e-9));
  }
}
