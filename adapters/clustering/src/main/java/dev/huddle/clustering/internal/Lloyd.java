package dev.huddle.clustering.internal;

import dev.huddle.log.Points;

/** Lloyd's algorithm: assigns points to centres and moves centres to means until they rest. */
final class Lloyd {
  private static final int MOST_ROUNDS = 300;

  /** The squared movement of all centres that counts as rest, relative to the variance. */
  private static final double TOLERANCE = 1e-4;

  private Lloyd() {}

  static Points refine(Cloud cloud, Points start) {
    double rest = TOLERANCE * cloud.meanVariance();
    Points centres = start;
    for (int round = 0; round < MOST_ROUNDS; round++) {
      Assignment assignment = Assignment.of(cloud.points(), centres);
      fillEmptyClusters(assignment, centres.size());
      Points moved = cloud.means(assignment.labels(), centres.size());
      double movement = movement(centres, moved);
      centres = moved;
      if (movement <= rest) {
        break;
      }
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
        int farthest = Vectors.largest(assignment.squaredDistances());
        assignment.squaredDistances()[farthest] = -1;
        if (sizes[assignment.labels()[farthest]] > 1) {
          sizes[assignment.labels()[farthest]]--;
          assignment.labels()[farthest] = cluster;
          sizes[cluster]++;
        }
      }
    }
  }

  private static double movement(Points before, Points after) {
    double sum = 0;
    for (int centre = 0; centre < before.size(); centre++) {
      sum += Vectors.squaredDistance(before, centre, after, centre);
    }
    return sum;
  }
}
