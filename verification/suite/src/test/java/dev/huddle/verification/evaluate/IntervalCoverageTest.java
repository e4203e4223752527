package dev.huddle.verification.evaluate;

import static org.assertj.core.api.Assertions.assertThat;

import dev.huddle.estimator.Interval;
import dev.huddle.evaluation.ArrayLog;
import dev.huddle.evaluation.Evaluation;
import dev.huddle.evaluation.Evaluator;
import dev.huddle.evaluation.IntervalMethod;
import dev.huddle.log.Log;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Two actions that pay 0.3 and 0.5, logged evenly; the target takes the second 6 times in 10. */
class IntervalCoverageTest {
  private static final int LOGS = 300;
  private static final int ROWS = 400;
  private static final double TARGET_VALUE = 0.4 * 0.3 + 0.6 * 0.5;
  private static final double LIFT = TARGET_VALUE - 0.4;

  @Test
  void theBootstrapCoversAsOftenAsItClaims() {
    Evaluator evaluator =
        Evaluator.create().estimators("snips").confidence(0.8).intervals(IntervalMethod.BOOTSTRAP);

    assertNominal(evaluator, TARGET_VALUE, each -> each.headline().interval().orElseThrow());
  }

  /** An unpaired interval would be several times too wide here, and would always cover. */
  @Test
  void theLiftsIntervalIsPaired() {
    Evaluator evaluator = Evaluator.create().estimators("ips").confidence(0.8);

    assertNominal(evaluator, LIFT, each -> each.lift().orElseThrow().interval().orElseThrow());
  }

  @Test
  void autosLiftCoversAtLeastAsOftenAsItClaims() {
    Evaluator evaluator = Evaluator.create().estimators("auto").confidence(0.8);

    assertThat(
            coverage(evaluator, LIFT, each -> each.lift().orElseThrow().interval().orElseThrow()))
        .isGreaterThan(0.73);
  }

  /** Within three binomial standard errors. */
  private static void assertNominal(
      Evaluator evaluator, double truth, Function<Evaluation, Interval> interval) {
    assertThat(coverage(evaluator, truth, interval)).isBetween(0.73, 0.87);
  }

  private static double coverage(
      Evaluator evaluator, double truth, Function<Evaluation, Interval> interval) {
    return IntStream.range(0, LOGS)
            .mapToObj(seed -> interval.apply(evaluator.evaluate(log(seed))))
            .filter(bounds -> bounds.lower() <= truth && truth <= bounds.upper())
            .count()
        / (double) LOGS;
  }

  private static Log log(int seed) {
    SplittableRandom random = new SplittableRandom(seed);
    int[] actions = random.ints(ROWS, 0, 2).toArray();
    double[] rewards =
        Arrays.stream(actions)
            .mapToDouble(a -> random.nextDouble() < 0.3 + 0.2 * a ? 1 : 0)
            .toArray();
    return ArrayLog.of(actions, rewards)
        .logging(row -> new double[] {0.5, 0.5})
        .target(row -> new double[] {0.4, 0.6})
        .build();
  }
}
