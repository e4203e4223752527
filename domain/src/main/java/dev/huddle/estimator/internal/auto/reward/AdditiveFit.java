package dev.huddle.estimator.internal.auto.reward;

import static dev.huddle.estimator.internal.auto.reward.AdditiveModel.NO_FEATURE;

import dev.huddle.estimator.internal.auto.reward.AdditiveModel.Effect;
import dev.huddle.estimator.internal.auto.reward.AdditiveModel.Term;
import dev.huddle.model.Examples;
import dev.huddle.model.spi.ArraySum;
import dev.huddle.model.spi.Link;
import dev.huddle.model.spi.RewardScale;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Fits an {@link AdditiveModel} by backfitting (Hastie and Tibshirani, 1990), one Newton step for
 * each term in turn. Every term is shrunk toward 0 by empirical Bayes, so the log decides how
 * finely to cluster and how far to pool.
 */
final class AdditiveFit {
  private static final int SWEEPS = 4;

  /** Bounds the coefficients of one family of terms, and so the memory. */
  private static final long MOST_COEFFICIENTS = 1 << 18;

  /** The link's linear approximation is renewed once a coefficient has moved this far. */
  private static final double LINEAR_RANGE = 0.5;

  private final Examples examples;
  private final RewardScale scale;
  private final List<List<State>> families = new ArrayList<>();
  private final float[] ones;
  private final double[] scores;
  private final double[] residuals;
  private final double[] curvatures;
  private double intercept;
  private double dispersion;
  private double moved;

  /** A term with its columns and its present fit. */
  private static final class State {
    final Term term;
    final int[] groups;
    final float[] values;
    final double[] coefficients;
    TermLikelihood likelihood = new TermLikelihood(new double[0], new double[0]);
    double variance;
    boolean standsOut;

    State(Term term, int[] groups, float[] values, int size) {
      this.term = term;
      this.groups = groups;
      this.values = values;
      this.coefficients = new double[size];
    }
  }

  private AdditiveFit(Examples examples, RewardScale scale) {
    this.examples = examples;
    this.scale = scale;
    ones = new float[examples.size()];
    scores = new double[examples.size()];
    residuals = new double[examples.size()];
    curvatures = new double[examples.size()];
    intercept = scale.score(examples.meanReward());
    Arrays.fill(ones, 1);
    Arrays.fill(scores, intercept);
  }

  /** From examples whose rewards are in the model's units. */
  static AdditiveModel of(
      Examples examples, RewardScale scale, ContextCoding coding, ContextCoding.Coded coded) {
    AdditiveFit fit = new AdditiveFit(examples, scale);
    fit.addTerms(coding, coded);
    for (int sweep = 0; sweep < SWEEPS && fit.relinearise(); sweep++) {
      fit.stepIntercept();
      fit.families.forEach(fit::step);
    }
    return new AdditiveModel(
        fit.intercept,
        fit.families.stream()
            .flatMap(List::stream)
            .filter(state -> Arrays.stream(state.coefficients).anyMatch(value -> value != 0))
            .map(s -> new Effect(s.term, s.coefficients, s.likelihood.evidence(s.variance)))
            .toList());
  }

  /** Terms with few coefficients come first, and so take what several could explain. */
  private void addTerms(ContextCoding coding, ContextCoding.Coded coded) {
    float[][] features = new float[coded.scores().length][];
    Arrays.setAll(features, f -> ofExamples(coded.scores()[f]));
    for (int factor = 0; factor < coding.factors().size(); factor++) {
      int classes = coding.factors().get(factor).classes();
      for (int actions : IntStream.of(1, examples.actions()).distinct().toArray()) {
        long size = (long) classes * actions;
        if (size > MOST_COEFFICIENTS || (factor > 0 && classes == 1)) {
          continue;
        }
        int[] groups = groups(coded.classes()[factor], actions);
        if (size > 1) {
          families.add(
              List.of(new State(new Term(factor, actions, NO_FEATURE), groups, ones, (int) size)));
        }
        if (factor == 0 && size * features.length <= MOST_COEFFICIENTS) {
          families.add(
              IntStream.range(0, features.length)
                  .mapToObj(f -> new State(new Term(0, actions, f), groups, features[f], actions))
                  .toList());
        }
      }
    }
  }

  private float[] ofExamples(float[] byContext) {
    int[] context = examples.context();
    float[] values = new float[context.length];
    for (int i = 0; i < values.length; i++) {
      values[i] = byContext[context[i]];
    }
    return values;
  }

  private int[] groups(int[] classes, int actions) {
    int[] groups = new int[examples.size()];
    for (int action = 0; action < examples.actions(); action++) {
      int own = action % actions;
      for (int i = examples.starts()[action]; i < examples.starts()[action + 1]; i++) {
        groups[i] = classes[examples.context()[i]] * actions + own;
      }
    }
    return groups;
  }

  /**
   * The features share one prior variance, so many weak effects are kept. One whose own variance is
   * likelier by as many times as there are features gets that instead.
   */
  private void step(List<State> family) {
    TermLikelihood[] ordinary =
        family.stream()
            .filter(each -> !each.standsOut)
            .map(each -> each.likelihood)
            .toArray(TermLikelihood[]::new);
    double pooled = family.size() > 1 ? TermLikelihood.priorVariance(ordinary) : 0;
    for (State state : family) {
      TermLikelihood likelihood = likelihood(state);
      double own = TermLikelihood.priorVariance(likelihood);
      state.likelihood = likelihood;
      state.standsOut =
          family.size() == 1
              || likelihood.evidence(own) - likelihood.evidence(pooled) > Math.log(family.size());
      state.variance = state.standsOut ? own : pooled;
      move(state);
    }
  }

  private TermLikelihood likelihood(State state) {
    double[] slope = new double[state.coefficients.length];
    double[] curvature = new double[slope.length];
    if (state.term.factor() == 0) {
      // The groups are the actions, or all examples, so each is one stretch.
      for (int group = 0; group < slope.length; group++) {
        int from = examples.starts()[group];
        int to = slope.length == 1 ? scores.length : examples.starts()[group + 1];
        sumStretch(state.values, from, to, group, slope, curvature);
      }
    } else {
      sumByGroup(state.groups, slope, curvature);
    }
    for (int group = 0; group < slope.length; group++) {
      curvature[group] /= dispersion;
      slope[group] = slope[group] / dispersion + curvature[group] * state.coefficients[group];
    }
    return new TermLikelihood(slope, curvature);
  }

  private void sumStretch(
      float[] values, int from, int to, int group, double[] slope, double[] curvature) {
    double slopes = 0;
    double squares = 0;
    for (int i = from; i < to; i++) {
      double value = values[i];
      slopes += value * residuals[i];
      squares += value * value * curvatures[i];
    }
    slope[group] = slopes;
    curvature[group] = squares;
  }

  private void sumByGroup(int[] groups, double[] slope, double[] curvature) {
    for (int i = 0; i < groups.length; i++) {
      slope[groups[i]] += residuals[i];
      curvature[groups[i]] += curvatures[i];
    }
  }

  private void shift(double[] steps, int[] groups, float[] values) {
    for (int i = 0; i < groups.length; i++) {
      double change = steps[groups[i]] * values[i];
      scores[i] += change;
      residuals[i] -= change * curvatures[i];
    }
  }

  private void move(State state) {
    double[] steps = new double[state.coefficients.length];
    double longest = 0;
    for (int group = 0; group < steps.length; group++) {
      double wanted = state.likelihood.posteriorMean(group, state.variance);
      steps[group] = scale.link().damped(wanted - state.coefficients[group]);
      state.coefficients[group] += steps[group];
      longest = Math.max(longest, Math.abs(steps[group]));
    }
    if (longest > 0) {
      shift(steps, state.groups, state.values);
    }
    moved += longest;
    if (moved > LINEAR_RANGE) {
      relinearise();
      stepIntercept();
    }
  }

  private void stepIntercept() {
    double slope = 0;
    double curvature = 0;
    for (int i = 0; i < scores.length; i++) {
      slope += residuals[i];
      curvature += curvatures[i];
    }
    double step = scale.link().damped(slope / curvature);
    intercept += step;
    for (int i = 0; i < scores.length; i++) {
      scores[i] += step;
      residuals[i] -= step * curvatures[i];
    }
  }

  /** Recomputes the residuals and their dispersion. Returns false if there are no examples. */
  private boolean relinearise() {
    Link link = scale.link();
    double[] squares = new double[scores.length];
    for (int i = 0; i < scores.length; i++) {
      double mean = link == Link.IDENTITY ? scores[i] : scale.mean(scores[i]);
      double weight = examples.weight()[i];
      residuals[i] = weight * (examples.reward()[i] - mean);
      curvatures[i] = weight * link.variance(mean);
      squares[i] =
          weight * (examples.squaredReward()[i] + mean * (mean - 2 * examples.reward()[i]));
    }
    dispersion = Ensemble.dispersion(link, ArraySum.of(squares), ArraySum.of(curvatures));
    moved = 0;
    return scores.length > 0;
  }
}
