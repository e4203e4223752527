package dev.huddle.learning.internal;

import dev.huddle.cluster.Clusters;
import dev.huddle.log.Contexts;
import dev.huddle.model.Examples;
import dev.huddle.model.RewardModel;
import java.io.Serializable;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Shrunk means by action. Only cells with an example are stored, so many actions cost little. */
record CellModel(Grid grid, Means[] actions) implements RewardModel {
  /** Numbers the pairs of a cluster and a position. Without clusters, there is one. */
  record Grid(@Nullable Clusters clusters, int positions) implements Serializable {
    long[] cells(Contexts contexts, int from, int to) {
      int[] labels =
          clusters == null
              ? new int[to - from]
              : clusters.label(contexts.features().select(IntStream.range(from, to).toArray()));
      long[] cells = new long[labels.length];
      Arrays.setAll(cells, i -> (long) labels[i] * positions + contexts.position(from + i));
      return cells;
    }
  }

  /** One action's means in ascending cells, and its mean in all others. */
  record Means(long[] cells, double[] means, double elsewhere) implements Serializable {
    double in(long cell) {
      int at = Arrays.binarySearch(cells, cell);
      return at < 0 ? elsewhere : means[at];
    }
  }

  static CellModel fit(Examples examples, Grid grid, double prior) {
    long[] cells = grid.cells(examples.contexts(), 0, examples.contexts().size());
    int[] cellRanks = Sorting.ranks(cells);
    double overall = examples.meanReward();
    Means[] actions = new Means[examples.actions()];
    Arrays.setAll(
        actions, a -> means(ActionExamples.of(examples, a, cellRanks), cells, overall, prior));
    return new CellModel(grid, actions);
  }

  @Override
  public void predict(Contexts contexts, int from, int to, double[] out) {
    long[] cells = grid.cells(contexts, from, to);
    for (int i = 0; i < cells.length; i++) {
      for (int action = 0; action < actions.length; action++) {
        out[i * actions.length + action] = actions[action].in(cells[i]);
      }
    }
  }

  private static Means means(ActionExamples byCell, long[] cells, double overall, double prior) {
    double parent =
        byCell.size() == 0
            ? overall
            : shrink(byCell.meanReward(), byCell.totalWeight(), overall, prior);
    long[] own = new long[byCell.size()];
    double[] means = new double[byCell.size()];
    for (int i = 0; i < own.length; i++) {
      own[i] = cells[byCell.context()[i]];
      means[i] = shrink(byCell.reward()[i], byCell.weight()[i], parent, prior);
    }
    return new Means(own, means, parent);
  }

  private static double shrink(double mean, double weight, double parent, double prior) {
    return parent + weight / (weight + prior) * (mean - parent);
  }
}
