package dev.huddle.report.internal.chart;

import static org.assertj.core.api.Assertions.assertThat;

import dev.huddle.report.internal.chart.Axis.Scale;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class AxisTest {
  @Test
  void settingsThatGrowByRatiosGetALogAxis() {
    assertThat(settings(1, 5, 10, 100, 1_000)).isEqualTo(Scale.LOG);
  }

  @Test
  void evenlySpacedSettingsStayLinearHoweverWide() {
    DoubleStream fiveToHundred = IntStream.rangeClosed(1, 20).mapToDouble(step -> 5 * step);
    assertThat(settings(fiveToHundred.toArray())).isEqualTo(Scale.LINEAR);
  }

  @Test
  void aLogAxisNeverHidesZeroOrANegativeValue() {
    assertThat(settings(0, 1, 10, 100)).isEqualTo(Scale.LINEAR);
    assertThat(values(-1e-3, 1e-3, 1)).isEqualTo(Scale.LINEAR);
  }

  @Test
  void valuesGetALogAxisWhenWideWhateverIsMissing() {
    assertThat(values(1e-5, Double.NaN, 1e-2)).isEqualTo(Scale.LOG);
    assertThat(values(0.5, Double.NaN, 2)).isEqualTo(Scale.LINEAR);
    assertThat(values(Double.NaN)).isEqualTo(Scale.LINEAR);
  }

  private static Scale settings(double... settings) {
    return Axis.forSettings("", DoubleStream.of(settings)).scale();
  }

  private static Scale values(double... values) {
    return Axis.forValues("", DoubleStream.of(values)).scale();
  }
}
