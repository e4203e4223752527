package dev.huddle.estimator;

/** An estimator with its settings, not yet fitted to any log. */
@FunctionalInterface
public interface Estimator {
  /**
   * Fits whatever it needs, and returns the accumulator that will read the whole log.
   *
   * @throws dev.huddle.core.InvalidInputException if it cannot run on this log
   */
  Accumulator<?> fit(Parts parts);
}
