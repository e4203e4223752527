package dev.huddle.learning.internal;

import dev.huddle.model.Examples;
import java.util.Arrays;

/**
 * One action's examples, sorted by their features, with those that look alike merged. A fit to them
 * cannot depend on how contexts or actions are numbered.
 *
 * @param binary whether every row's reward is 0 or 1
 */
record ActionExamples(int[] context, int[] rows, double[] weight, double[] reward, boolean binary) {
  /** Takes an action's examples in the order of their contexts' ranks, one for each rank. */
  static ActionExamples of(Examples examples, int action, int[] ranks) {
    int first = examples.starts()[action];
    long[] keys = new long[examples.starts()[action + 1] - first];
    for (int i = 0; i < keys.length; i++) {
      keys[i] = ranks[examples.context()[first + i]];
    }
    int[] context = new int[keys.length];
    int[] rows = new int[keys.length];
    double[] weight = new double[keys.length];
    double[] reward = new double[keys.length];
    boolean binary = true;
    int last = -1;
    long lastKey = -1;
    for (int i : Sorting.order(keys)) {
      int example = first + i;
      double mean = examples.reward()[example];
      last += keys[i] == lastKey ? 0 : 1;
      lastKey = keys[i];
      context[last] = examples.context()[example];
      rows[last] += examples.rows()[example];
      weight[last] += examples.weight()[example];
      reward[last] += examples.weight()[example] / weight[last] * (mean - reward[last]);
      binary &= mean == examples.squaredReward()[example] && mean <= 1;
    }
    return new ActionExamples(
        Arrays.copyOf(context, last + 1),
        Arrays.copyOf(rows, last + 1),
        Arrays.copyOf(weight, last + 1),
        Arrays.copyOf(reward, last + 1),
        binary);
  }

  int size() {
    return context.length;
  }

  long totalRows() {
    long total = 0;
    for (int each : rows) {
      total += each;
    }
    return total;
  }

  double totalWeight() {
    double total = 0;
    for (double each : weight) {
      total += each;
    }
    return total;
  }

  double meanReward() {
    double total = totalWeight();
    double excess = 0;
    for (int i = 0; i < size(); i++) {
      excess += weight[i] / total * (reward[i] - reward[0]);
    }
    return reward[0] + excess;
  }

  /** Whether the examples' mean rewards differ at all. */
  boolean varies() {
    for (double each : reward) {
      if (each != reward[0]) {
        return true;
      }
    }
    return false;
  }
}
