package dev.huddle.estimator.internal.weighting;

import dev.huddle.estimator.Estimate;
import dev.huddle.estimator.Moments;
import dev.huddle.estimator.NoEstimate;
import dev.huddle.estimator.Outcome;
import dev.huddle.estimator.Predictor;
import dev.huddle.estimator.RowMeans;
import dev.huddle.log.Batch;
import dev.huddle.log.Derived;
import dev.huddle.log.Input;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/**
 * The shape that IPS and DR share with their relatives: a model's value plus the weighted mean of
 * its residuals. IPS is the case without a model.
 */
public final class Weighted {
  /** The limits on a weight among which SLOPE chooses. */
  static final List<Double> LIMITS =
      List.of(Double.POSITIVE_INFINITY, 1e3, 500., 200., 100., 50., 20., 10., 5., 2., 1.);

  private Weighted() {}

  /** What a weighted correction to a model needs. */
  static Set<Input> modelNeeds() {
    return EnumSet.of(Input.PROPENSITY, Input.TARGET_DISTRIBUTION);
  }

  /** mean(Σπq̂ + rule(w)(r − q̂)). */
  static RowMeans mean(Predictor model, WeightRule rule) {
    RowMeans means = RowMeans.of(batch -> corrected(batch, model, rule));
    return rule == WeightRule.KEEP ? means : means.biased();
  }

  /** mean(rule(w)·r). */
  static RowMeans mean(WeightRule rule) {
    RowMeans means =
        RowMeans.of(
            batch ->
                rule == WeightRule.KEEP
                    ? rewards(batch)
                    : Rewards.times(changed(batch.ratios(), rule), batch.rewards()));
    return rule == WeightRule.KEEP ? means : means.biased();
  }

  /** mean(Σπq̂) + Σw(r − q̂)/Σw. */
  static RowMeans selfNormalised(Predictor model) {
    return new RowMeans(
        3,
        batch ->
            new double[][] {
              batch.derive(model).direct(),
              corrections(batch, model, WeightRule.KEEP),
              batch.ratios()
            },
        moments -> ratio(moments, true));
  }

  /** Σw·r/Σw. */
  static RowMeans selfNormalised() {
    return new RowMeans(
        2,
        batch -> new double[][] {rewards(batch), batch.ratios()},
        moments -> ratio(moments, false));
  }

  /** Each row's w·r, in an array that is shared. */
  public static double[] rewards(Batch batch) {
    return batch.derive(Rewards.INSTANCE);
  }

  private static double[] corrected(Batch batch, Predictor model, WeightRule rule) {
    double[] terms = corrections(batch, model, rule);
    double[] direct = batch.derive(model).direct();
    for (int row = 0; row < terms.length; row++) {
      terms[row] += direct[row];
    }
    return terms;
  }

  private static double[] corrections(Batch batch, Predictor model, WeightRule rule) {
    double[] ratios = rule == WeightRule.KEEP ? batch.ratios() : changed(batch.ratios(), rule);
    return weighResiduals(ratios, batch.rewards(), batch.derive(model).logged());
  }

  private static double[] changed(double[] ratios, WeightRule rule) {
    double[] changed = new double[ratios.length];
    for (int row = 0; row < changed.length; row++) {
      changed[row] = rule.apply(ratios[row]);
    }
    return changed;
  }

  private static double[] weighResiduals(double[] ratios, double[] rewards, double[] predicted) {
    double[] terms = new double[rewards.length];
    for (int row = 0; row < terms.length; row++) {
      terms[row] = ratios[row] * (rewards[row] - predicted[row]);
    }
    return terms;
  }

  /** The terms are the model's value, if there is one, then what is weighted, and the weight. */
  private static Outcome ratio(Moments moments, boolean withDirect) {
    int first = withDirect ? 1 : 0;
    double meanWeight = moments.mean(first + 1);
    if (meanWeight == 0) {
      return new NoEstimate("every weight is 0: the target never takes a logged action");
    }
    double ratio = moments.mean(first) / meanWeight;
    return withDirect
        ? Estimate.of(
            moments.mean(0) + ratio, moments.standardError(1, 1 / meanWeight, -ratio / meanWeight))
        : Estimate.of(ratio, moments.standardError(1 / meanWeight, -ratio / meanWeight));
  }

  private enum Rewards implements Derived<double[]> {
    INSTANCE;

    @Override
    public double[] compute(Batch batch) {
      return times(batch.ratios(), batch.rewards());
    }

    static double[] times(double[] ratios, double[] rewards) {
      double[] terms = new double[rewards.length];
      for (int row = 0; row < terms.length; row++) {
        terms[row] = ratios[row] * rewards[row];
      }
      return terms;
    }
  }
}
