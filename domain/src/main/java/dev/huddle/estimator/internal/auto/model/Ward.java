package dev.huddle.estimator.internal.auto.model;

import dev.huddle.log.Points;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Ward's agglomeration of a few hundred weighted points, which can be stopped at any count. */
final class Ward {
  private final int dimensions;
  private final double[] centres;
  private final double[] weights;
  private final int[] owner;
  private final int[] nearest;
  private final double[] nearestCost;
  private int count;

  Ward(Points points, double[] weights) {
    this.dimensions = points.dimensions();
    this.centres = points.values().clone();
    this.weights = weights.clone();
    this.count = points.size();
    this.owner = new int[count];
    this.nearest = new int[count];
    this.nearestCost = new double[count];
    Arrays.setAll(owner, point -> point);
    for (int cluster = 0; cluster < count; cluster++) {
      findNearest(cluster);
    }
  }

  /** Merges the cheapest pairs until at most {@code clusters} remain. */
  void mergeDownTo(int clusters) {
    for (; count > clusters; count--) {
      int cheapest = -1;
      for (int cluster = 0; cluster < owner.length; cluster++) {
        if (isLive(cluster) && (cheapest < 0 || nearestCost[cluster] < nearestCost[cheapest])) {
          cheapest = cluster;
        }
      }
      merge(Math.min(cheapest, nearest[cheapest]), Math.max(cheapest, nearest[cheapest]));
    }
  }

  /** Each point's cluster, numbered in the order of the clusters' first points. */
  int[] labels() {
    int[] labels = new int[owner.length];
    int next = 0;
    for (int point = 0; point < owner.length; point++) {
      labels[point] = isLive(point) ? next++ : labels[owner[point]];
    }
    return labels;
  }

  /** The clusters' centres, in the order of their numbers. */
  Points centres() {
    int[] live = IntStream.range(0, owner.length).filter(this::isLive).toArray();
    return Points.of(owner.length, dimensions, centres).select(live);
  }

  /** The clusters' weights, in the order of their numbers. */
  double[] weights() {
    return IntStream.range(0, owner.length)
        .filter(this::isLive)
        .mapToDouble(cluster -> weights[cluster])
        .toArray();
  }

  static double squaredDistance(double[] first, int i, double[] second, int j, int dimensions) {
    double sum = 0;
    for (int d = 0; d < dimensions; d++) {
      double gap = first[i * dimensions + d] - second[j * dimensions + d];
      sum += gap * gap;
    }
    return sum;
  }

  private boolean isLive(int cluster) {
    return owner[cluster] == cluster;
  }

  private void merge(int kept, int gone) {
    double share = weights[gone] / (weights[kept] + weights[gone]);
    for (int d = 0; d < dimensions; d++) {
      centres[kept * dimensions + d] +=
          share * (centres[gone * dimensions + d] - centres[kept * dimensions + d]);
    }
    weights[kept] += weights[gone];
    Arrays.setAll(owner, point -> owner[point] == gone ? kept : owner[point]);
    // A merged cluster is never nearer than both its parts, so other neighbours stand.
    for (int cluster = 0; cluster < owner.length; cluster++) {
      boolean stale = cluster == kept || nearest[cluster] == kept || nearest[cluster] == gone;
      if (isLive(cluster) && stale) {
        findNearest(cluster);
      }
    }
  }

  private void findNearest(int cluster) {
    nearestCost[cluster] = Double.POSITIVE_INFINITY;
    for (int other = 0; other < owner.length; other++) {
      if (other != cluster && isLive(other)) {
        double size = weights[cluster] * weights[other] / (weights[cluster] + weights[other]);
        double cost = size * squaredDistance(centres, cluster, centres, other, dimensions);
        if (cost < nearestCost[cluster]) {
          nearestCost[cluster] = cost;
          nearest[cluster] = other;
        }
      }
    }
  }
}
