package dev.huddle.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.huddle.data.LogSet;
import dev.huddle.estimator.Interval;
import dev.huddle.evaluation.Evaluation;
import dev.huddle.evaluation.Evaluator;
import dev.huddle.evaluation.Result;

/** What it means for Spark to give one machine's answers. */
final class Agreement {
  private Agreement() {}

  /** Evaluates every group and target of both, and closes them. */
  static void assertSameLogs(LogSet spread, LogSet local, Evaluator evaluator) {
    try (spread;
        local) {
      assertThat(spread.files()).isEqualTo(local.files());
      assertThat(spread.warnings()).containsExactlyInAnyOrderElementsOf(local.warnings());
      assertThat(spread.skippedRows()).isEqualTo(local.skippedRows());
      assertThat(spread.groups()).hasSameSizeAs(local.groups());
      for (int group = 0; group < local.groups().size(); group++) {
        LogSet.Group ours = spread.groups().get(group);
        LogSet.Group theirs = local.groups().get(group);
        assertThat(ours).usingRecursiveComparison().ignoringFields("targets").isEqualTo(theirs);
        for (int target = 0; target < theirs.targets().size(); target++) {
          assertSame(
              evaluator.evaluate(ours.targets().get(target).log()),
              evaluator.evaluate(theirs.targets().get(target).log()));
        }
      }
    }
  }

  static void assertSame(Evaluation spread, Evaluation local) {
    assertThat(spread.rows()).isEqualTo(local.rows());
    assertThat(spread.verdict()).isEqualTo(local.verdict());
    assertThat(spread.results()).hasSameSizeAs(local.results());
    for (Result expected : local.results()) {
      assertThat(numbers(spread.result(expected.label())))
          .as(expected.label())
          .containsExactly(numbers(expected), within(1e-9));
    }
  }

  private static double[] numbers(Result result) {
    Interval interval = result.interval().orElseThrow();
    return new double[] {result.value(), interval.lower(), interval.upper()};
  }
}
