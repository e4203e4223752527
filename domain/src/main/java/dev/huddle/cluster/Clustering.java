package dev.huddle.cluster;

import dev.huddle.core.Seed;
import dev.huddle.log.Points;
import java.util.Optional;

/**
 * A clustering method with its settings. It never sees actions or rewards. Estimators that ask for
 * equal clusterings share one fit, so implement this as a record.
 */
public interface Clustering {
  /**
   * Finds clusters.
   *
   * @param points at least one, all distinct
   * @param weights how many rows each point stands for; positive
   */
  Clusters fit(Points points, double[] weights, Seed seed);

  /** The same method with {@code k} clusters, if it takes a count. */
  default Optional<Clustering> withCount(int k) {
    return Optional.empty();
  }
}
