package dev.huddle.estimator.internal.auto.model;

import java.io.Serializable;
import java.util.List;

/** A fitted reward model: slopes and random effects that add up on the scale of a link. */
record AdditiveModel(Hypothesis hypothesis, double[] slopes, List<Effect> effects)
    implements Serializable {
  /**
   * A term with its coefficients.
   *
   * @param spread their prior variance τ²
   */
  record Effect(Term term, double spread, double[] coefficients) implements Serializable {}

  /** Each pair's mean reward, in the model's units. */
  double[] predict(Pairs pairs) {
    double[] eta = hypothesis.offsets(pairs);
    for (int slope = 0; slope < slopes.length; slope++) {
      double[] values = pairs.values(hypothesis.slopes().get(slope));
      for (int pair = 0; pair < eta.length; pair++) {
        eta[pair] += slopes[slope] * values[pair];
      }
    }
    for (Effect effect : effects) {
      double[] values = pairs.values(effect.term().covariate());
      int[] groups = pairs.groups(effect.term().grouping());
      double[] coefficients = effect.coefficients();
      for (int pair = 0; pair < eta.length; pair++) {
        eta[pair] += coefficients[groups[pair]] * values[pair];
      }
    }
    return pairs.column(pair -> hypothesis.link().mean(eta[pair]));
  }
}
