package dev.huddle.clustering.internal;

import dev.huddle.log.Points;
import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * Greedy k-means++ (Arthur and Vassilvitskii, 2007): each centre is the best of 2 + ln k points
 * drawn in proportion to their weighted squared distance from the centres so far.
 */
final class PlusPlus {
  private final Cloud cloud;
  private final Columns columns;
  private final double[] distances;

  /** Each point's squared distance from the centres so far. */
  private final double[] nearest;

  /** The largest of those. A new centre changes nothing beyond it. */
  private double reach = Double.POSITIVE_INFINITY;

  private PlusPlus(Cloud cloud) {
    this.cloud = cloud;
    columns = new Columns(cloud.points());
    distances = new double[cloud.size()];
    nearest = new double[cloud.size()];
    Arrays.fill(nearest, reach);
  }

  static Points centres(Cloud cloud, int k, SplittableRandom random) {
    PlusPlus search = new PlusPlus(cloud);
    Lottery lottery = new Lottery(cloud.weights());
    int trials = 2 + (int) Math.log(k);
    int[] chosen = new int[k];
    for (int centre = 0; centre < k; centre++) {
      chosen[centre] = centre == 0 ? lottery.draw(random) : search.best(trials, lottery, random);
      search.add(chosen[centre]);
      lottery.reweigh(cloud.weights(), search.nearest);
    }
    return cloud.points().select(chosen);
  }

  private int best(int trials, Lottery lottery, SplittableRandom random) {
    int best = 0;
    double bestSaving = -1;
    for (int trial = 0; trial < trials; trial++) {
      int candidate = lottery.draw(random);
      double saving = saving(columns.squaredDistances(cloud.points(), candidate, reach, distances));
      if (saving > bestSaving) {
        bestSaving = saving;
        best = candidate;
      }
    }
    return best;
  }

  private double saving(Columns.Span span) {
    double[] weights = cloud.weights();
    double saving = 0;
    for (int i = span.from(); i < span.to(); i++) {
      saving += weights[i] * Vectors.positivePart(nearest[i] - distances[i]);
    }
    return saving;
  }

  private void add(int centre) {
    Columns.Span span = columns.squaredDistances(cloud.points(), centre, reach, distances);
    for (int i = span.from(); i < span.to(); i++) {
      if (distances[i] < nearest[i]) {
        nearest[i] = distances[i];
      }
    }
    reach = nearest[Vectors.largest(nearest)];
  }
}
