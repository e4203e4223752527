package dev.huddle.clustering.internal;

import dev.huddle.core.spi.Parallel;
import dev.huddle.log.Points;
import java.util.Arrays;

/** Each point's nearest centre, the first of them in a tie, and its squared distance. */
public record Assignment(int[] labels, double[] squaredDistances) {
  /** Few enough points to stay in the cache while every centre visits them. */
  private static final int BLOCK = 1024;

  /** A difference of coordinates is far less work than {@link Parallel} expects of a value. */
  private static final int DIFFERENCES_PER_VALUE = 10;

  /** Before any centre is offered. */
  public static Assignment none(int points) {
    double[] nearest = new double[points];
    Arrays.fill(nearest, Double.POSITIVE_INFINITY);
    return new Assignment(new int[points], nearest);
  }

  public static Assignment of(Points points, Points centres) {
    return within(Double.POSITIVE_INFINITY, points, centres);
  }

  /** Quicker, where every point is known to have a centre within a squared distance. */
  public static Assignment within(double squaredReach, Points points, Points centres) {
    Assignment assignment = none(points.size());
    int blocks = (points.size() + BLOCK - 1) / BLOCK;
    long differences = (long) points.values().length * centres.size();
    Parallel.range(blocks, differences / DIFFERENCES_PER_VALUE)
        .forEach(block -> assignment.assign(block, points, centres, squaredReach));
    return assignment;
  }

  private void assign(int block, Points points, Points centres, double squaredReach) {
    int from = block * BLOCK;
    PointsByDimension columns =
        new PointsByDimension(points, from, Math.min(points.size(), from + BLOCK));
    double[] distances = new double[columns.size()];
    for (int centre = 0; centre < centres.size(); centre++) {
      offer(
          centre,
          distances,
          columns.squaredDistances(centres, centre, squaredReach, distances),
          from);
    }
  }

  /** Gives the centre those points, counted from {@code from}, to which it is the nearest yet. */
  public void offer(int centre, double[] distances, PointsByDimension.Span span, int from) {
    for (int i = span.from(); i < span.to(); i++) {
      if (distances[i] < squaredDistances[from + i]) {
        squaredDistances[from + i] = distances[i];
        labels[from + i] = centre;
      }
    }
  }

  /** The weighted sum of squared distances, which k-means minimises. */
  public double inertia(double[] weights) {
    double sum = 0;
    for (int i = 0; i < weights.length; i++) {
      sum += weights[i] * squaredDistances[i];
    }
    return sum;
  }
}
