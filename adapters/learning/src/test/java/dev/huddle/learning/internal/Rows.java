package dev.huddle.learning.internal;

import dev.huddle.cluster.Clustering;
import dev.huddle.cluster.Clusters;
import dev.huddle.core.Seed;
import dev.huddle.log.Contexts;
import dev.huddle.log.Points;
import dev.huddle.model.Examples;
import dev.huddle.model.ModelPlugin;
import dev.huddle.model.RewardLearner;
import dev.huddle.model.RewardModel;
import dev.huddle.plugin.Catalog;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** Gathers rows into examples, and fits models to them. */
final class Rows {
  private record Row(double reward, double weight) {}

  private final Contexts contexts;
  private final int actions;
  private final Map<Long, List<Row>> byActionAndContext = new TreeMap<>();

  Rows(Contexts contexts, int actions) {
    this.contexts = contexts;
    this.actions = actions;
  }

  /** Contexts 0, 1, 2 and so on along one feature. */
  static Contexts line(int size) {
    return Contexts.of(Points.of(size, 1, IntStream.range(0, size).asDoubleStream().toArray()));
  }

  static RewardLearner learner(String name) {
    return name.equals("cells")
        ? new Cells(new BySign(), 10)
        : Catalog.installed().create(ModelPlugin.KIND, name);
  }

  Rows add(int context, int action, double reward) {
    return add(context, action, reward, 1);
  }

  Rows add(int context, int action, double reward, double weight) {
    byActionAndContext
        .computeIfAbsent((long) action * contexts.size() + context, key -> new ArrayList<>())
        .add(new Row(reward, weight));
    return this;
  }

  /** The fitted reward of every context and action. */
  double[] predictions(RewardLearner learner) {
    return predict(learner.fit(examples(), Seed.DEFAULT), contexts);
  }

  double[] predict(RewardModel model, Contexts where) {
    double[] out = new double[where.size() * actions];
    model.predict(where, 0, where.size(), out);
    return out;
  }

  Examples examples() {
    int[] starts = new int[actions + 1];
    byActionAndContext.keySet().forEach(key -> starts[(int) (key / contexts.size()) + 1]++);
    Arrays.parallelPrefix(starts, Integer::sum);
    List<List<Row>> groups = List.copyOf(byActionAndContext.values());
    return new Examples(
        contexts,
        IntStream.range(0, contexts.size()).map(contexts::position).max().orElse(0) + 1,
        starts,
        byActionAndContext.keySet().stream().mapToInt(k -> (int) (k % contexts.size())).toArray(),
        groups.stream().mapToInt(List::size).toArray(),
        groups.stream().mapToDouble(rows -> moment(rows, 0)).toArray(),
        groups.stream().mapToDouble(rows -> moment(rows, 1) / moment(rows, 0)).toArray(),
        groups.stream().mapToDouble(rows -> moment(rows, 2) / moment(rows, 0)).toArray());
  }

  private static double moment(List<Row> rows, int power) {
    return rows.stream().mapToDouble(row -> row.weight * Math.pow(row.reward, power)).sum();
  }

  /** Two clusters: the points whose first feature is positive, and the others. */
  record BySign() implements Clustering, Clusters {
    @Override
    public Clusters fit(Points points, double[] weights, Seed seed) {
      return this;
    }

    @Override
    public int count() {
      return 2;
    }

    @Override
    public int[] label(Points points) {
      return IntStream.range(0, points.size()).map(i -> points.get(i, 0) > 0 ? 1 : 0).toArray();
    }
  }
}
