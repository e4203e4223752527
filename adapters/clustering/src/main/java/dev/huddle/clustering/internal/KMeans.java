package dev.huddle.clustering.internal;

import dev.huddle.cluster.Clustering;
import dev.huddle.cluster.ClusteringPlugin;
import dev.huddle.cluster.Clusters;
import dev.huddle.core.Seed;
import dev.huddle.log.Points;
import dev.huddle.plugin.Arguments;
import dev.huddle.plugin.Declaration;
import dev.huddle.plugin.Parameter;
import dev.huddle.plugin.Range;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Weighted k-means from k-means++ centres: Lloyd's algorithm, or mini-batches on large input. */
public record KMeans(Count k, int starts) implements Clustering {
  /** Above this many points, mini-batches take over. */
  private static final int LARGE = 20_000;

  /** Declares {@code kmeans}. */
  public static final class Plugin implements ClusteringPlugin {
    private static final Parameter<Integer> STARTS =
        Parameter.whole("starts", Range.between(1, 1000), "how many fits to keep the best of")
            .orElse(1);

    @Override
    public Declaration declaration() {
      return Declaration.of(
          "kmeans", "k-means from k-means++ centres; mini-batch on large input", Count.K, STARTS);
    }

    @Override
    public Clustering create(Arguments arguments) {
      return new KMeans(Count.from(arguments), arguments.get(STARTS));
    }
  }

  @Override
  public Clusters fit(Points points, double[] weights, Seed seed) {
    Cloud cloud = Cloud.sorted(points, weights);
    List<String> notes = new ArrayList<>();
    return Prototypes.centres(centres(cloud, k.resolve(cloud, notes), starts, seed), notes);
  }

  @Override
  public Optional<Clustering> withCount(int count) {
    return Optional.of(new KMeans(new Count(count), starts));
  }

  /** The centres with the least inertia among several fits. */
  static Points centres(Cloud cloud, int k, int starts, Seed seed) {
    if (k == cloud.size()) {
      return Points.of(k, cloud.dimensions(), cloud.points().values().clone());
    }
    Points best = fitOnce(cloud, k, seed.derive(0));
    double least = starts > 1 ? inertia(cloud, best) : 0;
    for (int start = 1; start < starts; start++) {
      Points centres = fitOnce(cloud, k, seed.derive(start));
      double inertia = inertia(cloud, centres);
      if (inertia < least) {
        least = inertia;
        best = centres;
      }
    }
    return best;
  }

  private static Points fitOnce(Cloud cloud, int k, Seed seed) {
    return cloud.size() > LARGE
        ? MiniBatch.centres(cloud, k, seed)
        : Lloyd.refine(cloud, PlusPlus.centres(cloud, k, seed.random()));
  }

  private static double inertia(Cloud cloud, Points centres) {
    return Assignment.of(cloud.points(), centres).inertia(cloud.weights());
  }
}
