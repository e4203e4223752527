package dev.huddle.evaluation.internal.audit;

import java.util.Arrays;

/**
 * The mean importance weight in ranges of a column. If the column was known before the action, no
 * policy's weights can average more than 1 in any range, and they average less only where that
 * policy lacks support. The policies tried are the target and each that always takes one action.
 */
final class Balance {
  /** Each of more actions than this has too few rows to show anything. */
  private static final int MOST_ACTIONS = 200;

  private final SampleRows rows;
  private final int actions;
  private final double[] ratios;
  private final double[] inverses;
  private final double[] effects;

  /**
   * A range of a column under one policy.
   *
   * @param action the policy's, or -1 for the target
   * @param share of the rows
   * @param mean of the weights in it
   */
  record Range(double z, int action, double share, double mean) {
    static final Range NONE = new Range(0, -1, 0, 1);
  }

  /** The ranges where weights most clearly exceed 1, and where the target's fall short of it. */
  record Extremes(Range excess, Range targetExcess, Range shortfall) {}

  Balance(SampleRows rows) {
    this.rows = rows;
    int all = rows.schema().actions().size();
    actions = all <= MOST_ACTIONS ? all : 0;
    ratios = rows.ratios();
    inverses = rows.column(row -> 1 / rows.batch().propensity(row));
    effects =
        new double[] {
          rows.designEffect(rows.centred(ratios)),
          rows.designEffect(rows.centred(rows.ratios(rows.commonActions(1)[0])))
        };
  }

  int policies() {
    return actions + 1;
  }

  Extremes of(Bins bins) {
    Sums[] sums = new Sums[actions + 1];
    Arrays.setAll(sums, policy -> new Sums(bins.count()));
    double[] weights = rows.weights();
    double[] squares = rows.squaredWeights();
    for (int row = 0; row < ratios.length; row++) {
      sums[0].add(bins.of()[row], weights[row], squares[row], ratios[row]);
      if (actions > 0) {
        sums[1 + rows.batch().action(row)].add(
            bins.of()[row], weights[row], squares[row], inverses[row]);
      }
    }
    double[] totals = cumulative(bins.totals(weights));
    double[] squaredTotals = cumulative(bins.totals(squares));
    Range targetExcess = extreme(sums[0], -1, 1, totals, squaredTotals);
    Range excess = targetExcess;
    for (int action = 0; action < actions; action++) {
      Range range = extreme(sums[1 + action], action, 1, totals, squaredTotals);
      excess = range.z() > excess.z() ? range : excess;
    }
    return new Extremes(excess, targetExcess, extreme(sums[0], -1, -1, totals, squaredTotals));
  }

  /** Tries each bin, and each run of bins from either end. */
  private Range extreme(Sums sums, int action, int sign, double[] totals, double[] squaredTotals) {
    double[] first = cumulative(sums.first);
    double[] cross = cumulative(sums.cross);
    double[] second = cumulative(sums.second);
    int bins = sums.first.length;
    double limit = 1 + sign * PropensityTest.ROUNDING;
    double pooled = (second[bins] - 2 * cross[bins]) / squaredTotals[bins] + 1;
    Range extreme = Range.NONE;
    for (int from = 0; from < bins; from++) {
      for (int to = from + 1; to <= bins; to++) {
        if ((from == 0) != (to == bins) || (to == from + 1 && bins > 1)) {
          double share = totals[to] - totals[from];
          double squares = squaredTotals[to] - squaredTotals[from];
          double shown = second[to] - second[from] - 2 * (cross[to] - cross[from]) + squares;
          double variance = effects[action < 0 ? 0 : 1] * Math.max(shown, pooled * squares);
          double sum = first[to] - first[from];
          double z = sign * (sum - limit * share) / Math.sqrt(variance);
          extreme = z > extreme.z() ? new Range(z, action, share, sum / share) : extreme;
        }
      }
    }
    return extreme;
  }

  private static double[] cumulative(double[] values) {
    double[] sums = new double[values.length + 1];
    for (int i = 0; i < values.length; i++) {
      sums[i + 1] = sums[i] + values[i];
    }
    return sums;
  }

  /** Σkw, Σk²w and Σk²w² in each bin, for row weights k and one policy's importance weights w. */
  private static final class Sums {
    private final double[] first;
    private final double[] cross;
    private final double[] second;

    Sums(int bins) {
      first = new double[bins];
      cross = new double[bins];
      second = new double[bins];
    }

    void add(int bin, double weight, double squaredWeight, double ratio) {
      first[bin] += weight * ratio;
      cross[bin] += squaredWeight * ratio;
      second[bin] += squaredWeight * ratio * ratio;
    }
  }
}
