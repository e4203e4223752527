package dev.huddle.log;

import java.io.Serializable;

/** A dense matrix of finite features, one point per row. There may be no dimensions at all. */
public final class Points implements Serializable {
  private static final long serialVersionUID = 1L;

  private final int size;
  private final int dimensions;
  private final double[] values;

  private Points(int size, int dimensions, double[] values) {
    this.size = size;
    this.dimensions = dimensions;
    this.values = values;
  }

  /** Points from their coordinates, laid out point after point. */
  public static Points of(int size, int dimensions, double[] values) {
    if (size < 0 || dimensions < 0 || (long) size * dimensions != values.length) {
      throw new IllegalArgumentException(
          values.length + " values are not " + size + " points of " + dimensions + " dimensions");
    }
    return new Points(size, dimensions, values);
  }

  /** Points from one array each. */
  public static Points of(double[]... rows) {
    int dimensions = rows.length == 0 ? 0 : rows[0].length;
    double[] values = new double[Math.multiplyExact(rows.length, dimensions)];
    for (int point = 0; point < rows.length; point++) {
      if (rows[point].length != dimensions) {
        throw new IllegalArgumentException("point " + point + " differs in length from point 0");
      }
      System.arraycopy(rows[point], 0, values, point * dimensions, dimensions);
    }
    return new Points(rows.length, dimensions, values);
  }

  public int size() {
    return size;
  }

  public int dimensions() {
    return dimensions;
  }

  public double get(int point, int dimension) {
    return values[point * dimensions + dimension];
  }

  /** The coordinates, point after point. */
  public double[] values() {
    return values;
  }

  /** The given points, in the given order. */
  public Points select(int[] points) {
    double[] chosen = new double[points.length * dimensions];
    for (int i = 0; i < points.length; i++) {
      System.arraycopy(values, points[i] * dimensions, chosen, i * dimensions, dimensions);
    }
    return new Points(points.length, dimensions, chosen);
  }

  /** Compares two points by their first coordinates, then their second, and so on. */
  public int compare(int i, int j) {
    for (int d = 0; d < dimensions; d++) {
      int order = Double.compare(values[i * dimensions + d], values[j * dimensions + d]);
      if (order != 0) {
        return order;
      }
    }
    return 0;
  }

  /** The points' indices in the order of {@link #compare}. Equal points keep their order. */
  public int[] order() {
    return PointOrder.of(this);
  }
}
