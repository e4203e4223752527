package dev.huddle.estimator.internal.weighting;

import dev.huddle.estimator.Estimator;
import dev.huddle.estimator.EstimatorPlugin;
import dev.huddle.estimator.internal.ModelChoice;
import dev.huddle.estimator.internal.parts.CrossFitting;
import dev.huddle.log.Input;
import dev.huddle.plugin.Arguments;
import dev.huddle.plugin.Declaration;
import java.util.Set;

/** More robust DR: DR with a model fitted under row weights π(1 − π₀)/π₀². */
public final class Mrdr implements EstimatorPlugin {
  @Override
  public Declaration declaration() {
    return Declaration.of(
        "mrdr",
        "DR with a model fitted to minimise its variance",
        ModelChoice.MODEL,
        ModelChoice.FOLDS);
  }

  @Override
  public Set<Input> needs() {
    return Weighted.modelNeeds();
  }

  @Override
  public Estimator create(Arguments arguments) {
    ModelChoice model = ModelChoice.of(arguments);
    return parts ->
        Weighted.mean(model.refit(parts, CrossFitting.Loss.MORE_ROBUST), WeightRule.KEEP);
  }
}
