package dev.huddle.estimator.internal.auto;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.huddle.estimator.Moments;
import dev.huddle.estimator.TestLog;
import java.util.Arrays;
import org.junit.jupiter.api.Test;

/**
 * The compromise on four rows of orthogonal patterns. A term m + a·A + b·B has the mean m, and that
 * mean has the variance (a² + b²)/3.
 */
class CompromiseFormulasTest {
  private static final double[] A = {1, 1, -1, -1};
  private static final double[] B = {1, -1, 1, -1};
  private final double[][] terms = new double[RowTerms.COUNT][4];

  private void set(int term, double mean, double a, double b) {
    Arrays.setAll(terms[term], row -> mean + a * A[row] + b * B[row]);
  }

  private Moments moments() {
    Moments moments = new Moments(RowTerms.COUNT);
    moments.add(TestLog.weighted(new double[4], new double[4]).batch(), terms);
    return moments;
  }

  @Test
  void itWeighsTheModelAgainstTheAnchor() {
    set(RowTerms.MODEL, 8, 0.3, 0);
    set(RowTerms.TREND, 2, 0, Math.sqrt(3));
    set(RowTerms.ROBUST, 9, -1.5, 2);
    set(RowTerms.CONTROL, 2.5, 3, 0);
    set(RowTerms.REWARD, -20, 0, 0);
    // The trend's z² is 4, so 4/5 of it is kept. The best coefficient of the control is 1/2.
    double model = 8 + 0.8 * 2;
    double coefficient = 0.5 / (1 + Math.pow(2.5 / Math.sqrt(3) / 3, 4));
    double anchor = 9 + coefficient * 2.5;
    double[] modelNoise = {0.3, 0.8 * Math.sqrt(3)};
    double[] anchorNoise = {3 * coefficient - 1.5, 2};
    double[] gapNoise = {anchorNoise[0] - modelNoise[0], anchorNoise[1] - modelNoise[1]};
    double gapVariance = (gapNoise[0] * gapNoise[0] + gapNoise[1] * gapNoise[1]) / 3;
    double covariance = (gapNoise[0] * anchorNoise[0] + gapNoise[1] * anchorNoise[1]) / 3;
    double z2 = Math.pow(model - anchor, 2) / gapVariance;
    double doubt = Math.pow(0.3 * 1.6, 2) + Math.pow(0.02 * (model + 20), 2);
    double trust = 0.9 * covariance / (gapVariance + doubt) * Math.exp(-z2 / 8);
    double error =
        Math.hypot(
                trust * 0.3 + (1 - trust) * (3 * coefficient - 1.5),
                trust * 0.8 * Math.sqrt(3) + (1 - trust) * 2)
            / Math.sqrt(3);

    Compromise tenfold = Compromise.of(moments(), 0.9).times(10);

    assertThat(
            new double[] {
              tenfold.model(),
              tenfold.anchor(),
              tenfold.gap(),
              tenfold.trust(),
              tenfold.standardError(),
              tenfold.value()
            })
        .containsExactly(
            new double[] {
              10 * model,
              10 * anchor,
              Math.sqrt(z2),
              trust,
              10 * error,
              10 * (trust * model + (1 - trust) * anchor)
            },
            within(1e-10));
  }

  @Test
  void independentEstimatesAreWeighedByTheirPrecision() {
    set(RowTerms.MODEL, 0, 1, 0);
    set(RowTerms.ROBUST, 0, 0, 2);
    assertThat(Compromise.of(moments(), 1).trust()).isCloseTo(0.8, within(1e-12));

    // Their gap is noisier than the anchor, whose error of 2/√3 then measures it.
    set(RowTerms.ROBUST, 2, 0, 2);
    assertThat(Compromise.of(moments(), 1).gap()).isCloseTo(Math.sqrt(3), within(1e-12));
  }

  @Test
  void aModelThatOnlyAddsNoiseGetsNoShareAndOneThatOnlyRemovesItGetsAll() {
    set(RowTerms.ROBUST, 0, 2, 0);
    set(RowTerms.MODEL, 0, 3, 1);
    assertThat(Compromise.of(moments(), 1).trust()).isZero();
    set(RowTerms.MODEL, 0, 1, 0);
    assertThat(Compromise.of(moments(), 1).trust()).isOne();
  }

  @Test
  void aGapOfRoundingAloneIsNoSignOfBias() {
    set(RowTerms.ROBUST, 1, 2, 0);
    set(RowTerms.MODEL, 1 + 1e-15, 2, 0);
    assertThat(Compromise.of(moments(), 1).gap()).isLessThan(1e-12);
  }

  @Test
  void aFallIsDoubtedAsFarAsTheAnchorLeansToIps() {
    // The anchor takes half of the control, which leaves it the variance 1.
    set(RowTerms.ROBUST, 0, -1, Math.sqrt(3));
    set(RowTerms.CONTROL, 0, 2, 0);
    double usual = Math.pow(0.02 * 5, 2);

    set(RowTerms.REWARD, 5, 0, 0);
    assertThat(Compromise.of(moments(), 1).trust()).isCloseTo(1 / (2 + usual), within(1e-12));
    set(RowTerms.CONTROL, 0, -2, 0);
    assertThat(Compromise.of(moments(), 1).trust()).isCloseTo(1 / (1 + usual), within(1e-12));
  }

  @Test
  void theAnchorGoesNoFurtherThanIpsAndIgnoresAConstantControl() {
    set(RowTerms.ROBUST, 1, -30, 1);
    set(RowTerms.CONTROL, 0.01, 3, 0);
    assertThat(Compromise.of(moments(), 1).anchor()).isCloseTo(1.01, within(1e-9));
    set(RowTerms.ROBUST, 1, 30, 1);
    assertThat(Compromise.of(moments(), 1).anchor()).isCloseTo(0.99, within(1e-9));
    set(RowTerms.CONTROL, 4, 0, 0);
    assertThat(Compromise.of(moments(), 1).anchor()).isOne();
  }

  @Test
  void theResultIsNeverFarFromTheAnchor() {
    assertThat(Compromise.of(moments(), 1)).isEqualTo(new Compromise(0, 0, 0, 0, 0));
    set(RowTerms.ROBUST, 0, Math.sqrt(3), 0);
    for (int gap = 0; gap <= 40; gap++) {
      set(RowTerms.MODEL, gap / 4.0, 0, 0);
      assertThat(Compromise.of(moments(), 1).value()).isBetween(0.0, 1.22);
    }
  }

  @Test
  void onlyAShortfallOfWeightBeyondChanceIsMissingSupport() {
    Compromise compromise = new Compromise(0.5, 0.25, 1.5, 0.75, 0);
    set(RowTerms.WEIGHT, 0.6, 0.05 * Math.sqrt(3), 0);
    assertThat(SkewedBounds.unseenShare(moments())).isCloseTo(0.3, within(1e-12));
    set(RowTerms.WEIGHT, 0.6, 1, 0);
    assertThat(SkewedBounds.unseenShare(moments())).isZero();

    assertThat(Notes.of(compromise, 0.009))
        .singleElement()
        .asString()
        .contains("0.5", "0.25", "gap is 1.5", "25% of");
    assertThat(Notes.of(compromise, 0.01).get(1)).contains("at least 1% of the target's");
  }
}
