package dev.huddle.clustering.internal.kmeans;

import dev.huddle.clustering.internal.Assignment;
import dev.huddle.clustering.internal.PointArithmetic;
import dev.huddle.clustering.internal.WeightedPoints;
import dev.huddle.log.Points;

/** Lloyd's algorithm: assigns points to centres and moves centres to means until they rest. */
public final class Lloyd {
  private static final int MOST_ROUNDS = 300;

  /** The squared movement of all centres that counts as rest, relative to the variance. */
  private static final double TOLERANCE = 1e-4;

  private Lloyd() {}

  public static Points refine(WeightedPoints data, Points start) {
    return refine(data, start, MOST_ROUNDS);
  }

  public static Points refine(WeightedPoints data, Points start, int mostRounds) {
    double reach = Double.POSITIVE_INFINITY;
    double rest = mostRounds > 1 ? TOLERANCE * data.meanVariance() : 0;
    Points centres = start;
    for (int round = 0; round < mostRounds; round++) {
      Assignment assignment = Assignment.within(reach, data.points(), centres);
      fillEmptyClusters(assignment, centres.size());
      Points moved = data.means(assignment.labels(), centres.size());
      double movement = movement(centres, moved);
      centres = moved;
      if (movement <= rest || round + 1 == mostRounds) {
        break;
      }
      reach = reach(data.points(), assignment.labels(), centres);
    }
    return centres;
  }

  /** Hands each empty cluster the point that is farthest from its centre. */
  private static void fillEmptyClusters(Assignment assignment, int k) {
    int[] sizes = new int[k];
    for (int label : assignment.labels()) {
      sizes[label]++;
    }
    for (int cluster = 0; cluster < k; cluster++) {
      while (sizes[cluster] == 0) {
        int farthest = PointArithmetic.largest(assignment.squaredDistances());
        assignment.squaredDistances()[farthest] = -1;
        if (sizes[assignment.labels()[farthest]] > 1) {
          sizes[assignment.labels()[farthest]]--;
          assignment.labels()[farthest] = cluster;
          sizes[cluster]++;
        }
      }
    }
  }

  /** The largest squared distance from a point to its centre. */
  private static double reach(Points points, int[] labels, Points centres) {
    double reach = 0;
    for (int i = 0; i < labels.length; i++) {
      double distance = PointArithmetic.squaredDistance(points, i, centres, labels[i]);
      if (distance > reach) {
        reach = distance;
      }
    }
    return reach;
  }

  private static double movement(Points before, Points after) {
    double sum = 0;
    for (int centre = 0; centre < before.size(); centre++) {
      sum += PointArithmetic.squaredDistance(before, centre, after, centre);
    }
    return sum;
  }
}
