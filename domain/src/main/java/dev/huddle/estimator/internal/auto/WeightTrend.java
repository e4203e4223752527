package dev.huddle.estimator.internal.auto;

import dev.huddle.estimator.internal.auto.math.NormalEquations;
import dev.huddle.log.Batch;
import java.io.Serializable;
import java.util.Arrays;

/**
 * The smooth part of the importance weight that follows log π₀, beyond what log π explains.
 *
 * <p>A logging policy often knows things that the features do not show. Residuals then rise with
 * its score, and weighting them by this trend measures the model's bias with far less noise than
 * weighting them by w. It needs only the logged action's two probabilities.
 *
 * @param level the constant that is closest to w
 * @param floor added to π before its logarithm is taken
 * @param coefficients of 1, log π and log π₀
 */
record WeightTrend(double level, double floor, double[] coefficients) implements Serializable {
  /** The floor under π, as a share of the uniform probability. */
  private static final double FLOOR = 0.01;

  /** Regresses w on the scores, with each row weighted by its reward's variance. */
  static WeightTrend fit(Batch sample, double[] variances, int actions) {
    double floor = FLOOR / actions;
    double[] ratios = sample.ratios();
    double[][] columns = new double[3][sample.size()];
    double[] weights = new double[sample.size()];
    double[] weighted = new double[sample.size()];
    for (int row = 0; row < sample.size(); row++) {
      columns[0][row] = 1;
      columns[1][row] = Math.log(sample.targetPropensity(row) + floor);
      columns[2][row] = Math.log(sample.propensity(row));
      weights[row] = sample.weight(row) * variances[row];
      weighted[row] = weights[row] * ratios[row];
    }
    NormalEquations equations = NormalEquations.of(columns, weights, weighted, 1);
    double[] byTarget = Arrays.copyOf(equations.solveFirst(2), 3);
    double[] byBoth = equations.solve();
    Arrays.setAll(byBoth, i -> byBoth[i] - byTarget[i]);
    return new WeightTrend(equations.solveFirst(1)[0], floor, byBoth);
  }

  double at(Batch batch, int row) {
    return coefficients[0]
        + coefficients[1] * Math.log(batch.targetPropensity(row) + floor)
        + coefficients[2] * Math.log(batch.propensity(row));
  }
}
