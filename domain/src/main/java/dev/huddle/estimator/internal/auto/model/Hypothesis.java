package dev.huddle.estimator.internal.auto.model;

import java.io.Serializable;
import java.util.List;

/**
 * A view of how rewards relate to the policies' own scores, from which a model's search starts.
 *
 * @param proportional whether the mean reward is a multiple of the target's probability, as it is
 *     when that probability is a calibrated belief that the action is the right one
 * @param slopes the covariates that have one coefficient for the whole log, the intercept first
 * @param description words to follow "Rewards"
 */
record Hypothesis(Link link, boolean proportional, List<Covariate> slopes, String description)
    implements Serializable {
  /** The part of η that is not fitted. */
  double[] offsets(Pairs pairs) {
    return proportional
        ? pairs.values(Covariate.Plain.TARGET_SCORE).clone()
        : new double[pairs.size()];
  }
}
