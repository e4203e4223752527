package dev.huddle.world;

import dev.huddle.core.Seed;
import dev.huddle.log.Batch;
import dev.huddle.log.LogSchema;

/** One problem: two policies, and what each action earns. Immutable. */
public interface Bandit {
  /** The target policy's true value. */
  double value();

  /** The schema of its logs. */
  LogSchema schema();

  /** A log of the logging policy, with the true probabilities of both policies. */
  Batch log(int rows, Seed seed);
}
