package dev.huddle.estimator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.huddle.core.Seed;
import dev.huddle.log.Batch;
import dev.huddle.log.Contexts;
import dev.huddle.log.Distribution;
import dev.huddle.log.Embeddings;
import dev.huddle.log.Input;
import dev.huddle.log.LogSchema;
import dev.huddle.log.Points;
import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.assertj.core.data.Offset;

/**
 * A log with a bit of everything (positions, row weights, uneven rewards, a cluster without rows),
 * and the sums with which a test writes an estimator's definition row by row.
 */
record SmallLog(LogSchema schema, Batch batch) {
  static final Offset<Double> ROUNDING = within(1e-11);

  /** The error of a central difference. */
  static final Offset<Double> DIFFERENCING = within(1e-8);

  static final int ACTIONS = 4;
  static final int[][] EMBEDDINGS = {{0, 0}, {0, 0}, {0, 1}, {1, 1}};
  private static final int CONTEXTS = 9;
  private static final int ROWS = 64;

  /** Context x has feature x, cluster x / 4 and position x % 2; the last has no rows. */
  static SmallLog create() {
    SplittableRandom random = new SplittableRandom(1);
    Contexts contexts =
        Contexts.of(Points.of(CONTEXTS, 1, IntStream.range(0, CONTEXTS).asDoubleStream().toArray()))
            .withClusters(each(CONTEXTS, x -> x / 4))
            .withPositions(each(CONTEXTS, x -> x % 2))
            .withLogging(x -> distribution(random))
            .withTarget(x -> distribution(random))
            .withPredictions(
                IntStream.range(0, CONTEXTS)
                    .mapToObj(x -> random.doubles(ACTIONS).toArray())
                    .toArray(double[][]::new));
    Batch batch =
        Batch.of(
                contexts,
                each(ROWS, row -> row % 8),
                each(ROWS, row -> row / 8 % ACTIONS),
                random.doubles(ROWS, -0.3, 1).map(r -> Math.max(0, r)).toArray())
            .withWeights(random.doubles(ROWS, 1, 3).toArray());
    return new SmallLog(schema(Input.values()), batch);
  }

  /** The same rows, of which an estimator may use only these inputs. */
  SmallLog holding(Input... inputs) {
    return new SmallLog(schema(inputs), batch);
  }

  SmallLog with(Batch other) {
    return new SmallLog(schema, other);
  }

  SmallLog where(IntPredicate kept) {
    return with(batch.select(rows().filter(kept).toArray()));
  }

  SmallLog withRewards(IntToDoubleFunction reward) {
    return with(batch.withRewards(column(reward)));
  }

  /** With these importance weights, as the ratio of two propensities. */
  SmallLog withRatios(IntToDoubleFunction ratio) {
    return with(
        batch
            .withPropensities(column(row -> 0x1p-12))
            .withTargetPropensities(column(row -> 0x1p-12 * ratio.applyAsDouble(row))));
  }

  Parts parts() {
    return new Parts(StandIns.CATALOG, schema, batch, batch.size(), Seed.DEFAULT);
  }

  Outcome outcome(Estimator estimator) {
    return estimator.fit(parts()).over(batch);
  }

  /** The estimate, after checking that merging three pieces of the log gives it too. */
  Estimate estimate(Estimator estimator) {
    Accumulator<?> fitted = estimator.fit(parts());
    Estimate whole = (Estimate) fitted.over(batch);
    Estimate merged = (Estimate) merged(fitted);
    assertThat(merged.value()).as("merged value").isCloseTo(whole.value(), ROUNDING);
    assertThat(merged.standardError())
        .as("merged error")
        .isCloseTo(whole.standardError(), ROUNDING);
    return merged;
  }

  /**
   * The standard error by the infinitesimal jackknife: from how the estimate's value moves with
   * each row's weight. It uses none of the estimator's own variance formulas.
   */
  double jackknife(Estimator estimator) {
    Accumulator<?> fitted = estimator.fit(parts());
    double[] slopes =
        column(row -> (nudged(fitted, row, 1e-4) - nudged(fitted, row, -1e-4)) / 2e-4);
    return standardError(row -> slopes[row]) * sum(row -> 1);
  }

  IntStream rows() {
    return IntStream.range(0, batch.size());
  }

  double[] column(IntToDoubleFunction term) {
    return rows().mapToDouble(term).toArray();
  }

  /** Σ k·term, for row weights k. */
  double sum(IntToDoubleFunction term) {
    return rows().mapToDouble(row -> batch.weight(row) * term.applyAsDouble(row)).sum();
  }

  double mean(IntToDoubleFunction term) {
    return sum(term) / sum(row -> 1);
  }

  double sumWhere(IntPredicate kept, IntToDoubleFunction term) {
    return sum(row -> kept.test(row) ? term.applyAsDouble(row) : 0);
  }

  /** Of a weighted mean, in which each row is one draw. */
  double standardError(IntToDoubleFunction term) {
    double mean = mean(term);
    double squares = sum(row -> batch.weight(row) * Math.pow(term.applyAsDouble(row) - mean, 2));
    return Math.sqrt(squares * batch.size() / (batch.size() - 1)) / sum(row -> 1);
  }

  double r(int row) {
    return batch.reward(row);
  }

  double w(int row) {
    return batch.targetPropensity(row) / batch.propensity(row);
  }

  double target(int row, int action) {
    return batch.contexts().target(batch.context(row)).probability(action);
  }

  double logging(int row, int action) {
    return batch.contexts().logging(batch.context(row)).probability(action);
  }

  double residual(int row) {
    return r(row) - predicted(row)[batch.action(row)];
  }

  /** Σₐ π(a|x) q̂(x, a). */
  double direct(int row) {
    return IntStream.range(0, ACTIONS).mapToDouble(a -> target(row, a) * predicted(row)[a]).sum();
  }

  private double[] predicted(int row) {
    return batch.contexts().predicted(batch.context(row));
  }

  private double nudged(Accumulator<?> fitted, int nudged, double by) {
    double[] weights = column(row -> batch.weight(row) + (row == nudged ? by : 0));
    return ((Estimate) fitted.over(batch.withWeights(weights))).value();
  }

  private <S extends Serializable> Outcome merged(Accumulator<S> fitted) {
    S all = fitted.empty();
    for (int piece : new int[] {0, 1, 2}) {
      S sums = fitted.empty();
      fitted.add(sums, where(row -> row % 3 == piece).batch());
      fitted.merge(all, sums);
    }
    return fitted.estimate(all);
  }

  private static LogSchema schema(Input... inputs) {
    LogSchema schema =
        LogSchema.of(LogSchema.numbered("a", ACTIONS), List.of("x"), inputs)
            .withPositions(List.of("top", "bottom"))
            .withEmbeddings(Embeddings.fixed(EMBEDDINGS));
    return schema.has(Input.CLUSTERS) ? schema.withClusters(LogSchema.numbered("c", 3)) : schema;
  }

  private static int[] each(int count, IntUnaryOperator value) {
    return IntStream.range(0, count).map(value).toArray();
  }

  private static Distribution distribution(SplittableRandom random) {
    double[] scores = random.doubles(ACTIONS, 0.1, 1).toArray();
    double total = Arrays.stream(scores).sum();
    return Distribution.of(Arrays.stream(scores).map(score -> score / total).toArray());
  }
}
