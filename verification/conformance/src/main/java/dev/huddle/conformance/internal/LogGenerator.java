package dev.huddle.conformance.internal;

import dev.huddle.conformance.internal.LogShape.Overlap;
import dev.huddle.conformance.internal.SampleLog.Choice;
import dev.huddle.conformance.internal.SampleLog.Row;
import dev.huddle.conformance.internal.SampleLog.Situation;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Draws the log that a shape describes. */
final class LogGenerator {
  private final LogShape shape;
  private final LogShape.Size size;
  private final SplittableRandom random;

  private LogGenerator(LogShape shape) {
    this.shape = shape;
    this.size = shape.size();
    this.random = shape.seedFor("log").random();
  }

  static SampleLog generate(LogShape shape) {
    return new LogGenerator(shape).log();
  }

  private SampleLog log() {
    List<SampleLog.Action> actions =
        IntStream.range(0, size.actions())
            .mapToObj(index -> new SampleLog.Action("a" + index, random.ints(2, 0, 2).toArray()))
            .toList();
    List<Situation> situations = Stream.generate(this::situation).limit(size.contexts()).toList();
    List<Row> rows = IntStream.range(0, size.rows()).mapToObj(id -> row(id, situations)).toList();
    return new SampleLog(shape, actions, situations, rows);
  }

  private Situation situation() {
    int special = random.nextInt(size.actions());
    double[] target = random.doubles(size.actions(), 0.05, 1).toArray();
    double[] logging = random.doubles(size.actions(), 0.05, 1).toArray();
    if (shape.overlap() == Overlap.DETERMINISTIC_TARGET || shape.overlap() == Overlap.NONE) {
      Arrays.setAll(target, action -> action == special ? 1 : 0);
    }
    if (shape.overlap() == Overlap.DEFICIENT || shape.overlap() == Overlap.NONE) {
      logging[special] = 0;
    } else if (shape.overlap() == Overlap.TINY_PROPENSITIES) {
      logging[special] = 1e-6;
    }
    double targetTotal = Arrays.stream(target).sum();
    double loggingTotal = Arrays.stream(logging).sum();
    List<Choice> choices =
        IntStream.range(0, size.actions())
            .mapToObj(
                action ->
                    new Choice(
                        target[action] / targetTotal,
                        logging[action] / loggingTotal,
                        random.nextDouble()))
            .toList();
    return new Situation(
        random.doubles(size.features(), -2, 2).toArray(),
        random.nextInt(size.positions()),
        random.nextInt(SampleLog.CLUSTERS),
        choices);
  }

  /** Any possible action is as likely as any other, so that small logs hold the rare ones too. */
  private Row row(int id, List<Situation> situations) {
    int context = random.nextInt(situations.size());
    List<Choice> choices = situations.get(context).choices();
    int action;
    do {
      action = random.nextInt(choices.size());
    } while (choices.get(action).logging() == 0);
    int weight = shape.weighted() ? random.nextInt(1, 5) : 1;
    return new Row(id, context, action, reward(choices.get(action).predicted()), weight);
  }

  private double reward(double mean) {
    return switch (shape.rewards()) {
      case BINARY -> random.nextDouble() < mean ? 1 : 0;
      case FRACTIONS -> (mean + random.nextDouble()) / 2;
      case MONEY -> 100 * mean + random.nextDouble(-80, 80);
      case ALL_ZERO -> 0;
    };
  }
}
