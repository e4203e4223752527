package dev.huddle.estimator.internal.auto.model;

import dev.huddle.log.Batch;
import dev.huddle.log.Points;
import java.util.Arrays;

/**
 * How much each feature should count in the distance between contexts. Idle features hide clusters,
 * so those that move neither the rewards nor the target's choices are scaled down.
 */
final class Relevance {
  /** A feature with this share of the strongest one's association counts in full. */
  private static final double STRONG = 0.25;

  /** What all idle features together still count, as a share of one feature. */
  private static final double IDLE = 0.1;

  /** How many standard deviations of chance association are discounted. */
  private static final double CHANCE = 4;

  private Relevance() {}

  /** A multiplier for each feature; they are equal if none stands out. */
  static double[] scales(Batch sample, int actions) {
    double[] probabilities = new double[sample.size()];
    Arrays.setAll(probabilities, row -> Math.sqrt(sample.targetPropensity(row)));
    double[] byReward = strengths(sample, actions, sample.rewards());
    double[] byTarget = strengths(sample, actions, probabilities);
    double[] scales = new double[byReward.length];
    Arrays.setAll(
        scales, d -> Math.max(Math.sqrt(IDLE / scales.length), Math.max(byReward[d], byTarget[d])));
    return scales;
  }

  /** From 0 to 1 for each feature: its χ² of trends within actions, relative to the largest. */
  private static double[] strengths(Batch sample, int actions, double[] outcomes) {
    Points features = sample.contexts().features();
    int dimensions = features.dimensions();
    double[] excess = new double[dimensions];
    int tested = 0;
    for (int[] rows : byAction(sample, actions)) {
      if (rows.length > 1) {
        addTrends(sample, rows, outcomes, excess);
        tested++;
      }
    }
    double chance = tested + CHANCE * Math.sqrt(2.0 * tested);
    double most = Arrays.stream(excess).max().orElse(0) - chance;
    Arrays.setAll(excess, d -> most > 0 ? Math.min(1, (excess[d] - chance) / most / STRONG) : 0);
    return excess;
  }

  /** Adds each feature's n·r², which averages about 1 by chance, over one action's rows. */
  private static void addTrends(Batch sample, int[] rows, double[] outcomes, double[] statistics) {
    Points features = sample.contexts().features();
    double mean = Arrays.stream(rows).mapToDouble(row -> outcomes[row]).average().orElseThrow();
    double[] sums = new double[statistics.length];
    double[] squares = new double[statistics.length];
    double[] products = new double[statistics.length];
    double scatter = 0;
    for (int row : rows) {
      double deviation = outcomes[row] - mean;
      scatter += deviation * deviation;
      for (int d = 0; d < statistics.length; d++) {
        double value = features.get(sample.context(row), d);
        sums[d] += value;
        squares[d] += value * value;
        products[d] += value * deviation;
      }
    }
    for (int d = 0; d < statistics.length; d++) {
      double spread = squares[d] - sums[d] * sums[d] / rows.length;
      if (spread > 1e-9 * squares[d] && scatter > 1e-9 * mean * mean) {
        statistics[d] += (rows.length - 1) * products[d] * products[d] / (spread * scatter);
      }
    }
  }

  private static int[][] byAction(Batch sample, int actions) {
    int[] counts = new int[actions];
    for (int row = 0; row < sample.size(); row++) {
      counts[sample.action(row)]++;
    }
    int[][] rows = new int[actions][];
    Arrays.setAll(rows, action -> new int[counts[action]]);
    for (int row = 0; row < sample.size(); row++) {
      rows[sample.action(row)][--counts[sample.action(row)]] = row;
    }
    return rows;
  }
}
