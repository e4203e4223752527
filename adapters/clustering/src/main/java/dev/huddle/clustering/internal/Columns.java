package dev.huddle.clustering.internal;

import dev.huddle.log.Points;

/**
 * Points stored one array per dimension. Distances from all of them to another point are then loops
 * over equally indexed arrays, which the JIT turns into vector instructions.
 */
final class Columns {
  private final int size;
  private final int dimensions;

  /** Two columns and then fours, filled up with zeros. */
  private final double[][] columns;

  Columns(Points points) {
    this(points, 0, points.size());
  }

  Columns(Points points, int from, int to) {
    size = to - from;
    dimensions = points.dimensions();
    columns = new double[2 + (dimensions + 1) / 4 * 4][size];
    for (int f = 0; f < dimensions; f++) {
      gather(points.values(), from * dimensions + f, columns[f]);
    }
  }

  int size() {
    return size;
  }

  double[] column(int dimension) {
    return columns[dimension];
  }

  /** Takes over the coordinates that a point has in {@code points}. */
  void set(int point, Points points) {
    for (int f = 0; f < dimensions; f++) {
      columns[f][point] = points.get(point, f);
    }
  }

  /** Writes each point's squared distance to one of {@code others}. */
  void squaredDistances(Points others, int other, double[] out) {
    firstTwo(coordinate(others, other, 0), coordinate(others, other, 1), out);
    for (int f = 2; f < columns.length; f += 4) {
      addFour(others, other, f, out);
    }
  }

  private void firstTwo(double p, double q, double[] out) {
    double[] a = columns[0];
    double[] b = columns[1];
    for (int i = 0; i < a.length; i++) {
      out[i] = (a[i] - p) * (a[i] - p) + (b[i] - q) * (b[i] - q);
    }
  }

  private void addFour(Points others, int other, int first, double[] out) {
    double[] a = columns[first];
    double[] b = columns[first + 1];
    double[] c = columns[first + 2];
    double[] d = columns[first + 3];
    double p = coordinate(others, other, first);
    double q = coordinate(others, other, first + 1);
    double r = coordinate(others, other, first + 2);
    double s = coordinate(others, other, first + 3);
    for (int i = 0; i < a.length; i++) {
      double w = a[i] - p;
      double x = b[i] - q;
      double y = c[i] - r;
      double z = d[i] - s;
      out[i] += (w * w + x * x) + (y * y + z * z);
    }
  }

  private double coordinate(Points points, int point, int dimension) {
    return dimension < dimensions ? points.get(point, dimension) : 0;
  }

  private void gather(double[] values, int first, double[] column) {
    for (int i = 0; i < column.length; i++) {
      column[i] = values[first + i * dimensions];
    }
  }
}
