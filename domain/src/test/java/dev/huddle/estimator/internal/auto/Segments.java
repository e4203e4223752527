package dev.huddle.estimator.internal.auto;

import dev.huddle.estimator.TestLog;
import dev.huddle.log.Batch;
import dev.huddle.log.Contexts;
import dev.huddle.log.Distribution;
import dev.huddle.log.Input;
import dev.huddle.log.LogSchema;
import dev.huddle.log.Points;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * A world whose value is a short sum. Its contexts lie in three far-apart segments, and in each the
 * target favours the action that the logging policy avoids.
 *
 * @param chance of a click
 */
record Segments(Chance chance) {
  static final int CONTEXTS = 300;
  static final int ACTIONS = 4;

  interface Chance {
    double of(int context, int action);
  }

  static int segment(int context) {
    return context % 3;
  }

  static double target(int context, int action) {
    return action == segment(context) ? 0.7 : 0.1;
  }

  static double logging(int context, int action) {
    return action == segment(context) ? 0.04 : 0.32;
  }

  double value() {
    double sum = 0;
    for (int x = 0; x < CONTEXTS; x++) {
      for (int a = 0; a < ACTIONS; a++) {
        sum += target(x, a) * chance.of(x, a);
      }
    }
    return sum / CONTEXTS;
  }

  /** A log with propensities and the other inputs named. */
  TestLog log(int rows, long seed, Input... inputs) {
    SplittableRandom random = new SplittableRandom(seed);
    double[][] features = new double[CONTEXTS][];
    Arrays.setAll(
        features,
        x ->
            new double[] {
              10 * (segment(x) % 2) + random.nextDouble(),
              10 * (segment(x) >> 1) + random.nextDouble()
            });
    int[] context = random.ints(rows, 0, CONTEXTS).toArray();
    int[] action = Arrays.stream(context).map(x -> draw(x, random.nextDouble())).toArray();
    Contexts contexts =
        Contexts.of(Points.of(features))
            .withTarget(x -> Distribution.of(row(Segments::target, x)))
            .withLogging(x -> Distribution.of(row(Segments::logging, x)))
            .withPredictions(
                IntStream.range(0, CONTEXTS)
                    .mapToObj(x -> row(chance, x))
                    .toArray(double[][]::new));
    double[] rewards = new double[rows];
    Arrays.setAll(rewards, i -> random.nextDouble() < chance.of(context[i], action[i]) ? 1 : 0);
    return new TestLog(
        LogSchema.of(LogSchema.numbered("a", ACTIONS), List.of("east", "north"), inputs)
            .with(Input.PROPENSITY),
        Batch.of(contexts, context, action, rewards));
  }

  private static double[] row(Chance table, int context) {
    return IntStream.range(0, ACTIONS).mapToDouble(a -> table.of(context, a)).toArray();
  }

  private static int draw(int context, double uniform) {
    int action = 0;
    double left = uniform - logging(context, 0);
    while (left > 0 && action < ACTIONS - 1) {
      left -= logging(context, ++action);
    }
    return action;
  }
}
