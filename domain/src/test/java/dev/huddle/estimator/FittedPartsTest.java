package dev.huddle.estimator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.huddle.cluster.Clustering;
import dev.huddle.cluster.Clusters;
import dev.huddle.core.Seed;
import dev.huddle.estimator.internal.parts.Folds;
import dev.huddle.log.Batch;
import dev.huddle.log.Contexts;
import dev.huddle.log.Points;
import dev.huddle.model.Examples;
import dev.huddle.model.RewardLearner;
import dev.huddle.model.RewardModel;
import dev.huddle.testing.Shop;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Cross-fitting and sharing, with parts simple enough to work out directly. */
class FittedPartsTest {
  private static final TestLog SHOP = TestLog.shop();
  private static final Batch ROWS = SHOP.batch();
  private static final int[] FOLD = ROWS.derive(Folds.in(SHOP.parts(), 2));

  /** Predicts each action's weighted mean reward. */
  private record ActionMeans() implements RewardLearner {
    @Override
    public RewardModel fit(Examples examples, Seed seed) {
      double[] means = new double[examples.actions()];
      for (int a = 0; a < means.length; a++) {
        int from = examples.starts()[a];
        int to = examples.starts()[a + 1];
        means[a] =
            IntStream.range(from, to)
                    .mapToDouble(i -> examples.weight()[i] * examples.reward()[i])
                    .sum()
                / Arrays.stream(examples.weight(), from, to).sum();
      }
      return (contexts, from, to, out) -> Arrays.setAll(out, i -> means[i % means.length]);
    }
  }

  /** Cuts the first feature into {@code k} equal stripes. */
  private record Stripes(int count) implements Clustering, Clusters {
    @Override
    public Clusters fit(Points points, double[] weights, Seed seed) {
      return this;
    }

    @Override
    public Optional<Clustering> withCount(int k) {
      return Optional.of(new Stripes(k));
    }

    @Override
    public int[] label(Points points) {
      return IntStream.range(0, points.size())
          .map(x -> (int) ((points.get(x, 0) + 20) / 40 * count))
          .toArray();
    }
  }

  @Test
  void drPredictsEachRowFromTheOtherFold() {
    assertThat(SHOP.estimate("dr(model=?)", new ActionMeans()).value())
        .isCloseTo(crossFittedDr(row -> 1), within(1e-12));
  }

  @Test
  void mrdrFitsUnderItsOwnRowWeights() {
    IntToDoubleFunction weight =
        row ->
            ROWS.targetPropensity(row)
                * (1 - ROWS.propensity(row))
                / Math.pow(ROWS.propensity(row), 2);

    assertThat(SHOP.estimate("mrdr(model=?)", new ActionMeans()).value())
        .isCloseTo(crossFittedDr(weight), within(1e-12));
  }

  @Test
  void mrTakesTheMeanWeightOfRewardedRowsInTheOtherFold() {
    double expected = 0;
    for (int row = 0; row < Shop.ROWS; row++) {
      int own = FOLD[row];
      double weight =
          IntStream.range(0, Shop.ROWS)
              .filter(other -> FOLD[other] != own && ROWS.reward(other) == 1)
              .mapToDouble(other -> ROWS.ratios()[other])
              .average()
              .orElseThrow();
      expected += weight * ROWS.reward(row) / Shop.ROWS;
    }

    assertThat(SHOP.estimate("mr").value()).isCloseTo(expected, within(1e-12));
  }

  @Test
  void mrFollowsWeightsThatDependOnAContinuousReward() {
    double[] rewards = Seed.DEFAULT.random().doubles(20_000, -1, 2).toArray();
    double[] ratios = Arrays.stream(rewards).map(r -> r * r).toArray();

    // E[r³] on (−1, 2) is 5/4; its standard error here is 0.016.
    assertThat(TestLog.weighted(rewards, ratios).estimate("mr").value())
        .isCloseTo(1.25, within(0.05));
  }

  @Test
  void equalRequestsShareOnePart() {
    Parts parts = SHOP.parts();

    assertThat(parts.clusters(new Stripes(4)))
        .isSameAs(parts.clusters(new Stripes(4)))
        .isNotSameAs(parts.clusters(new Stripes(5)));
    assertThat(parts.predictor(new ActionMeans(), 2))
        .isSameAs(parts.predictor(new ActionMeans(), 2));
  }

  @Test
  void kOverridesTheClusteringsCount() {
    assertThat(SHOP.estimate("chips(clustering=?,k=8)", new Stripes(1)).value())
        .isEqualTo(SHOP.estimate("chips(clustering=?)", new Stripes(8)).value());
  }

  @Test
  void pasIfKeepsApartContextsWhoseWeightsAndRewardsDiffer() {
    int rows = 4000;
    double[] rewards = IntStream.range(0, rows).mapToDouble(row -> row % 2).toArray();
    TestLog log =
        TestLog.weighted(rewards, Arrays.stream(rewards).map(r -> 0.2 + 1.6 * r).toArray());
    Batch twoContexts =
        Batch.of(
                Contexts.of(Points.of(new double[] {-5}, new double[] {5})),
                IntStream.range(0, rows).map(row -> row % 2).toArray(),
                new int[rows],
                rewards)
            .withPropensities(
                IntStream.range(0, rows).mapToDouble(log.batch()::propensity).toArray())
            .withTargetPropensities(
                IntStream.range(0, rows).mapToDouble(log.batch()::targetPropensity).toArray());
    Estimate estimate =
        log.with(batch -> twoContexts).estimate("chips(clustering=?,k=pasif)", new Stripes(1));

    // One cluster would give the logged mean, 0.5.
    assertThat(estimate.value()).isCloseTo(0.9, within(1e-12));
    assertThat(estimate.notes()).contains("PAS-IF chose k = 2.");
  }

  private static double crossFittedDr(IntToDoubleFunction fitWeight) {
    double[][] sums = new double[2][4];
    double[][] weights = new double[2][4];
    for (int row = 0; row < Shop.ROWS; row++) {
      sums[1 - FOLD[row]][ROWS.action(row)] += fitWeight.applyAsDouble(row) * ROWS.reward(row);
      weights[1 - FOLD[row]][ROWS.action(row)] += fitWeight.applyAsDouble(row);
    }
    double[][] target = Shop.target();
    double total = 0;
    for (int row = 0; row < Shop.ROWS; row++) {
      for (int a = 0; a < 4; a++) {
        double predicted = sums[FOLD[row]][a] / weights[FOLD[row]][a];
        double ratio = a == ROWS.action(row) ? target[row][a] / ROWS.propensity(row) : 0;
        total += target[row][a] * predicted + ratio * (ROWS.reward(row) - predicted);
      }
    }
    return total / Shop.ROWS;
  }
}
