package dev.huddle.conformance.internal;

import dev.huddle.core.Seed;
import dev.huddle.log.Points;
import java.util.SplittableRandom;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;

/** Describes generated points, which are distinct. The same shape always gives the same points. */
record PointsShape(int size, int dimensions, Layout layout, boolean weighted, int seed) {
  /** Where the points lie. */
  enum Layout {
    BLOBS,
    UNIFORM,
    /** On whole numbers, so that many distances tie, as they do for categories. */
    LATTICE,
    /** Only the first feature varies. */
    LINE
  }

  static Arbitrary<PointsShape> any() {
    return Combinators.combine(
            Arbitraries.integers().between(1, 120),
            Arbitraries.integers().between(1, 4),
            Arbitraries.of(Layout.class),
            Arbitraries.of(false, true),
            Arbitraries.integers().between(0, 1_000_000))
        .as(PointsShape::new);
  }

  Points points() {
    SplittableRandom random = seedFor("points").random();
    double[][] points = new double[size][dimensions];
    for (int point = 0; point < size; point++) {
      for (int dimension = 0; dimension < dimensions; dimension++) {
        points[point][dimension] = coordinate(point, dimension, random);
      }
    }
    return Points.of(points);
  }

  double[] weights() {
    return seedFor("weights")
        .random()
        .doubles(size)
        .map(u -> weighted ? Math.pow(1000, u) : 1)
        .toArray();
  }

  /** Points that no fit saw, some among the others and some far outside. */
  Points strangers() {
    int count = 20;
    SplittableRandom random = seedFor("strangers").random();
    double[] values =
        random.doubles(count * (long) dimensions, -1, 1).map(u -> 100 * u * u * u).toArray();
    return Points.of(count, dimensions, values);
  }

  Seed seedFor(String purpose) {
    return new Seed(seed).derive(purpose);
  }

  private double coordinate(int point, int dimension, SplittableRandom random) {
    return switch (layout) {
      case BLOBS -> 3 * ((point + dimension) % 3) + random.nextDouble(-0.3, 0.3);
      case UNIFORM -> random.nextDouble(-2, 2);
      case LATTICE -> dimension == dimensions - 1 ? point >> dimension : (point >> dimension) & 1;
      case LINE -> dimension == 0 ? random.nextDouble(-2, 2) : 1;
    };
  }
}
