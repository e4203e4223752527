package dev.huddle.estimator.internal.auto.model;

import java.io.Serializable;

/** A way to sort (context, action) pairs into groups. */
sealed interface Grouping extends Serializable {
  long count();

  int[] of(Pairs pairs);

  /** What the user would call the groups. */
  String describe();

  /** Whether all actions of a context fall in one group. */
  default boolean ignoresAction() {
    return false;
  }

  /**
   * By a class of the context, and perhaps by the action too.
   *
   * @param actions the number of actions, or 1 if they are not told apart
   */
  record Cells(Factor factor, int actions) implements Grouping {
    @Override
    public long count() {
      return (long) factor.count() * actions;
    }

    @Override
    public int[] of(Pairs pairs) {
      int[] groups = new int[pairs.size()];
      int first = 0;
      for (int pair = 0; pair < groups.length; pair++) {
        if (pair == 0 || pairs.context(pair) != pairs.context(pair - 1)) {
          first = factor.classOf(pairs.scene(), pairs.context(pair)) * actions;
        }
        groups[pair] = ignoresAction() ? first : first + pairs.action(pair);
      }
      return groups;
    }

    @Override
    public String describe() {
      if (ignoresAction()) {
        return factor.describe();
      }
      return factor.count() == 1 ? "action" : factor.describe() + " by action";
    }

    @Override
    public boolean ignoresAction() {
      return actions == 1;
    }
  }

  /** By steps of a score, which lets its effect take any shape. */
  record Bands(Covariate score, String describe) implements Grouping {
    private static final int EACH_SIDE = 4;
    private static final double WIDTH = 0.8;

    @Override
    public long count() {
      return 2 * EACH_SIDE;
    }

    @Override
    public int[] of(Pairs pairs) {
      double[] scores = pairs.values(score);
      int[] groups = new int[pairs.size()];
      for (int pair = 0; pair < groups.length; pair++) {
        int band = (int) (scores[pair] / WIDTH + EACH_SIDE);
        groups[pair] = Math.max(0, Math.min(band, 2 * EACH_SIDE - 1));
      }
      return groups;
    }
  }
}
