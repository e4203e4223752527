package dev.huddle.estimator.internal.auto.model;

import dev.huddle.log.Batch;
import java.util.Arrays;

/**
 * The distinct (context, action) pairs of some rows, in the order of their contexts.
 *
 * @param ofRow the index of each row's pair, for the batch's rows that were asked for
 */
record LoggedPairs(Pairs pairs, int[] ofRow) {
  static LoggedPairs of(Scene scene, Batch batch, int[] rows) {
    int[] context = new int[rows.length];
    int[] action = new int[rows.length];
    double[] target = new double[rows.length];
    int[] ofRow = new int[batch.size()];
    int[] latest = new int[scene.actions()];
    int count = 0;
    for (int row : byContext(batch, rows)) {
      int pair = latest[batch.action(row)];
      // Without a target distribution, rows of one context may differ in the target's probability.
      if (pair >= count
          || context[pair] != batch.context(row)
          || action[pair] != batch.action(row)
          || target[pair] != batch.targetPropensity(row)) {
        pair = count++;
        context[pair] = batch.context(row);
        action[pair] = batch.action(row);
        target[pair] = batch.targetPropensity(row);
        latest[action[pair]] = pair;
      }
      ofRow[row] = pair;
    }
    return new LoggedPairs(
        new Pairs(
            scene,
            Arrays.copyOf(context, count),
            Arrays.copyOf(action, count),
            Arrays.copyOf(target, count)),
        ofRow);
  }

  private static int[] byContext(Batch batch, int[] rows) {
    int[] next = new int[batch.contexts().size() + 1];
    for (int row : rows) {
      next[batch.context(row) + 1]++;
    }
    for (int context = 1; context < next.length; context++) {
      next[context] += next[context - 1];
    }
    int[] sorted = new int[rows.length];
    for (int row : rows) {
      sorted[next[batch.context(row)]++] = row;
    }
    return sorted;
  }
}
