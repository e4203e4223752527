package dev.huddle.estimator.internal.auto.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A term's evidence and shrinkage, against integrals and the normal model's closed forms. */
class EvidenceFormulasTest {
  private static Signal signal(double skew, double curvature, double... slopes) {
    double[] curvatures = new double[slopes.length];
    double[] skews = new double[slopes.length];
    Arrays.fill(curvatures, curvature);
    Arrays.fill(skews, skew);
    return new Signal(slopes, curvatures, skews);
  }

  /** A parabola's is exact. Otherwise Stirling's remainder is good to 2% of about 0.04. */
  @ParameterizedTest
  @CsvSource({
    "3, 2, 0, 0.7, 1e-9",
    "2.6, 0.4, 1, 0.5, 1e-3",
    "-0.4, 0.4, 1, 0.5, 1e-3",
    "-5, 3, -0.6, 1.5, 1e-3",
    "9, 6, 0.5, 0.3, 1e-4"
  })
  void theEvidenceIsTheMarginalLikelihood(
      double slope, double curvature, double skew, double spread, double error) {
    Signal withAnEmptyGroup =
        new Signal(new double[] {slope, 1}, new double[] {curvature, 0}, new double[] {skew, 0});

    assertThat(withAnEmptyGroup.evidence(spread))
        .isCloseTo(Quadrature.evidence(slope, curvature, skew, spread), within(error));
  }

  @Test
  void aCountBelowZeroStaysFiniteAndManyGroupsDoNotOverflow() {
    assertThat(signal(1, 0.4, -30).evidence(0.5))
        .isCloseTo(Quadrature.evidence(-0.4, 0.4, 1, 0.5), within(1e-3));
    assertThat(signal(0, 999, new double[500]).evidence(1))
        .isCloseTo(-250 * Math.log(1000), within(1e-9));

    OccamPenalty widening = new OccamPenalty(1);
    IntStream.range(0, 500).forEach(group -> widening.add(1e-3, 0));
    assertThat(widening.nats()).isCloseTo(-250 * Math.log(1000), within(1e-9));
  }

  /** With equal curvatures c, τ² is the mean of (s/c)², less 1/c. */
  @Test
  void theBestParabolaHasTheMomentEstimateOfItsSpread() {
    Signal signal = signal(0, 4, 6, -2, 4, -4);

    assertThat(signal.best().spread()).isCloseTo(18 / 16.0 - 0.25, within(1e-12));
    assertThat(signal.best().evidence()).isEqualTo(signal.evidence(0.875));
    assertThat(signal.degreesOfFreedom(0.75)).isEqualTo(3);
    assertThat(signal(0, 4, 2, -2).best()).isEqualTo(new Signal.Shrinkage(0, 0));
    assertThat(signal(0, 1, 50, -50).best().spread()).isEqualTo(4);
  }

  @Test
  void unequalCurvaturesStillReachTheGreatestEvidence() {
    Signal signal =
        new Signal(new double[] {3, -9, 1, 14}, new double[] {2, 12, 5, 30}, new double[4]);

    assertThat(signal.parabolaSpread()).isCloseTo(bestOnAGrid(signal), within(0.01));
  }

  @Test
  void aSkewedCurvesBestSpreadIsFoundToAFactorOfTwoOnEitherSide() {
    Signal clicks = signal(1, 1, 5, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0);
    Signal blanks = signal(1, 2, -2, -2, -2, -2, 2);

    assertThat(clicks.best().spread()).isLessThan(clicks.parabolaSpread());
    assertThat(blanks.best().spread()).isGreaterThan(blanks.parabolaSpread());
    for (Signal signal : List.of(clicks, blanks)) {
      assertThat(signal.best().spread() / bestOnAGrid(signal)).isBetween(0.5, 2.0);
    }
  }

  private static double bestOnAGrid(Signal signal) {
    return IntStream.rangeClosed(1, 2000)
        .mapToObj(step -> step / 500.0)
        .max(Comparator.comparingDouble(signal::evidence))
        .orElseThrow();
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 0.7, -0.4})
  void settingACoefficientBackFollowsTheCurve(double skew) {
    Signal back = signal(skew, 3, 2).fromZero(new double[] {0.8});
    double[] curve =
        DoubleStream.of(-0.8001, -0.8, -0.7999)
            .map(at -> Quadrature.curve(2, 3, skew, at))
            .toArray();

    assertThat(back.slopes()[0]).isCloseTo((curve[2] - curve[0]) / 2e-4, within(1e-6));
    assertThat(back.curvatures()[0])
        .isCloseTo((2 * curve[1] - curve[0] - curve[2]) / 1e-8, within(1e-5));
  }

  /** The slope of 6θ − 2(e^(θ/2) − 1 − θ/2)·4 is 0 where e^(θ/2) = 2.5. */
  @Test
  void aStepUphillEndsAtTheCurvesTop() {
    assertThat(signal(0.5, 2, 6).shortened(0, 3)).isCloseTo(2 * Math.log(2.5), within(1e-12));
    assertThat(signal(0.5, 2, -2).shortened(0, -1)).isEqualTo(-1);
  }
}
