package dev.huddle.clustering.internal;

import dev.huddle.log.Points;

/** Arithmetic on single points. */
final class Vectors {
  private Vectors() {}

  static double squaredDistance(Points left, int i, Points right, int j) {
    int d = left.dimensions();
    double[] a = left.values();
    double[] b = right.values();
    double sum = 0;
    for (int f = 0; f < d; f++) {
      double gap = a[i * d + f] - b[j * d + f];
      sum += gap * gap;
    }
    return sum;
  }

  /** Adds {@code scale} times a run of {@code source} to a run of {@code target}. */
  static void addScaled(
      double[] target, int to, double scale, double[] source, int from, int length) {
    for (int f = 0; f < length; f++) {
      target[to + f] += scale * source[from + f];
    }
  }

  /** The index of the first largest value. */
  static int largest(double[] values) {
    int best = 0;
    for (int i = 1; i < values.length; i++) {
      if (values[i] > values[best]) {
        best = i;
      }
    }
    return best;
  }
}
