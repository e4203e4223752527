package dev.huddle.log.spi;

import dev.huddle.log.Batch;
import dev.huddle.log.Points;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * A batch's distinct feature vectors with the weight of their rows. They are sorted, so that no fit
 * depends on the order of the rows.
 */
public record DistinctPoints(Points points, double[] weights) {
  public static DistinctPoints of(Batch batch) {
    double[] all = batch.contextWeights();
    int[] used = IntStream.range(0, all.length).filter(context -> all[context] > 0).toArray();
    Points whole = batch.contexts().features();
    Points features = used.length == all.length ? whole : whole.select(used);
    int[] firsts = new int[features.size()];
    double[] weights = new double[features.size()];
    int count = 0;
    for (int point : features.order()) {
      if (count == 0 || features.compare(firsts[count - 1], point) != 0) {
        firsts[count++] = point;
      }
      weights[count - 1] += all[used[point]];
    }
    return new DistinctPoints(
        features.select(Arrays.copyOf(firsts, count)), Arrays.copyOf(weights, count));
  }
}
