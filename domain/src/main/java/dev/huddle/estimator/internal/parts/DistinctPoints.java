package dev.huddle.estimator.internal.parts;

import dev.huddle.estimator.Parts;
import dev.huddle.log.Batch;
import dev.huddle.log.Points;
import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;

/**
 * A batch's distinct feature vectors with the weight of their rows. They are sorted, so that no fit
 * depends on the order of the rows.
 */
public record DistinctPoints(Points points, double[] weights) {
  private record OfSample() implements Parts.Recipe<DistinctPoints> {
    @Override
    public DistinctPoints fit(Parts parts) {
      return of(parts.sample());
    }
  }

  /** Those of the sample, found once. */
  public static DistinctPoints in(Parts parts) {
    return parts.shared(new OfSample());
  }

  public static DistinctPoints of(Batch batch) {
    Points features = batch.contexts().features();
    double[] contextWeights = batch.contextWeights();
    double[] values = features.values();
    int d = features.dimensions();
    Comparator<Integer> byCoordinates =
        (i, j) -> Arrays.compare(values, i * d, i * d + d, values, j * d, j * d + d);
    Integer[] sorted =
        IntStream.range(0, features.size())
            .filter(context -> contextWeights[context] > 0)
            .boxed()
            .sorted(byCoordinates)
            .toArray(Integer[]::new);
    int[] firsts = new int[sorted.length];
    double[] weights = new double[sorted.length];
    int count = 0;
    for (int i = 0; i < sorted.length; i++) {
      if (i == 0 || byCoordinates.compare(sorted[i - 1], sorted[i]) != 0) {
        firsts[count++] = sorted[i];
      }
      weights[count - 1] += contextWeights[sorted[i]];
    }
    return new DistinctPoints(
        features.select(Arrays.copyOf(firsts, count)), Arrays.copyOf(weights, count));
  }
}
