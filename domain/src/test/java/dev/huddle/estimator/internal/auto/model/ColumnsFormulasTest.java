package dev.huddle.estimator.internal.auto.model;

import static dev.huddle.estimator.internal.auto.model.Market.ACTIONS;
import static dev.huddle.estimator.internal.auto.model.Market.LOG;
import static dev.huddle.estimator.internal.auto.model.Market.ROUNDING;
import static dev.huddle.estimator.internal.auto.model.Market.each;
import static dev.huddle.estimator.internal.auto.model.Market.logging;
import static dev.huddle.estimator.internal.auto.model.Market.score;
import static dev.huddle.estimator.internal.auto.model.Market.target;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.huddle.estimator.internal.auto.model.Covariate.Plain;
import dev.huddle.estimator.internal.auto.model.Grouping.Cells;
import dev.huddle.log.Batch;
import dev.huddle.log.Contexts;
import dev.huddle.log.Distribution;
import dev.huddle.log.Points;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** What models read of each (context, action) pair, against the definitions. */
class ColumnsFormulasTest {
  private final LoggedPairs logged = Market.logged();
  private final Pairs pairs = logged.pairs();

  private void assertColumn(Covariate covariate, ToDoubleBiFunction<Integer, Integer> expected) {
    assertThat(pairs.values(covariate)).containsExactly(each(pairs, expected), within(ROUNDING));
  }

  private void assertGroups(
      Grouping grouping, int count, String name, ToDoubleBiFunction<Integer, Integer> expected) {
    assertThat(IntStream.of(pairs.groups(grouping)).asDoubleStream().toArray())
        .containsExactly(each(pairs, expected));
    assertThat(new Term(grouping, Plain.ONE, 0).size()).isEqualTo(count);
    assertThat(grouping.describe()).isEqualTo(name);
  }

  @Test
  void equalRowsShareAPairAndPairsComeByContext() {
    assertThat(pairs.size()).isEqualTo(Market.CONTEXTS * ACTIONS);
    assertThat(each(pairs, (x, a) -> x)).isSorted();
    for (int row : Market.ALL_ROWS) {
      int pair = logged.ofRow()[row];
      assertThat(List.of(pairs.context(pair), pairs.action(pair)))
          .containsExactly(LOG.context(row), LOG.action(row));
    }
    Batch unequal =
        LOG.withTargetPropensities(
            IntStream.of(Market.ALL_ROWS).mapToDouble(row -> row / 99.0).toArray());
    assertThat(LoggedPairs.of(Market.scene(), unequal, Market.ALL_ROWS).pairs().size())
        .isEqualTo(Market.ROWS);
  }

  @Test
  void thePoliciesGiveTheirScores() {
    assertColumn(Plain.ONE, (x, a) -> 1);
    assertColumn(Plain.TARGET, Market::target);
    assertColumn(Plain.FIRST_CHOICE, (x, a) -> (x + a) % 3 == 2 ? 1 : 0);
    assertColumn(Plain.TARGET_SCORE, (x, a) -> score(target(x, a)));
    assertColumn(Plain.LOGGING_SCORE, (x, a) -> score(logging(x, a)));
    assertColumn(Plain.LOG_WEIGHT, (x, a) -> score(target(x, a)) - score(logging(x, a)));
    assertColumn(new Covariate.Feature(1), (x, a) -> x * x % 5);
  }

  @Test
  void aSharedPolicyWithTiesAndZerosIsSummarisedForEveryContext() {
    Distribution shared = Distribution.of(0.5, 0.5, 0);
    Contexts contexts = LOG.contexts().withTarget(x -> shared).withLogging(x -> shared);
    Scene scene = Scene.of(contexts, ACTIONS, Market.TREE, true);

    assertThat(scene.highest()).containsOnly(0.5);
    assertThat(scene.meanScores())
        .containsOnly(new double[] {(2 * score(0.5) + score(0)) / 3}, within(ROUNDING));
    assertThat(
            new Pairs(scene, new int[1], new int[] {2}, new double[1]).values(Plain.LOGGING_SCORE))
        .containsExactly(0);
    assertThat(Scene.of(contexts, ACTIONS, Market.TREE, false).highest()).containsOnly(0);
  }

  @Test
  void predictionsBecomeLogOddsShortOfCertainty() {
    assertColumn(
        new Covariate.Predicted(Market.SCALE),
        (x, a) -> {
          double chance =
              0.5 + 0.9998 * (Math.max(0, Math.min(1, (Market.predicted(x, a) - 2) / 3)) - 0.5);
          return Math.log(chance / (1 - chance));
        });
  }

  @Test
  void aPersonalScoreIsCentredOnItsContextAndItsCell() {
    Covariate personal =
        new Covariate.Personal(new Cells(new Factor.Whole(), ACTIONS), new double[] {1, 2, 3});

    assertColumn(personal, (x, a) -> score(target(x, a)) - Market.meanScore(x) - (a + 1));
  }

  @Test
  void standardUnitsAreWeightedAndHeldWithinWhatWasSeen() {
    Covariate age = new Covariate.Feature(0);
    // Age 2 has three times the weight of age 6: the mean is 3 and the variance 3.
    Pairs two = new Pairs(Market.scene(), new int[] {2, 6}, new int[2], new double[2]);
    Covariate.Standard standard = Covariate.Standard.of(age, two, new double[] {6, 2});

    assertColumn(standard, (x, a) -> (Math.max(2, Math.min(x, 6)) - 3) / Math.sqrt(3));
    assertThat(standard.varies()).isTrue();
    assertThat(two.values(Covariate.Standard.of(age, two, new double[] {1e6, 1}))[1])
        .isCloseTo(12, within(1e-9));
    assertThat(two.values(Covariate.Standard.of(age, two, new double[] {1, 1e6}))[0])
        .isCloseTo(-12, within(1e-9));
    assertThat(new Covariate.Standard(age, -1e6, 1e-4, 0, 0).varies()).isFalse();
  }

  @Test
  void groupingsNumberAndNameTheirGroups() {
    assertGroups(new Cells(new Factor.Whole(), 1), 1, "", (x, a) -> 0);
    assertGroups(new Cells(new Factor.Whole(), ACTIONS), 3, "action", (x, a) -> a);
    assertGroups(new Cells(new Factor.Position(2), 1), 2, "position", (x, a) -> x % 2);
    assertGroups(
        new Cells(new Factor.Given(3), ACTIONS),
        9,
        "your 3 clusters by action",
        (x, a) -> 3 * (x / 4) + a);
    assertGroups(
        new Cells(Market.TREE.levels().get(0), 1), 2, "2 clusters", (x, a) -> x <= 5 ? 1 : 0);

    Grouping bands =
        new Grouping.Bands(
            new Covariate.Standard(new Covariate.Feature(0), 5.3, 1, 0, 11), "bands");
    int[] bandOfAge = {0, 0, 0, 1, 2, 3, 4, 6, 7, 7, 7, 7};
    assertGroups(bands, 8, "bands", (x, a) -> bandOfAge[x]);
    assertThat(bands.ignoresAction()).isFalse();
  }

  @Test
  void eachContextThatWasSeenHasItsOwnClassAndTheRestShareOne() {
    Contexts twins =
        Contexts.of(Points.of(new double[][] {{1, 2}, {2, 1}, {1, 2}, {7, 7}, {1, 3}, {8, 8}}));
    Factor.Repeated repeated =
        Factor.Repeated.in(Batch.of(twins, new int[] {0, 1, 2, 4}, new int[4], new double[4]));
    Scene scene = Scene.of(twins, 1, Market.TREE, false);
    int[] classes = IntStream.range(0, 6).map(x -> repeated.classOf(scene, x)).toArray();

    assertThat(repeated.count()).isEqualTo(4);
    assertThat(repeated.describe()).isEqualTo("3 distinct contexts");
    assertThat(List.of(classes[0], classes[1], classes[4])).containsExactlyInAnyOrder(0, 1, 2);
    assertThat(List.of(classes[2], classes[3], classes[5])).containsExactly(classes[0], 3, 3);
  }

  @Test
  void aTallyScalesItsWeightsToTheEffectiveNumberOfDraws() {
    double[] k = IntStream.of(Market.ALL_ROWS).mapToDouble(LOG::weight).toArray();
    double scale = Arrays.stream(k).sum() / Arrays.stream(k).map(each -> each * each).sum();
    RewardScale halved = new RewardScale(Link.IDENTITY, 1, 2, 2, 5, 5, 1);
    Tally tally = Tally.of(logged, LOG, halved, row -> row < 50);
    double[] means = each(pairs, (x, a) -> x / 9.0 + a);
    double[] weights = new double[pairs.size()];
    double[] sums = new double[pairs.size()];
    double squaredErrors = 0;
    for (int row = 0; row < 50; row++) {
      int pair = logged.ofRow()[row];
      double reward = (LOG.reward(row) - 1) / 2;
      weights[pair] += scale * k[row];
      sums[pair] += scale * k[row] * reward;
      squaredErrors += scale * k[row] * Math.pow(reward - means[pair], 2);
    }

    assertThat(tally.weights()).containsExactly(weights, within(ROUNDING));
    assertThat(tally.sums()).containsExactly(sums, within(ROUNDING));
    assertThat(tally.squares() + 2 * tally.loss(Link.IDENTITY, means))
        .isCloseTo(squaredErrors, within(1e-9));
  }
}
