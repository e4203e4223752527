package dev.huddle.estimator.internal.parts;

import dev.huddle.estimator.Parts;
import dev.huddle.estimator.Predictor;
import dev.huddle.log.Batch;
import dev.huddle.model.RewardLearner;
import dev.huddle.model.RewardModel;
import dev.huddle.model.internal.ExampleGrouping;
import java.util.Arrays;

/** Fits one model per fold, each on the sample's rows in the other folds. */
public record CrossFitting(RewardLearner learner, int folds, Loss loss)
    implements Parts.Recipe<Predictor> {

  /** How much each row counts in the fit. */
  public enum Loss {
    PLAIN,
    /** π(1 − π₀)/π₀², which minimises DR's variance (Farajtabar, Chow and Ghavamzadeh, 2018). */
    MORE_ROBUST
  }

  private record Grouping() implements Parts.Recipe<ExampleGrouping> {
    @Override
    public ExampleGrouping fit(Parts parts) {
      return new ExampleGrouping(parts.schema(), parts.sample());
    }
  }

  @Override
  public Predictor fit(Parts parts) {
    Batch sample = parts.sample();
    Folds split = Folds.in(parts, folds);
    int[] fold = sample.derive(split);
    double[] weights = loss == Loss.PLAIN ? sample.weights() : robustWeights(sample);
    double[] kept = new double[weights.length];
    RewardModel[] models = new RewardModel[folds];
    for (int held = 0; held < folds; held++) {
      leaveOut(held, fold, weights, kept);
      models[held] =
          learner.fit(
              parts.shared(new Grouping()).weighted(kept), parts.seed("model").derive(held));
    }
    return new CrossFitted(models, split, parts.schema().actions().size());
  }

  /** A factor by fold in place of a branch, which no processor could predict. */
  private void leaveOut(int held, int[] fold, double[] weights, double[] kept) {
    double[] factors = new double[folds];
    Arrays.fill(factors, 1);
    factors[held] = 0;
    for (int row = 0; row < kept.length; row++) {
      kept[row] = factors[fold[row]] * weights[row];
    }
  }

  /** Scaled to the rows' own total, so that a learner's penalty keeps its strength. */
  private static double[] robustWeights(Batch sample) {
    double[] weights = new double[sample.size()];
    double before = 0;
    double after = 0;
    for (int row = 0; row < weights.length; row++) {
      weights[row] = sample.weight(row) * robustWeight(sample, row);
      before += sample.weight(row);
      after += weights[row];
    }
    if (after > 0) {
      for (int row = 0; row < weights.length; row++) {
        weights[row] *= before / after;
      }
    }
    return weights;
  }

  private static double robustWeight(Batch sample, int row) {
    double propensity = sample.propensity(row);
    return sample.targetPropensity(row) * (1 - propensity) / (propensity * propensity);
  }
}
