package dev.huddle.conformance.internal;

import static dev.huddle.conformance.internal.Checks.require;
import static dev.huddle.conformance.internal.Checks.requireClose;

import dev.huddle.estimator.Estimate;
import dev.huddle.estimator.Interval;
import dev.huddle.estimator.NoEstimate;
import dev.huddle.estimator.Outcome;

/** Compares what an estimator gave in two ways that should agree. */
final class Outcomes {
  static final double CONFIDENCE = 0.95;

  private Outcomes() {}

  /**
   * The same value, and an interval of the same width. Widths are not compared where weights reach
   * 10⁶: a variance is then a difference of terms near 10¹², and keeps only four digits.
   */
  static void requireSame(LogShape shape, String where, Outcome expected, Outcome actual) {
    requireSameValue(where, expected, actual);
    if (shape.overlap() != LogShape.Overlap.TINY_PROPENSITIES
        && expected instanceof Estimate first
        && actual instanceof Estimate second) {
      requireClose(where + "the interval's width", width(first), width(second));
    }
  }

  static void requireSameValue(String where, Outcome expected, Outcome actual) {
    if (expected instanceof Estimate first && actual instanceof Estimate second) {
      requireClose(where + "the estimate", first.value(), second.value());
    } else {
      require(
          expected instanceof NoEstimate && actual instanceof NoEstimate,
          where + describe(expected) + " became " + describe(actual));
    }
  }

  static String describe(Outcome outcome) {
    return outcome instanceof NoEstimate none
        ? "no estimate (" + none.reason() + ")"
        : "the estimate " + ((Estimate) outcome).value();
  }

  private static double width(Estimate estimate) {
    return estimate.interval(CONFIDENCE).map(Interval::width).orElse(0.0);
  }
}
