package dev.huddle.estimator.internal.auto.model;

import dev.huddle.log.Batch;
import dev.huddle.log.Contexts;
import dev.huddle.log.Distribution;
import dev.huddle.log.Input;
import dev.huddle.log.LogSchema;
import dev.huddle.log.Points;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;

/**
 * A small log with every input, for tests of the model's parts. Context x has the features (x, x²
 * mod 5), the cluster x / 4 and the position x % 2. Each of its pairs is logged twice.
 */
final class Market {
  static final int CONTEXTS = 12;
  static final int ACTIONS = 3;
  static final int ROWS = 2 * CONTEXTS * ACTIONS;
  static final double ROUNDING = 1e-10;

  /** Rewards of 2 or 5, as a model sees them. */
  static final RewardScale SCALE = new RewardScale(Link.LOGIT, 2, 3, 2, 5, 5, 1);

  /** Two leaves: contexts up to 5 are nearer the first. */
  static final ClusterTree TREE =
      new ClusterTree(
          new double[] {1, 0},
          Points.of(2, 2, new double[] {2, 0, 9, 0}),
          List.of(new Factor.Level(2, new int[] {1, 0})));

  static final Batch LOG = log();
  static final int[] ALL_ROWS = IntStream.range(0, ROWS).toArray();

  private Market() {}

  static LogSchema schema(Input... inputs) {
    LogSchema schema =
        LogSchema.of(LogSchema.numbered("a", ACTIONS), List.of("age", "spend"), inputs);
    return schema.has(Input.CLUSTERS) ? schema.withClusters(LogSchema.numbered("c", 3)) : schema;
  }

  static double target(int x, int action) {
    return (1.0 + (x + action) % 3 * (1 + x % 4)) / (3 + 3 * (1 + x % 4));
  }

  static double logging(int x, int action) {
    return (1.0 + action * (x % 3)) / (3 + 3 * (x % 3));
  }

  static double predicted(int x, int action) {
    return 1.5 + x / 4.0 + action / 2.0;
  }

  /** The score of a probability, from its definition. */
  static double score(double probability) {
    return Math.log(probability / (1.0 / ACTIONS) + 1e-4);
  }

  static double meanScore(int x) {
    return IntStream.range(0, ACTIONS).mapToDouble(a -> score(target(x, a))).sum() / ACTIONS;
  }

  static Scene scene() {
    return Scene.of(LOG.contexts(), ACTIONS, TREE, true);
  }

  static LoggedPairs logged() {
    return LoggedPairs.of(scene(), LOG, ALL_ROWS);
  }

  static Tally tally() {
    return Tally.of(logged(), LOG, SCALE, row -> true);
  }

  /** A value for each pair, from its context and action. */
  static double[] each(Pairs pairs, ToDoubleBiFunction<Integer, Integer> value) {
    return IntStream.range(0, pairs.size())
        .mapToDouble(pair -> value.applyAsDouble(pairs.context(pair), pairs.action(pair)))
        .toArray();
  }

  private static Batch log() {
    SplittableRandom random = new SplittableRandom(5);
    Contexts contexts =
        Contexts.of(
                Points.of(
                    IntStream.range(0, CONTEXTS)
                        .mapToObj(x -> new double[] {x, x * x % 5})
                        .toArray(double[][]::new)))
            .withClusters(IntStream.range(0, CONTEXTS).map(x -> x / 4).toArray())
            .withPositions(IntStream.range(0, CONTEXTS).map(x -> x % 2).toArray())
            .withTarget(x -> Distribution.of(target(x, 0), target(x, 1), target(x, 2)))
            .withLogging(x -> Distribution.of(logging(x, 0), logging(x, 1), logging(x, 2)))
            .withPredictions(
                IntStream.range(0, CONTEXTS)
                    .mapToObj(x -> new double[] {predicted(x, 0), predicted(x, 1), predicted(x, 2)})
                    .toArray(double[][]::new));
    return Batch.of(
            contexts,
            IntStream.range(0, ROWS).map(row -> row * 5 % CONTEXTS).toArray(),
            IntStream.range(0, ROWS).map(row -> row / CONTEXTS % ACTIONS).toArray(),
            random.doubles(ROWS).map(u -> u < 0.4 ? 5 : 2).toArray())
        .withWeights(random.doubles(ROWS, 1, 3).toArray());
  }
}
