package dev.huddle.estimator.internal.weighting;

import dev.huddle.estimator.Estimator;
import dev.huddle.estimator.EstimatorPlugin;
import dev.huddle.estimator.internal.ModelChoice;
import dev.huddle.estimator.internal.parts.CrossFitting;
import dev.huddle.log.Input;
import dev.huddle.model.ModelPlugin;
import dev.huddle.model.RewardLearner;
import dev.huddle.plugin.Arguments;
import dev.huddle.plugin.Declaration;
import dev.huddle.plugin.Parameter;
import java.util.Set;

/** More robust DR: DR with a model fitted under row weights π(1 − π₀)/π₀². */
public final class Mrdr implements EstimatorPlugin {
  private static final Parameter<RewardLearner> MODEL =
      Parameter.part(
          "model", ModelPlugin.KIND, "the reward model, always fitted here; else forest");

  @Override
  public Declaration declaration() {
    return Declaration.of(
        "mrdr", "DR with a model fitted to minimise its variance", MODEL, ModelChoice.FOLDS);
  }

  @Override
  public Set<Input> needs() {
    return Weighted.modelNeeds();
  }

  @Override
  public Estimator create(Arguments arguments) {
    ModelChoice model = new ModelChoice(arguments.find(MODEL), arguments.get(ModelChoice.FOLDS));
    return parts ->
        Weighted.mean(model.refit(parts, CrossFitting.Loss.MORE_ROBUST), WeightRule.KEEP);
  }
}
