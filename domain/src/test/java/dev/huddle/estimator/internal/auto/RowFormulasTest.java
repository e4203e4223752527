package dev.huddle.estimator.internal.auto;

import static dev.huddle.estimator.TestLog.figure;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.huddle.core.Seed;
import dev.huddle.estimator.Accumulator;
import dev.huddle.estimator.Estimate;
import dev.huddle.estimator.Interval;
import dev.huddle.estimator.Moments;
import dev.huddle.estimator.NoEstimate;
import dev.huddle.estimator.Outcome;
import dev.huddle.estimator.Parts;
import dev.huddle.estimator.Predictions;
import dev.huddle.estimator.TestLog;
import dev.huddle.estimator.internal.RewardRange;
import dev.huddle.estimator.internal.auto.model.ChosenModel;
import dev.huddle.log.Batch;
import dev.huddle.log.Input;
import dev.huddle.plugin.Arguments;
import dev.huddle.plugin.Catalog;
import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What {@code auto} makes of a model's predictions, written out row by row. */
class RowFormulasTest {
  private static final int ROWS = 200;
  private static final Batch SHOP =
      TestLog.shop().batch().select(IntStream.range(0, ROWS).toArray());

  /**
   * Weighted rows of the shop log that pay 2 or 5. Its weights are halved, as if support were
   * missing.
   */
  private static final TestLog LOG = shop(row -> 2 + 3 * SHOP.reward(row));

  private static final Batch BATCH = LOG.batch();

  private final ChosenModel model = ChosenModel.fit(LOG.parts());
  private final RowTerms terms = RowTerms.fit(model, BATCH, 4);
  private final Predictions predicted = model.predictor().compute(BATCH);

  private static TestLog shop(IntToDoubleFunction reward) {

    return TestLog.shop(Input.PROPENSITY)
        .with(
            all ->
                SHOP.withRewards(column(reward))
                    .withWeights(column(row -> 1 + row % 3))
                    .withTargetPropensities(column(row -> SHOP.targetPropensity(row) / 2)));
  }

  private static double[] column(IntToDoubleFunction term) {
    return IntStream.range(0, ROWS).mapToDouble(term).toArray();
  }

  private static double sum(IntToDoubleFunction term) {
    return Arrays.stream(column(row -> BATCH.weight(row) * term.applyAsDouble(row))).sum();
  }

  private static double mean(IntToDoubleFunction term) {
    return sum(term) / sum(row -> 1);
  }

  private static double w(int row) {
    return BATCH.targetPropensity(row) / BATCH.propensity(row);
  }

  private double chance(int row) {
    return (predicted.logged()[row] - 2) / 3;
  }

  private double residual(int row) {
    return (BATCH.reward(row) - predicted.logged()[row]) / 3;
  }

  private double[] variances() {
    double shape = mean(row -> chance(row) * (1 - chance(row)));
    double square = mean(row -> residual(row) * residual(row));
    return column(row -> square * (0.1 + 0.9 * chance(row) * (1 - chance(row)) / shape));
  }

  private void assertTerm(int term, IntToDoubleFunction expected) {
    assertThat(BATCH.derive(terms)[term]).containsExactly(column(expected), within(1e-9));
  }

  @Test
  void eachTermIsItsDefinition() {
    double[] variance = variances();
    double level = sum(row -> variance[row] * w(row)) / sum(row -> variance[row]);

    assertTerm(RowTerms.MODEL, row -> predicted.direct()[row] / 3 + level * residual(row));
    assertTerm(RowTerms.TREND, row -> terms.trend().at(BATCH, row) * residual(row));
    assertTerm(RowTerms.ROBUST, row -> predicted.direct()[row] / 3 + w(row) * residual(row));
    assertTerm(
        RowTerms.CONTROL,
        row -> w(row) * BATCH.reward(row) / 3 - BATCH.derive(terms)[RowTerms.ROBUST][row]);
    assertTerm(RowTerms.WEIGHT, RowFormulasTest::w);
    assertTerm(RowTerms.REWARD, row -> BATCH.reward(row) / 3);
    assertTerm(
        RowTerms.UNSEEN_SQUARE,
        row -> BATCH.weight(row) * w(row) * w(row) * (variance[row] - Math.pow(residual(row), 2)));
    assertTerm(
        RowTerms.EXPECTED_CUBE,
        row ->
            Math.pow(BATCH.weight(row), 2)
                * Math.pow(w(row), 3)
                * variance[row]
                * (1 - 2 * chance(row)));
    assertTerm(
        RowTerms.SEEN_CUBE,
        row -> Math.pow(BATCH.weight(row), 2) * Math.pow(w(row) * residual(row), 3));
    assertThat(terms.select(BATCH, new int[] {7}, BATCH)[RowTerms.WEIGHT]).containsExactly(w(7));
  }

  /** So it is the projection of w on what log π₀ adds to 1 and log π. */
  @Test
  void theTrendIsOrthogonalToTheTargetsScoreAndToWhatItLeavesOfTheWeight() {
    double[] variance = variances();
    double[] trend = column(row -> terms.trend().at(BATCH, row));

    assertThat(sum(row -> variance[row] * trend[row])).isCloseTo(0, within(1e-9));
    assertThat(
            sum(
                row ->
                    variance[row] * trend[row] * Math.log(BATCH.targetPropensity(row) + 0.01 / 4)))
        .isCloseTo(0, within(1e-9));
    assertThat(sum(row -> variance[row] * trend[row] * (w(row) - trend[row])))
        .isCloseTo(0, within(1e-9));
    assertThat(sum(row -> variance[row] * trend[row] * trend[row])).isGreaterThan(1);
  }

  @Test
  void otherRewardsTakeTheirSkewFromTheResiduals() {
    TestLog spread = shop(row -> Math.pow(row % 7, 2) - 3);
    ChosenModel fitted = ChosenModel.fit(spread.parts());
    double[] means = fitted.predictor().compute(spread.batch()).logged();
    double[] residuals =
        column(row -> (spread.batch().reward(row) - means[row]) / fitted.scale().unit());

    assertThat(Noise.fit(fitted, spread.batch()).thirdMoment(1))
        .isCloseTo(mean(row -> Math.pow(residuals[row], 3)), within(1e-9));
    TestLog flat = shop(row -> 1);
    assertThat(Noise.fit(ChosenModel.fit(flat.parts()), flat.batch()).thirdMoment(1)).isZero();
  }

  private Moments moments(double[][] columns) {
    Moments moments = new Moments(RowTerms.COUNT);
    moments.add(BATCH, columns);
    return moments;
  }

  @ParameterizedTest
  @ValueSource(doubles = {-4, 4})
  void theIntervalTakesTheLargerVarianceAndTheMoreCautiousSkew(double unseenSquare) {
    double[][] columns = BATCH.derive(terms).clone();
    columns[RowTerms.UNSEEN_SQUARE] = column(row -> unseenSquare);
    columns[RowTerms.EXPECTED_CUBE] = column(row -> 7);
    columns[RowTerms.SEEN_CUBE] = column(row -> -2);
    Moments moments = moments(columns);
    RewardRange rewards = new RewardRange();
    rewards.add(BATCH);
    double total = sum(row -> 1);
    double variance =
        moments.covariance(RowTerms.ROBUST, RowTerms.ROBUST) + (unseenSquare > 0 ? 4 / total : 0);
    double unseen = SkewedBounds.unseenShare(moments);
    double typical = Math.sqrt(mean(row -> residual(row) * residual(row)));
    double slack =
        unseen * Math.max(typical, unseen * 5 / 3) + Math.abs(SkewedBounds.extrapolated(moments));

    SkewedBounds bounds = SkewedBounds.of(moments, terms, 3, rewards);

    assertThat(slack).isPositive();
    assertThat(
            new double[] {
              bounds.variance(), bounds.skewDown(), bounds.skewUp(), bounds.slack(), bounds.unit()
            })
        .containsExactly(
            new double[] {
              variance, -1 / (total * total * variance), 3.5 / (total * total * variance), slack, 3
            },
            within(1e-12));
    assertThat(bounds.degrees()).isEqualTo(Math.round(total * total / sum(BATCH::weight)) - 1);
    assertThat(bounds.possible()).isEqualTo(new Interval(0, 5));
  }

  /** The row terms, with the mean weight moved to so many standard errors below 1. */
  private Moments withWeightsShortBy(double errors) {
    double[][] columns = BATCH.derive(terms).clone();
    double error = Math.sqrt(moments(columns).covariance(RowTerms.WEIGHT, RowTerms.WEIGHT));
    double meanWeight = mean(row -> w(row));
    columns[RowTerms.WEIGHT] = column(row -> w(row) - meanWeight + 1 - errors * error);
    return moments(columns);
  }

  @Test
  void aSmallUnseenShareIsAllowedATypicalResidual() {
    Moments moments = withWeightsShortBy(2.25);
    RewardRange rewards = new RewardRange();
    rewards.add(BATCH);
    double unseen = 0.25 * Math.sqrt(moments.covariance(RowTerms.WEIGHT, RowTerms.WEIGHT));
    double typical = Math.sqrt(mean(row -> residual(row) * residual(row)));

    assertThat(SkewedBounds.of(moments, terms, 3, rewards).slack())
        .isCloseTo(unseen * typical + Math.abs(SkewedBounds.extrapolated(moments)), within(1e-12));
  }

  /** Where the weights show only part of the target, the rest is taken to earn the logged mean. */
  @ParameterizedTest
  @CsvSource({"5, 1", "2.25, 0.25", "1, 0"})
  void withoutItsExtrapolationTheCentreIsIpsPlusTheLoggedMean(double errorsShort, double counted) {
    Moments moments = withWeightsShortBy(errorsShort);
    double shortfall = 1 - moments.mean(RowTerms.WEIGHT);
    double plain = mean(row -> (w(row) + shortfall) * BATCH.reward(row)) / 3;

    assertThat(SkewedBounds.extrapolated(moments))
        .isCloseTo(counted * (moments.mean(RowTerms.ROBUST) - plain), within(1e-9));
  }

  @Test
  void theEstimateIsTheCompromiseAtTheSamplesShareInOnePassOrTwo() {
    Parts ofAQuarter =
        new Parts(
            Catalog.installed(),
            LOG.schema().withEstimatedPropensities(),
            BATCH,
            4 * ROWS,
            Seed.DEFAULT);
    Accumulator<?> fitted = new Auto().create(Arguments.none(Catalog.installed())).fit(ofAQuarter);
    Compromise expected = Compromise.of(moments(BATCH.derive(terms)), 0.25).times(3);
    Estimate whole = (Estimate) fitted.over(BATCH);

    for (Estimate estimate : List.of(whole, (Estimate) inHalves(fitted))) {
      assertThat(
              new double[] {
                estimate.value(),
                figure(estimate, "model_value"),
                figure(estimate, "weighted_value"),
                figure(estimate, "correction_kept")
              })
          .containsExactly(
              new double[] {
                expected.value(), expected.model(), expected.anchor(), 1 - expected.trust()
              },
              within(1e-9));
      assertThat(estimate.notes()).containsAll(model.notes()).contains(Notes.ESTIMATED);
      assertThat(modelFreeWidth(estimate)).isCloseTo(modelFreeWidth(whole), within(1e-9));
    }
    assertThat(LOG.estimate("auto").notes()).doesNotContain(Notes.ESTIMATED);
    assertThat(modelFreeWidth(whole))
        .isCloseTo(
            LOG.estimate("ips(interval=cressie_read)").interval(0.95).orElseThrow().width(),
            within(1e-9));
    assertThat(fitted.over(BATCH.select(new int[0]))).isEqualTo(NoEstimate.NO_ROWS);
  }

  private static double modelFreeWidth(Estimate estimate) {
    return ((SelectionAllowance) estimate.bounds()).modelFree().at(0.95).orElseThrow().width();
  }

  private static <S extends Serializable> Outcome inHalves(Accumulator<S> fitted) {
    S all = fitted.empty();
    for (int first : new int[] {0, ROWS / 2}) {
      S half = fitted.empty();
      fitted.add(half, BATCH.select(IntStream.range(first, first + ROWS / 2).toArray()));
      fitted.merge(all, half);
    }
    return fitted.estimate(all);
  }
}
