package dev.huddle.model;

import dev.huddle.log.Contexts;
import java.io.Serializable;

/** A fitted q̂(x, a): a mean or a probability, never a hard label. Immutable. */
public interface RewardModel extends Serializable {
  /**
   * Predicts every action's reward in the contexts {@code from} up to but not including {@code to},
   * from their features and positions, into {@code out[(context - from) * actions + action]}.
   */
  void predict(Contexts contexts, int from, int to, double[] out);
}
