package dev.huddle.estimator.internal.auto.model;

import dev.huddle.estimator.internal.auto.math.NormalEquations;
import dev.huddle.estimator.internal.auto.model.AdditiveModel.Effect;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * An {@link AdditiveModel} while it is being fitted, by Newton steps on one term at a time.
 *
 * <p>Each coefficient's prior is conjugate: pseudo-rows at the overall mean reward. The fitted
 * value is then the posterior mean, where a normal prior would give the lower posterior median, and
 * so undervalue the rarely logged cells that a target policy tends to favour.
 */
final class Fit {
  /** The prior variance of a slope per standard deviation of its covariate. */
  private static final double SLOPE_SPREAD = 0.5;

  /** The prior variance of the intercept: flat, but safe where no row was rewarded. */
  private static final double INTERCEPT_SPREAD = 100;

  /** The least dispersion, which a perfect fit would otherwise drive to 0. */
  private static final double LEAST_DISPERSION = 1e-6;

  private final Hypothesis hypothesis;
  private final Link link;
  private final Tally tally;
  private final Pairs pairs;
  private final double rows;
  private final double usualMean;
  private final double usualEta;
  private final double[] slopes;
  private final List<Effect> effects = new ArrayList<>();
  private final double[] eta;
  private final double[] means;
  private final double[] residuals;
  private final double[] curvatures;
  private double dispersion = 1;
  private double startingIntercept;

  /** The fit of the hypothesis's slopes alone. */
  Fit(Hypothesis hypothesis, Tally tally) {
    this.hypothesis = hypothesis;
    this.link = hypothesis.link();
    this.tally = tally;
    this.pairs = tally.pairs();
    this.rows = sum(tally.weights());
    // Half a row keeps the mean off the link's poles.
    this.usualMean = (sum(tally.sums()) + link.mean(0) / 2) / (rows + 0.5);
    this.usualEta = link.eta(usualMean);
    this.slopes = new double[hypothesis.slopes().size()];
    this.eta = hypothesis.offsets(pairs);
    this.means = new double[eta.length];
    this.residuals = new double[eta.length];
    this.curvatures = new double[eta.length];
    startingIntercept = usualEta;
    moveSlope(0, usualEta);
    relinearise();
    estimateDispersion(0);
  }

  private static double sum(double[] values) {
    double sum = 0;
    for (double value : values) {
      sum += value;
    }
    return sum;
  }

  AdditiveModel model() {
    return new AdditiveModel(hypothesis, slopes, List.copyOf(effects));
  }

  List<Effect> effects() {
    return effects;
  }

  double[] means() {
    return means;
  }

  /** The ratio of the rewards' variance to the link's variance function. */
  double dispersion() {
    return dispersion;
  }

  void assumeDispersion(double known) {
    dispersion = known;
  }

  /** Sets the dispersion from the residuals, given how many coefficients were spent. */
  void estimateDispersion(double degreesOfFreedom) {
    double squares = tally.squares();
    for (int pair = 0; pair < eta.length; pair++) {
      squares += means[pair] * (tally.weights()[pair] * means[pair] - 2 * tally.sums()[pair]);
    }
    double kept = Math.max(1 - (degreesOfFreedom + slopes.length) / rows, 0.1);
    double estimate = squares / kept / sum(curvatures);
    dispersion = link == Link.LOGIT ? 1 : Math.max(estimate, LEAST_DISPERSION);
  }

  /** Recomputes the means, of which the steps in between keep only a linear approximation. */
  void relinearise() {
    double[] weights = tally.weights();
    double[] sums = tally.sums();
    for (int pair = 0; pair < eta.length; pair++) {
      if (weights[pair] > 0) {
        double mean = link.mean(eta[pair]);
        means[pair] = mean;
        residuals[pair] = sums[pair] - weights[pair] * mean;
        curvatures[pair] = weights[pair] * link.variance(mean);
      }
    }
  }

  /** What the residuals say about a term's coefficients, beyond their present values. */
  Signal signal(Term term) {
    double[] values = pairs.values(term.covariate());
    int[] groups = pairs.groups(term.grouping());
    double[] slope = new double[term.size()];
    double[] curvature = new double[term.size()];
    double[] skew = new double[term.size()];
    double precision = 1 / dispersion;
    for (int pair = 0; pair < eta.length; pair++) {
      double value = values[pair] * precision;
      slope[groups[pair]] += value * residuals[pair];
      double bend = value * values[pair] * curvatures[pair];
      curvature[groups[pair]] += bend;
      skew[groups[pair]] += bend * values[pair] * link.skew(means[pair]);
    }
    Arrays.setAll(skew, group -> curvature[group] > 0 ? skew[group] / curvature[group] : 0);
    return new Signal(slope, curvature, skew);
  }

  /** Adds a term whose coefficients are all 0. */
  Effect add(Term term, double spread) {
    Effect effect = new Effect(term, spread, new double[term.size()]);
    effects.add(effect);
    return effect;
  }

  /** Gives an effect's coefficients another prior variance. */
  Effect respread(Effect effect, double spread) {
    Effect changed = new Effect(effect.term(), spread, effect.coefficients());
    effects.set(effects.indexOf(effect), changed);
    return changed;
  }

  /** Takes an effect out again. */
  void remove(Effect effect) {
    effects.remove(effect);
    move(effect.term(), Arrays.stream(effect.coefficients()).map(value -> -value).toArray());
  }

  /** One Newton step on an effect's coefficients; returns its largest part. */
  double step(Effect effect, Signal signal) {
    double[] coefficients = effect.coefficients();
    double[] steps = new double[coefficients.length];
    double pseudoRows = pseudoRows(effect);
    for (int group = 0; group < steps.length; group++) {
      if (signal.curvatures()[group] > 0) {
        double mean = link.mean(usualEta + coefficients[group]);
        double slope = signal.slopes()[group] + pseudoRows * (usualMean - mean);
        double curvature = signal.curvatures()[group] + pseudoRows * link.variance(mean);
        steps[group] = link.damped(signal.shortened(group, slope / curvature));
        coefficients[group] += steps[group];
      }
    }
    move(effect.term(), steps);
    return largest(steps);
  }

  private static double largest(double[] steps) {
    double largest = 0;
    for (double step : steps) {
      largest = Math.abs(step) > largest ? Math.abs(step) : largest;
    }
    return largest;
  }

  /** One joint Newton step on the intercept and the slopes; returns its largest part. */
  double stepSlopes() {
    double[] steps = slopeEquations().solve();
    double largest = largest(steps);
    for (int slope = 0; slope < slopes.length && largest > 0; slope++) {
      moveSlope(slope, steps[slope] * link.damped(largest) / largest);
    }
    relinearise();
    return largest;
  }

  /** The nats that the priors charge for the coefficients, by Laplace's approximation. */
  double complexity() {
    double nats = slopeEquations().logDeterminant() / 2;
    for (int slope = 1; slope < slopes.length; slope++) {
      nats += (slopes[slope] * slopes[slope] / SLOPE_SPREAD + Math.log(SLOPE_SPREAD)) / 2;
    }
    return nats + effects.stream().mapToDouble(this::complexity).sum();
  }

  private double complexity(Effect effect) {
    Signal signal = signal(effect.term());
    double[] curvature = signal.curvatures();
    double usualLoss = link.loss(usualMean, usualMean);
    double pseudoRows = pseudoRows(effect);
    double nats = effect.term().price();
    OccamPenalty penalty = new OccamPenalty(effect.spread());
    for (int group = 0; group < curvature.length; group++) {
      if (curvature[group] > 0) {
        double mean = link.mean(usualEta + effect.coefficients()[group]);
        nats += pseudoRows * (link.loss(usualMean, mean) - usualLoss);
        penalty.add(curvature[group] + pseudoRows * link.variance(mean), signal.skews()[group]);
      }
    }
    return nats + penalty.nats();
  }

  private double pseudoRows(Effect effect) {
    return 1 / (effect.spread() * link.variance(usualMean));
  }

  private NormalEquations slopeEquations() {
    double[][] columns = hypothesis.slopes().stream().map(pairs::values).toArray(double[][]::new);
    NormalEquations equations = NormalEquations.of(columns, curvatures, residuals, 1 / dispersion);
    equations.addPrior(0, startingIntercept - slopes[0], INTERCEPT_SPREAD);
    for (int slope = 1; slope < slopes.length; slope++) {
      equations.addPrior(slope, -slopes[slope], SLOPE_SPREAD);
    }
    return equations;
  }

  private void moveSlope(int slope, double step) {
    slopes[slope] += step;
    double[] values = pairs.values(hypothesis.slopes().get(slope));
    for (int pair = 0; pair < eta.length; pair++) {
      eta[pair] += step * values[pair];
    }
  }

  private void move(Term term, double[] steps) {
    double[] values = pairs.values(term.covariate());
    int[] groups = pairs.groups(term.grouping());
    for (int pair = 0; pair < eta.length; pair++) {
      double change = steps[groups[pair]] * values[pair];
      eta[pair] += change;
      residuals[pair] -= change * curvatures[pair];
    }
  }
}
