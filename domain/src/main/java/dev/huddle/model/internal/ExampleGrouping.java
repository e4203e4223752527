package dev.huddle.model.internal;

import dev.huddle.log.Batch;
import dev.huddle.log.LogSchema;
import dev.huddle.model.Examples;
import java.util.Arrays;
import java.util.function.IntUnaryOperator;

/** Gathers a batch's rows into one example per (context, action). */
public final class ExampleGrouping {
  private static final double MOST_ROWS = 1e7;

  private final LogSchema schema;
  private final Batch batch;
  private final int[] order;

  /** Sorts the rows once, for any number of folds and weightings. */
  public ExampleGrouping(LogSchema schema, Batch batch) {
    this.schema = schema;
    this.batch = batch;
    int[] rows = new int[batch.size()];
    Arrays.setAll(rows, row -> row);
    int[] byContext = countingSort(rows, batch::context, batch.contexts().size());
    this.order = countingSort(byContext, batch::action, schema.actions().size());
  }

  /** The examples under a weight for each row. Rows of weight 0 are left out. */
  public Examples weighted(double[] rowWeights) {
    int actions = schema.actions().size();
    int most = (int) Math.min(order.length, (long) actions * batch.contexts().size());
    int[] starts = new int[actions + 1];
    int[] context = new int[most];
    double[] counted = new double[most];
    double[] weight = new double[most];
    double[] reward = new double[most];
    double[] squared = new double[most];
    int last = -1;
    int lastAction = -1;
    for (int row : order) {
      if (rowWeights[row] == 0) {
        continue;
      }
      if (batch.action(row) != lastAction || batch.context(row) != context[last]) {
        lastAction = batch.action(row);
        context[++last] = batch.context(row);
        starts[lastAction + 1]++;
      }
      counted[last] += batch.weight(row);
      weight[last] += rowWeights[row];
      reward[last] += rowWeights[row] * batch.reward(row);
      squared[last] += rowWeights[row] * batch.reward(row) * batch.reward(row);
    }
    int size = last + 1;
    for (int i = 0; i < size; i++) {
      reward[i] /= weight[i];
      squared[i] /= weight[i];
    }
    accumulate(starts);
    return new Examples(
        batch.contexts(),
        schema.positions().size(),
        starts,
        Arrays.copyOf(context, size),
        wholeRows(counted, size),
        Arrays.copyOf(weight, size),
        Arrays.copyOf(reward, size),
        Arrays.copyOf(squared, size));
  }

  /** A row of weight k counts as k rows. Huge weights are scaled down together, to fit an int. */
  private static int[] wholeRows(double[] counted, int size) {
    double total = 0;
    for (int i = 0; i < size; i++) {
      total += counted[i];
    }
    double scale = Math.min(1, MOST_ROWS / total);
    int[] rows = new int[size];
    for (int i = 0; i < size; i++) {
      rows[i] = (int) Math.max(1, counted[i] * scale + 0.5);
    }
    return rows;
  }

  private static int[] countingSort(int[] rows, IntUnaryOperator key, int keys) {
    int[] next = new int[keys + 1];
    for (int row : rows) {
      next[key.applyAsInt(row) + 1]++;
    }
    accumulate(next);
    int[] sorted = new int[rows.length];
    for (int row : rows) {
      sorted[next[key.applyAsInt(row)]++] = row;
    }
    return sorted;
  }

  private static void accumulate(int[] counts) {
    for (int i = 1; i < counts.length; i++) {
      counts[i] += counts[i - 1];
    }
  }
}
