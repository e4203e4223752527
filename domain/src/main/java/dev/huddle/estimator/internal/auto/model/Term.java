package dev.huddle.estimator.internal.auto.model;

import java.io.Serializable;

/**
 * One random effect of a model: a coefficient of the covariate for each group, all shrunk toward 0.
 *
 * @param price the evidence, in nats, that it must bring to be used; higher among many rivals
 */
record Term(Grouping grouping, Covariate covariate, double price) implements Serializable {
  int size() {
    return (int) grouping.count();
  }

  /** Whether each group has a level of its own, not a slope. */
  boolean isLevel() {
    return covariate instanceof Covariate.Plain;
  }
}
