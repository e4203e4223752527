package dev.huddle.model;

import dev.huddle.core.Seed;

/**
 * A way to learn q̂(x, a), with its settings. Estimators that ask for equal learners share one fit,
 * so implement this as a record.
 */
public interface RewardLearner {
  /** Fits a model. It must cope with actions that have no example, and with no examples at all. */
  RewardModel fit(Examples examples, Seed seed);
}
