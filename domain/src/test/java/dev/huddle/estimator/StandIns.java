package dev.huddle.estimator;

import dev.huddle.cluster.Clustering;
import dev.huddle.cluster.ClusteringPlugin;
import dev.huddle.cluster.Clusters;
import dev.huddle.core.Seed;
import dev.huddle.log.Points;
import dev.huddle.model.Examples;
import dev.huddle.model.ModelPlugin;
import dev.huddle.model.RewardLearner;
import dev.huddle.model.RewardModel;
import dev.huddle.plugin.Arguments;
import dev.huddle.plugin.Catalog;
import dev.huddle.plugin.Declaration;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** A clustering and a learner so plain that a test can say what they will give. */
public final class StandIns {
  /** The installed estimators, with these two as the default clustering and model. */
  static final Catalog CATALOG =
      Catalog.of(
          new URLClassLoader(
              new URL[] {StandIns.class.getResource("/stand-ins/")},
              StandIns.class.getClassLoader()));

  private StandIns() {}

  /** A point's cluster is its first feature, modulo the count. */
  record Modulo(int count) implements Clustering, Clusters {
    @Override
    public Clusters fit(Points points, double[] weights, Seed seed) {
      return this;
    }

    @Override
    public Optional<Clustering> withCount(int k) {
      return Optional.of(new Modulo(k));
    }

    @Override
    public int[] label(Points points) {
      return IntStream.range(0, points.size()).map(i -> (int) points.get(i, 0) % count).toArray();
    }

    @Override
    public List<String> notes() {
      return List.of("Modulo " + count + ".");
    }
  }

  /** Predicts from the examples' mean reward and total weight, so that any change in them shows. */
  record Summarising(double offset) implements RewardLearner {
    static double predict(double mean, double weight, double feature, int action) {
      return mean + weight / 1000 + feature / 20 - action / 10.0;
    }

    @Override
    public RewardModel fit(Examples examples, Seed seed) {
      double mean = examples.meanReward() + offset;
      double weight = Arrays.stream(examples.weight()).sum();
      int actions = examples.actions();
      return (contexts, from, to, out) -> {
        for (int i = 0; i < (to - from) * actions; i++) {
          out[i] =
              predict(mean, weight, contexts.features().get(from + i / actions, 0), i % actions);
        }
      };
    }
  }

  /** Stands in for {@code kmeans}. */
  public static final class KMeans implements ClusteringPlugin {
    @Override
    public Declaration declaration() {
      return Declaration.of("kmeans", "A stand-in");
    }

    @Override
    public Clustering create(Arguments arguments) {
      return new Modulo(3);
    }
  }

  /** Stands in for {@code forest}. */
  public static final class Forest implements ModelPlugin {
    @Override
    public Declaration declaration() {
      return Declaration.of("forest", "A stand-in");
    }

    @Override
    public RewardLearner create(Arguments arguments) {
      return new Summarising(0);
    }
  }
}
