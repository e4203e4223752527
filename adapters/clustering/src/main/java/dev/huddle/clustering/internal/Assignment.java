package dev.huddle.clustering.internal;

import dev.huddle.log.Points;
import java.util.Arrays;

/** Each point's nearest centre, the first of them in a tie, and its squared distance. */
record Assignment(int[] labels, double[] squaredDistances) {
  /** Few enough points to stay in the cache while every centre visits them. */
  private static final int BLOCK = 1024;

  /** Before any centre is offered. */
  static Assignment none(int points) {
    double[] nearest = new double[points];
    Arrays.fill(nearest, Double.POSITIVE_INFINITY);
    return new Assignment(new int[points], nearest);
  }

  static Assignment of(Points points, Points centres) {
    Assignment assignment = none(points.size());
    for (int from = 0; from < points.size(); from += BLOCK) {
      Columns block = new Columns(points, from, Math.min(points.size(), from + BLOCK));
      double[] distances = new double[block.size()];
      for (int centre = 0; centre < centres.size(); centre++) {
        block.squaredDistances(centres, centre, distances);
        assignment.offer(centre, distances, from);
      }
    }
    return assignment;
  }

  /** Gives the centre those points, counted from {@code from}, to which it is the nearest yet. */
  void offer(int centre, double[] distances, int from) {
    for (int i = 0; i < distances.length; i++) {
      if (distances[i] < squaredDistances[from + i]) {
        squaredDistances[from + i] = distances[i];
        labels[from + i] = centre;
      }
    }
  }

  /** The weighted sum of squared distances, which k-means minimises. */
  double inertia(double[] weights) {
    double sum = 0;
    for (int i = 0; i < weights.length; i++) {
      sum += weights[i] * squaredDistances[i];
    }
    return sum;
  }
}
