package dev.huddle.estimator.internal.auto.model;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntToDoubleFunction;

/** Some (context, action) pairs, and the columns that models read of them, each computed once. */
final class Pairs {
  private final Scene scene;
  private final int[] context;
  private final int[] action;
  private final double[] target;
  private final Map<Covariate, double[]> values = new HashMap<>();
  private final Map<Grouping, int[]> groups = new HashMap<>();

  /** Pairs with the target's probability of each. */
  Pairs(Scene scene, int[] context, int[] action, double[] target) {
    this.scene = scene;
    this.context = context;
    this.action = action;
    this.target = target;
  }

  int size() {
    return context.length;
  }

  Scene scene() {
    return scene;
  }

  int context(int pair) {
    return context[pair];
  }

  int action(int pair) {
    return action[pair];
  }

  double target(int pair) {
    return target[pair];
  }

  double[] values(Covariate covariate) {
    double[] column = values.get(covariate);
    if (column == null) {
      column = covariate.of(this);
      values.put(covariate, column);
    }
    return column;
  }

  int[] groups(Grouping grouping) {
    return groups.computeIfAbsent(grouping, unseen -> unseen.of(this));
  }

  /** One value for each pair. */
  double[] column(IntToDoubleFunction value) {
    double[] column = new double[size()];
    Arrays.setAll(column, value);
    return column;
  }
}
