package dev.huddle.estimator.internal.auto.reward;

import dev.huddle.core.spi.BinEdges;
import dev.huddle.core.spi.Quantiles;
import dev.huddle.log.Points;
import java.io.Serializable;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Maps a feature to the normal quantile of its rank (van der Waerden's scores), in standard units.
 * A normal feature stays as it is, a log-normal one becomes its logarithm, and no outlier can pull
 * a slope. The map is straight between its knots, and level beyond them.
 */
record NormalScores(double[] knots, double[] scores, BinEdges bins) implements Serializable {
  /** Every half of a standard deviation, out to three. */
  private static final double[] GRID =
      IntStream.rangeClosed(-6, 6).mapToDouble(i -> i / 2.0).toArray();

  private static final double[] RANKS = Arrays.stream(GRID).map(Quantiles::normalCdf).toArray();

  /** From at least one value, in ascending order. */
  static NormalScores of(double[] sorted) {
    double[] quantiles =
        Arrays.stream(RANKS).map(rank -> sorted[(int) (rank * sorted.length)]).toArray();
    double[] knots = new double[GRID.length];
    double[] scores = new double[GRID.length];
    int count = 0;
    for (int first = 0, last = 0; last < GRID.length; last++) {
      if (last + 1 == GRID.length || quantiles[last + 1] > quantiles[last]) {
        knots[count] = quantiles[last];
        scores[count++] = (GRID[first] + GRID[last]) / 2;
        first = last + 1;
      }
    }
    knots = Arrays.copyOf(knots, count);
    NormalScores raw = new NormalScores(knots, Arrays.copyOf(scores, count), BinEdges.of(knots));
    double sum = 0;
    double squares = 0;
    for (double value : sorted) {
      double score = raw.of(value);
      sum += score;
      squares += score * score;
    }
    double mean = sum / sorted.length;
    double deviation = count > 1 ? Math.sqrt(squares / sorted.length - mean * mean) : 1;
    return new NormalScores(
        raw.knots,
        Arrays.stream(raw.scores).map(score -> (score - mean) / deviation).toArray(),
        raw.bins);
  }

  boolean varies() {
    return knots.length > 1;
  }

  double of(double value) {
    int above = bins.bin(value);
    if (above == 0 || above == knots.length) {
      return scores[Math.max(0, above - 1)];
    }
    double share = (value - knots[above - 1]) / (knots[above] - knots[above - 1]);
    return scores[above - 1] + share * (scores[above] - scores[above - 1]);
  }

  /** Writes the scores of one feature of a range of points. */
  void of(Points points, int feature, int from, int to, float[] into) {
    double[] values = points.values();
    int width = points.dimensions();
    for (int point = from; point < to; point++) {
      into[point] = (float) of(values[point * width + feature]);
    }
  }
}
