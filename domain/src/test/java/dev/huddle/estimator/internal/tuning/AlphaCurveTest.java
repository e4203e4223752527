package dev.huddle.estimator.internal.tuning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AlphaCurveTest {
  @ParameterizedTest
  @CsvSource({"0, 5.66", "1, 5.66", "50, 40.3", "75, 60.45", "150, 128", "300, 256"})
  void joinsTheMeasuredPointsAndGoesOnBeyondThem(double rowsPerCell, double alpha) {
    assertThat(AlphaCurve.alphaFor(rowsPerCell)).isCloseTo(alpha, within(1e-9));
  }
}
