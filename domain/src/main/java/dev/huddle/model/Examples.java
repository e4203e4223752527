package dev.huddle.model;

import dev.huddle.log.Contexts;

/**
 * What a reward model learns from: one example per distinct (context, action), sorted by action and
 * then by context.
 *
 * @param contexts holds the features and positions; some may have no example
 * @param positions how many positions the log has
 * @param starts action a's examples are those from {@code starts[a]} to below {@code starts[a + 1]}
 * @param context each example's index in {@code contexts}
 * @param rows how many rows of the log it stands for, counting a row of weight k as k; at least 1
 * @param weight their total weight in the loss; positive, and equal to {@code rows} by default
 * @param reward their weighted mean reward
 * @param squaredReward their weighted mean squared reward
 */
public record Examples(
    Contexts contexts,
    int positions,
    int[] starts,
    int[] context,
    int[] rows,
    double[] weight,
    double[] reward,
    double[] squaredReward) {

  public int size() {
    return context.length;
  }

  public int actions() {
    return starts.length - 1;
  }

  /** The weighted mean of all rewards, or 0 without examples. */
  public double meanReward() {
    double total = 0;
    double sum = 0;
    for (int i = 0; i < size(); i++) {
      total += weight[i];
      sum += weight[i] * reward[i];
    }
    return total > 0 ? sum / total : 0;
  }
}
