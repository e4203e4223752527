package dev.huddle.clustering.internal;

import dev.huddle.log.Points;
import java.util.SplittableRandom;

/**
 * Greedy k-means++ (Arthur and Vassilvitskii, 2007): each centre is the best of 2 + ln k points
 * drawn in proportion to their weighted squared distance from the centres so far.
 */
final class PlusPlus {
  private PlusPlus() {}

  static Points centres(Cloud cloud, int k, SplittableRandom random) {
    Points points = cloud.points();
    Columns columns = new Columns(points);
    Lottery lottery = new Lottery(cloud.weights());
    double[] nearest = new double[cloud.size()];
    double[] distances = new double[cloud.size()];
    int[] chosen = new int[k];
    chosen[0] = lottery.draw(random);
    columns.squaredDistances(points, chosen[0], nearest);
    int trials = 2 + (int) Math.log(k);
    for (int centre = 1; centre < k; centre++) {
      lottery.reweigh(cloud.weights(), nearest);
      double bestSaving = -1;
      for (int trial = 0; trial < trials; trial++) {
        int candidate = lottery.draw(random);
        columns.squaredDistances(points, candidate, distances);
        double saving = saving(cloud.weights(), nearest, distances);
        if (saving > bestSaving) {
          bestSaving = saving;
          chosen[centre] = candidate;
        }
      }
      columns.squaredDistances(points, chosen[centre], distances);
      lower(nearest, distances);
    }
    return points.select(chosen);
  }

  private static double saving(double[] weights, double[] nearest, double[] distances) {
    double saving = 0;
    for (int i = 0; i < nearest.length; i++) {
      if (distances[i] < nearest[i]) {
        saving += weights[i] * (nearest[i] - distances[i]);
      }
    }
    return saving;
  }

  private static void lower(double[] nearest, double[] distances) {
    for (int i = 0; i < nearest.length; i++) {
      if (distances[i] < nearest[i]) {
        nearest[i] = distances[i];
      }
    }
  }
}
